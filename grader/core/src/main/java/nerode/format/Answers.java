package nerode.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Construct;
import nerode.answer.Drawing;
import nerode.answer.Expression;
import nerode.answer.Formula;
import nerode.answer.LongShots;
import nerode.answer.Machine;
import nerode.answer.Reader;
import nerode.answer.Reading;
import nerode.answer.RegexNotation;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.format.dot.DotReader;
import nerode.format.jflap.JflapReader;
import nerode.format.listing.ListingReader;
import nerode.format.tikz.TikzReader;
import nerode.notation.Candidates;
import nerode.notation.RegexFinder;
import nerode.notation.TypedAnswer;
import nerode.regex.Plus;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.text.XmlElement;
import nerode.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/** Tells the format of a text by its content, and reads it. */
public final class Answers {
  /**
   * In the order of trial, after JFLAP. A class of its own, so that it is loaded only if needed.
   */
  private static final class Others {
    static final List<Reader> READERS =
        List.of(
            new TikzReader(),
            new MermaidReader(),
            new DotReader(),
            new CallReader(),
            new DotyReader(),
            new FlaciReader(),
            new FsmDesignerReader(),
            new SimulatorReader(),
            new AutomatariumReader());
    static final Pattern FENCED = Pattern.compile("(?ms)^ *+```[^\\n`]*+\\n(.*?)^ *+```");
  }

  private final Reader jflap;

  public Answers(XmlElement.Parser xml) {
    jflap = new JflapReader(xml);
  }

  /** Reads an instructor's or the toolbox's file. What no reader recognizes is a regex. */
  public Answer read(String text, @Nullable Alphabet alphabet) throws UnreadableException {
    Optional<Answer> known = inFormat(text, alphabet);
    return known.isPresent() ? known.get() : new Expression(Text.withoutFences(text), 1);
  }

  /** Every reading of a student's automaton or regex. */
  public List<Reading<Construct>> readings(
      String text, Alphabet alphabet, @Nullable Plus plus, boolean regexAsked)
      throws UnreadableException {
    if (jflap.recognizes(text)) {
      return readings(jflap.read(text), alphabet, plus, regexAsked);
    }
    List<String> blocks = blocks(text);
    if (regexAsked) {
      // The regex may follow its working, such as the automaton that it was made from.
      String beside = Latex.hasPicture(text) ? withoutPictures(text) : text;
      List<Reading<Construct>> found = plainRegex(beside, alphabet, plus, !beside.equals(text));
      if (!found.isEmpty()) {
        return found;
      }
    }
    Candidates<Construct> candidates = new Candidates<>();
    UnreadableException failure = null;
    for (int i = blocks.size() - 1; i >= 0; i--) {
      try {
        Optional<Answer> answer = inFormat(blocks.get(i), alphabet);
        if (answer.isPresent()) {
          int line =
              Text.lineAt(
                  blocks.get(i), blocks.get(i).length() - blocks.get(i).stripLeading().length());
          candidates.add(
              Candidates.Rank.ALONE,
              blocks.get(i).strip(),
              line,
              readings(answer.get(), alphabet, plus, regexAsked));
        }
      } catch (UnreadableException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
    if (!candidates.isEmpty()) {
      return candidates.readings(List.of());
    }
    List<Reading<Construct>> regex =
        regexAsked
            ? widened(new RegexFinder(alphabet, plus).read(text))
            : plainRegex(text, alphabet, plus, false);
    if (regex.isEmpty()) {
      TypedAnswer.of(text, alphabet);
      throw new UnreadableException(
          "this is in no known format for automata; draw it in JFLAP, or type a table, a five-tuple"
              + " or a list of arrows such as p -a-> q",
          0);
    }
    return regex;
  }

  /**
   * Empty unless the likeliest reading is a regex that parses, and stands on a line of its own or
   * is announced.
   */
  private static List<Reading<Construct>> plainRegex(
      String text, Alphabet alphabet, @Nullable Plus plus, boolean besidePicture) {
    try {
      List<Reading<Formula>> found = new RegexFinder(alphabet, plus).read(text);
      Formula first = found.get(0).answer();
      boolean alone = !besidePicture && !text.strip().contains("\n");
      return first.expression().parses(alphabet)
              && (alone || Text.containsAny(first.text(), "*∗+|∪^?"))
              && !text.matches("(?is).*\\bregex[\"']? *:.*")
          ? widened(found)
          : List.of();
    } catch (UnreadableException e) {
      return List.of();
    }
  }

  private static String withoutPictures(String source) {
    StringBuilder text = new StringBuilder(source);
    for (int from = source.indexOf(Latex.BEGIN_PICTURE);
        from >= 0;
        from = source.indexOf(Latex.BEGIN_PICTURE, from + 1)) {
      int end = source.indexOf(Latex.END_PICTURE, from);
      Text.blank(text, from, end < 0 ? source.length() : end + Latex.END_PICTURE.length());
      from = end < 0 ? source.length() : end;
    }
    return text.toString();
  }

  /**
   * Fenced blocks in a format with its own syntax are read each alone; any other text as a whole.
   */
  private static List<String> blocks(String text) {
    List<String> blocks = new ArrayList<>();
    for (Matcher fenced = text.contains("```") ? Others.FENCED.matcher(text) : null;
        fenced != null && fenced.find() && blocks.size() < Limits.READINGS / 8; ) {
      String block = "\n".repeat(Text.lineAt(text, fenced.start(1)) - 1) + fenced.group(1);
      if (YamlReader.isLaidOut(block)
          || Others.READERS.stream().anyMatch(reader -> reader.recognizes(block))) {
        blocks.add(block);
      }
    }
    return blocks.isEmpty() ? List.of(text) : blocks;
  }

  private Optional<Answer> inFormat(String source, @Nullable Alphabet alphabet)
      throws UnreadableException {
    String text = Text.withoutFences(source);
    if (text.isBlank()) {
      throw new UnreadableException("the file is empty", 0);
    }
    if (jflap.recognizes(text)) {
      return Optional.of(jflap.read(text));
    }
    for (Reader reader : Others.READERS) {
      if (reader.recognizes(text)) {
        return Optional.of(reader.read(text));
      }
    }
    YamlReader yaml = new YamlReader();
    if (!yaml.recognizes(text)) {
      return ListingReader.read(text, alphabet).map(drawing -> drawing);
    }
    try {
      return Optional.of(yaml.read(text));
    } catch (UnreadableException asYaml) {
      // Much that starts with "start:" is not meant as YAML, and a slip in YAML often leaves its
      // meaning plain.
      try {
        Drawing drawing = ListingReader.read(text, alphabet).orElseThrow(() -> asYaml);
        drawing.over(alphabet);
        return Optional.of(drawing);
      } catch (UnreadableException asListing) {
        throw YamlReader.isLaidOut(text) ? asYaml : asListing;
      }
    }
  }

  private static List<Reading<Construct>> readings(
      Answer answer, Alphabet alphabet, @Nullable Plus plus, boolean regexAsked)
      throws UnreadableException {
    Optional<Expression> regex =
        answer instanceof Drawing drawing
            ? drawing.onlyLabel().filter(label -> regexAsked)
            : Optional.of((Expression) answer);
    if (regex.isPresent()) {
      return widened(RegexNotation.readings(regex.get(), alphabet, plus));
    }
    Machine machine = ((Drawing) answer).over(alphabet);
    List<Reading<Construct>> readings = new ArrayList<>(List.of(Reading.of(machine)));
    readings.addAll(LongShots.of((Drawing) answer, machine, alphabet));
    return readings;
  }

  private static List<Reading<Construct>> widened(List<Reading<Formula>> readings) {
    return readings.stream().map(reading -> reading.<Construct>with(reading.answer())).toList();
  }

  /** Reads an automaton that stands inside a larger YAML file. */
  public static Drawing automaton(YamlNode node) throws UnreadableException {
    return new YamlAutomaton(node.asMapping()).read();
  }
}
