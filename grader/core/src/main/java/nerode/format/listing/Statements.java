package nerode.format.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines that declare something or give arrows, in the many ways that people write them.
 */
final class Statements {
  private static final String NAME =
      "(?:\\{[^{}]{0,400}+\\}|\\[[^\\[\\]]{0,400}+\\]|[^\\s,;:(){}\\[\\]=>→|&<*-]{1,60}+)";
  private static final String MARKS =
      "(?: ?\\((?:start|init|accept|final|dead|trap)[a-z ,/&]{0,30}+\\))?";
  private static final String STATE =
      "(?:(?:[Ss]tate )?(?:[*→>]|-> ?){0,2}+ ?" + NAME + "\\*?" + MARKS + ")";
  private static final String FROM =
      "(?!(?i:on|with|read|reading|if|input) )(?:[Ff]rom |[Ii]n )?(?<from>" + STATE + ")";
  private static final String TO = "(?<to>" + STATE + "(?: ?(?:,| or| and) ?" + STATE + "){0,9}|-)";

  /** A / or | may only start a symbol, or a long list could be cut in exponentially many ways. */
  private static final String SYMBOL = "[^\\s,;:()=>→\"'][^\\s,;:()=>→\"'/|]{0,39}?";

  private static final String ON =
      "[\"']?(?<on>" + SYMBOL + "(?:(?: ?[,/|] ?| or )" + SYMBOL + "){0,20}?|\"\"|'')[\"']?";
  private static final String ARROW = " ?(?:[-–—=]{0,5}+>|[→⟶⇒↦]) ?";
  private static final String GOES =
      "(?:"
          + ARROW
          + "|,? (?:we )?(?:go(?:es)?|moves?|transitions?|stays?|leads) (?:to|in|at) |,? to )";
  private static final String READING =
      "(?:[Oo]n|[Ww]ith|[Rr]ead(?:ing|s)?|[Ii]f|[Ii]nput)(?: input| symbol| reading)? ";

  private static final List<Pattern> ARROWS =
      Stream.of(
              "(?:δ|Δ|[Dd]elta|[dfT])?'? ?[(\\[]"
                  + FROM
                  + " ?, ?"
                  + ON
                  + "[)\\]](?: ?[=:] ?|"
                  + ARROW
                  + ")"
                  + TO,
              "[(<]\\(?" + FROM + " ?, ?" + ON + "\\)? ?, ?(?<to>" + STATE + ")[)>]",
              FROM
                  + " ?[-–—]{1,5}+ ?[(\\[]?"
                  + ON
                  + "[)\\]]? ?(?:[-–—]{1,5}+>|[-–—]{0,5}+[→⟶]) ?"
                  + TO,
              FROM
                  + ARROW
                  + "(?<to>"
                  + STATE
                  + ")(?: ?: ?|,? "
                  + READING
                  + "| ?[(\\[](?:on )?)"
                  + ON
                  + "[)\\]]?",
              FROM + GOES + "(?<to>" + STATE + ") " + READING + ON,
              FROM
                  + "(?:,? "
                  + READING
                  + "| ?[,:+/] ?| |"
                  + ARROW
                  + ")"
                  + ON
                  + "(?:"
                  + GOES
                  + "| ?= ?)"
                  + TO,
              FROM + " ?, ?" + ON + " ?: ?" + TO)
          .map(Pattern::compile)
          .toList();

  /** Under a heading that names the state they leave. */
  private static final List<Pattern> ONWARD =
      Stream.of(
              "(?:" + READING + ")?" + ON + "(?:" + GOES + "| ?[=:] ?)" + TO,
              "[-–—]{1,5}+" + ON + "[-–—]{0,5}+[>→] ?" + TO,
              "(?:go(?:es)? )?to (?<to>" + STATE + ") " + READING + ON)
          .map(Pattern::compile)
          .toList();

  private static final Pattern HEADING = Pattern.compile(FROM + " ?:(?: ?\\{(.*)\\}|(.*))");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:[Ll]et |[Tt]ake |[Ww]here |and |with )?([^=:{}()]{1,30}?)(?: ?\\([\\w ]{1,20}+\\))?"
              + " ?(?::?=|:) ?(?:[^={}]{1,30}+= ?(?=\\{))?(\\{.*\\}|\\[.*\\]|[^\\s,=>→:]++(?:(?:,"
              + " ?| and | )[^\\s,=>→:]++){0,99}+)");
  private static final Pattern TUPLE =
      Pattern.compile("(?:.{0,40}= ?)?[(<]([^()]*)[)>](?:,? ?(?:where|with)\\b.*)?");
  private static final Pattern LEAD_IN =
      Pattern.compile(
          "(?i)(?:δ|Δ|delta|transitions?(?: function| relation| table)?|rules|edges|arrows)(?:"
              + " ?\\(?δ\\)?)? ?(?:[:=]|$) ?\\{?");

  private final Facts facts;
  private @Nullable Marked source;

  Statements(Facts facts) {
    this.facts = facts;
  }

  /** Whether the line was read, all of it. */
  boolean take(String written, int line) {
    if (written.length() > Limits.LABEL_LENGTH) {
      return false;
    }
    String text =
        written
            .replaceAll("\\s++", " ")
            .replaceFirst("^(?:[-•] |(?:\\*|\\d{1,2}[.)]) (?=.*(?:[=:>→(]| to )))", "")
            .replaceAll("(?<![=,;]) (?=δ ?\\()", "; ")
            .replaceFirst("[,;.]$", "")
            .strip();
    Matcher leadIn = LEAD_IN.matcher(text);
    if (leadIn.lookingAt() && !text.contains("×")) {
      text = text.substring(leadIn.end()).strip();
    }
    if (text.replace("}", "").length() < text.replace("{", "").length() && text.endsWith("}")) {
      text = text.substring(0, text.length() - 1).strip();
    }
    if (text.matches("\\{?|δ ?:.*×.*") || tuple(text, line)) {
      return true;
    }
    Matcher start = Pattern.compile("(?:(?i:start) ?)?(?:-++>|→) ?(" + NAME + ")").matcher(text);
    if ((start.matches() && !facts.arrows.isEmpty())
        || (start.matches() && text.matches("(?i)start.*"))) {
      return facts.declarations.add(new Facts.Declaration("start", start.group(1), line));
    }
    if (takeAll(text, line, null)) {
      return true;
    }
    Matcher heading = HEADING.matcher(text);
    if (heading.matches()) {
      Marked state = Marked.of(heading.group("from"));
      String rest = (heading.group(2) != null ? heading.group(2) : heading.group(3)).strip();
      if (rest.isEmpty()
          ? !Declarations.isKey(state.name()) || state.name().length() <= 3
          : takeAll(rest, line, state)) {
        source = state;
        if (state.isMarked() || text.endsWith("}")) {
          facts.rows.add(new Facts.Mention(state, "", line));
        }
        return true;
      }
    }
    return source != null && takeAll(text, line, source);
  }

  /** Reads statements with commas or semicolons between, if the text is nothing else. */
  private boolean takeAll(String text, int line, @Nullable Marked from) {
    List<Facts.Arrow> arrows = new ArrayList<>();
    List<Facts.Declaration> declarations = new ArrayList<>();
    for (String sentence :
        Text.outsideBrackets(
            text.replaceAll("(?<=[}\\w]) and (?=\\S++ ?=)|(?<=\\w{2})\\. ", "; "), ";")) {
      List<String> parts = Text.outsideBrackets(sentence, ",");
      for (int first = 0, last; first < parts.size(); first = last) {
        // The longest stretch that is one statement.
        for (last =
                Math.min(
                    parts.size(),
                    first + (sentence.contains(">") || sentence.contains("(") ? 12 : 100));
            last > first;
            last--) {
          if (one(
              String.join(", ", parts.subList(first, last)), line, from, arrows, declarations)) {
            break;
          }
        }
        if (last == first) {
          return false;
        }
      }
    }
    facts.arrows.addAll(arrows);
    facts.declarations.addAll(declarations);
    Limits.check(facts.arrows.size(), Limits.NODES, "arrows");
    return true;
  }

  private boolean one(
      String text,
      int line,
      @Nullable Marked from,
      List<Facts.Arrow> arrows,
      List<Facts.Declaration> declarations) {
    // δ(p, a) = δ(p, b) = q gives both arrows.
    List<String> sides = Text.outsideBrackets(text, "=");
    if (sides.size() > 2
        && from == null
        && sides.stream()
            .limit(sides.size() - 1L)
            .allMatch(side -> side.matches("δ ?\\([^()]*+\\)"))) {
      return sides.stream()
          .limit(sides.size() - 1L)
          .allMatch(
              side ->
                  one(side + "=" + sides.get(sides.size() - 1), line, null, arrows, declarations));
    }
    for (Pattern pattern : from == null ? ARROWS : ONWARD) {
      Matcher arrow = pattern.matcher(text);
      // The first forms are unmistakable, so there a symbol outside the alphabet is a slip worth
      // telling.
      if (arrow.matches()
          && (facts.isLabel(arrow.group("on").replaceAll("\"\"|''", "ε"))
              || (from == null && ARROWS.indexOf(pattern) < 3 && !arrow.group("on").contains(",")))
          && Text.outsideBrackets(arrow.group("to"), ",").stream()
              .skip(1)
              .noneMatch(facts::isLabel)) {
        return arrows.add(
            new Facts.Arrow(
                from != null ? from : Marked.of(arrow.group("from")),
                arrow
                    .group("on")
                    .replaceAll("\"\"|''", "ε")
                    .replaceAll(" or |(?<=.)[/|](?=.)", ","),
                arrow.group("to").replaceAll(" (?:or|and) ", ", "),
                line));
      }
    }
    Matcher declared = DECLARATION.matcher(text.replaceFirst(" \\([a-z][^(){}]*+\\)$", ""));
    return from == null
        && declared.matches()
        && !declared.group(2).matches(".*[:=>].*")
        && (Declarations.isKey(declared.group(1))
            ? !Declarations.isSentence(declared.group(2))
            : !declared.group(1).contains(" ") && declared.group(2).matches("\\{.+\\}|∅"))
        && declarations.add(
            new Facts.Declaration(declared.group(1).strip(), declared.group(2), line));
  }

  /** M = (Q, Σ, δ, q0, F), where any part may be written out in its place. */
  private boolean tuple(String text, int line) {
    Matcher tuple =
        TUPLE.matcher(
            text.replaceAll("\\{[^{}]*+\\}", "∅").contains("δ(")
                    || !text.matches(".*(δ|Δ|[Dd]elta).*")
                ? ""
                : text);
    List<String> parts = tuple.matches() ? Text.outsideBrackets(tuple.group(1), ",") : List.of();
    if (parts.size() != 5) {
      return false;
    }
    for (String part : parts.subList(2, 4)) {
      if (!part.matches("δ.?|Δ|[Dd]elta")) {
        facts.declarations.add(new Facts.Declaration(Declarations.START_IN_TUPLE, part, line));
      }
    }
    if (parts.get(4).matches("\\{.*|∅")) {
      facts.declarations.add(new Facts.Declaration("accept", parts.get(4), line));
    }
    String rest =
        text.substring(tuple.end(1) + 1).replaceFirst("^,? ?(?:where|with):?", "").strip();
    if (!rest.isEmpty() && !takeAll(rest, line, null)) {
      facts.sentences.put(line, rest);
    }
    return true;
  }
}
