package nerode.assignment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.exercise.Settings;
import nerode.format.Answers;
import nerode.language.AlphabetReader;
import nerode.language.LanguageReader;
import nerode.language.NamedLanguages;
import nerode.language.Sources;
import nerode.text.Flaw;
import nerode.text.Text;
import nerode.text.Tokens;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;
import nerode.yaml.Option;
import nerode.yaml.Shape;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/** Reads the top level of an assignment or pack. */
final class AssignmentReader {
  static final List<Option> OPTIONS =
      Option.joined(
          List.of(
              new Option("title", Shape.TEXT, "Shown in reports; picks the gradebook's column."),
              new Option("problems", Shape.keys(ProblemReader.OPTIONS).list(), "The problems."),
              new Option("languages", Shape.LANGUAGE.map(), "Languages that references may name."),
              new Option(
                  "late_penalty",
                  Shape.NUMBER,
                  "The share of their points that late students lose."),
              new Option("pack", Shape.WHOLE, "The format of a pack; nerode pack writes it."),
              new Option("$schema", Shape.TEXT, "For editors.")),
          Settings.OPTIONS);

  /** The columns of grades.csv, which a problem's own column must not repeat. */
  private static final List<String> RESERVED_IDS =
      List.of("student", "name", "total", "max_points", "review", "late", "late_penalty");

  private final Set<Flaw> errors = new LinkedHashSet<>();
  private final List<Flaw> warnings = new ArrayList<>();
  private final Map<String, YamlNode> ids = new HashMap<>();
  private final Sources.Folder folder;
  private final Answers answers;

  AssignmentReader(Sources.Folder folder, Answers answers) {
    this.folder = folder;
    this.answers = answers;
  }

  Assignment read(String text) throws InvalidAssignmentException {
    try {
      YamlNode root = Yaml.parse(text);
      warnings.addAll(Traps.in(text, root));
      Assignment assignment = read(root);
      if (errors.isEmpty()) {
        return assignment;
      }
    } catch (UnreadableException e) {
      if (!e.flaw().reason().isEmpty()) {
        errors.add(e.flaw());
      }
    } catch (TooLargeException e) {
      errors.add(new Flaw("the file is too large: it has " + e.getMessage(), 0));
    }
    throw new InvalidAssignmentException(errors);
  }

  private Assignment read(YamlNode root) throws UnreadableException {
    if (!(root instanceof YamlNode.Mapping mapping)) {
      throw root.error("this is not an assignment, which has a title, an alphabet and problems");
    }
    // A newer pack may have keys that are not known here, so its number comes before all else.
    Optional<YamlNode> pack = mapping.optional("pack");
    if (pack.isPresent() && Fields.whole(1, 999_999).parse(pack.get()) > Pack.FORMAT) {
      throw pack.get()
          .error(
              "this pack has format "
                  + pack.get().asText()
                  + ", and this Nerode reads up to "
                  + Pack.FORMAT
                  + "; install a newer Nerode");
    }
    for (YamlNode.Entry entry : mapping.entries()) {
      if (entry.is(List.of("answer", "points", "prompt", "reference", "given"))) {
        throw entry
            .key()
            .error(
                Text.quote(entry.name())
                    + " belongs in each problem under problems, not at the top level");
      }
    }
    Fields fields = new Fields(root, OPTIONS, errors);
    String title =
        fields
            .get("title", YamlNode::asText)
            .map(String::strip)
            .filter(text -> !text.isEmpty())
            .orElse("Homework");
    BigDecimal latePenalty = fields.get("late_penalty", Fields::share).orElse(BigDecimal.ZERO);
    Settings settings = Settings.DEFAULTS.overriddenBy(fields);
    fields.get("alphabet", AlphabetReader::read);
    NamedLanguages named = new NamedLanguages(fields);
    Sources sources = new Sources(folder, answers, warnings);
    List<Problem> problems =
        fields.require(
            "problems",
            list ->
                fields.each(
                    list,
                    node -> {
                      Fields own =
                          fields.nested(
                              node,
                              pack.isPresent() ? ProblemReader.IN_PACKS : ProblemReader.OPTIONS);
                      Optional<String> id = own.attempt(node, same -> own.require("id", this::id));
                      Settings ownSettings = settings.overriddenBy(own);
                      Alphabet alphabet =
                          (own.has("alphabet") ? own : fields)
                              .require("alphabet", AlphabetReader::read);
                      LanguageReader languages =
                          new LanguageReader(own, alphabet, ownSettings.plus(), named, sources);
                      return new ProblemReader(own, alphabet, ownSettings, languages, warnings)
                          .read(id.orElse(""), answers);
                    }));
    if (problems.isEmpty()) {
      throw mapping.required("problems").error("an assignment needs at least one problem");
    }
    warnings.addAll(named.unused());
    return new Assignment(title, problems, latePenalty, List.copyOf(new LinkedHashSet<>(warnings)));
  }

  private String id(YamlNode node) throws UnreadableException {
    String id = node.asText().strip();
    if (!isFileName(id)) {
      throw node.error(
          "an id becomes a file name, so it is made of up to 60 letters, digits, -, _ and dots");
    }
    if (RESERVED_IDS.contains(id.toLowerCase(Locale.ROOT))) {
      throw node.error(Text.quote(id) + " is a column of grades.csv; choose another id");
    }
    YamlNode earlier = ids.putIfAbsent(Tokens.of(id).key(), node);
    if (earlier != null) {
      throw node.error(
          "file names cannot tell this id from "
              + Text.quote(earlier.asText())
              + " on line "
              + earlier.line());
    }
    return id;
  }

  private static boolean isFileName(String id) {
    boolean fine = !id.isEmpty() && id.length() <= 60;
    for (int i = 0; fine && i < id.length(); i++) {
      fine = Character.isLetterOrDigit(id.charAt(i)) || (i > 0 && "-_.".indexOf(id.charAt(i)) >= 0);
    }
    return fine;
  }
}
