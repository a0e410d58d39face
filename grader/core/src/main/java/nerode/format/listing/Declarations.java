package nerode.format.listing;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.answer.Drawing;
import nerode.answer.Note;
import nerode.answer.RowNames;
import nerode.answer.State;
import nerode.answer.StateNames;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Puts the facts of a typed automaton together: its states, their marks, and the arrows. */
final class Declarations {
  static final String START_IN_TUPLE = "(start)";

  private static final Pattern STATES =
      Pattern.compile("[QK]|(?i)(?:the )?(?:set of )?states(?: Q)?");
  private static final Pattern ALPHABET =
      Pattern.compile("[Σ∑]|(?i)sigma|(?:the )?(?:input[ _])?(?:alphabet|symbols)(?: Σ)?|inputs?");
  private static final Pattern START =
      Pattern.compile(
          "[sSI]|[qQs]_?(?:0|s|start|init)|(?i)(?:the )?"
              + Marked.START_WORD
              + "(?:[ _]states?)?(?: [sq]0?)?");
  private static final Pattern ACCEPT =
      Pattern.compile(
          "[FA]|q_?(?:f|accept)|(?i)(?:the )?(?:set of )?"
              + Marked.ACCEPT_WORD
              + "(?: ?/ ?\\w++)?(?:[ _]states?(?:\\(s\\))?)?(?: F)?");
  private static final Pattern STOP_WORD =
      Pattern.compile(
          "(?i)\\b(?:the|is|are|means?|of|that|this|my|here|we|it|have|has|when|if|so|seen|all|any|which|because|below|follows)\\b");

  private final Facts facts;
  private final Drawing.Builder drawing;
  private final RowNames rows = new RowNames();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> withoutRow = new LinkedHashSet<>();
  private final Map<String, Integer> declaredOn = new HashMap<>();
  private boolean hasStart;
  private boolean hasAccepting;

  Declarations(Facts facts) {
    this.facts = facts;
    this.drawing = facts.drawing;
  }

  static boolean isKey(String key) {
    return Stream.of(STATES, ALPHABET, START, ACCEPT)
        .anyMatch(pattern -> pattern.matcher(key.strip()).matches());
  }

  static boolean isSentence(String text) {
    return STOP_WORD.matcher(text).find() && text.contains(" ");
  }

  Drawing drawing() throws UnreadableException {
    for (Facts.Mention row : facts.rows) {
      addRow(row.state(), row.line());
    }
    for (Facts.Arrow arrow : facts.arrows) {
      addRow(arrow.from(), arrow.line());
    }
    for (Facts.Mention row : facts.rows) {
      drawing.caption(rows.resolve(row.state().name()), row.caption());
    }
    for (Facts.Declaration declared : facts.declarations) {
      if (STATES.matcher(declared.key()).matches() && !names.contains(declared.key())) {
        for (String name : Text.outsideBrackets(inner(declared.value()), ", ")) {
          addRow(Marked.of(name), declared.line());
        }
      }
    }
    for (Facts.Arrow arrow : facts.arrows) {
      addArrow(arrow);
    }
    for (Facts.Declaration declared : facts.declarations) {
      declare(declared);
    }
    for (Map.Entry<Integer, String> sentence : facts.sentences.entrySet()) {
      readSentence(sentence.getValue(), sentence.getKey());
    }
    assumeStart();
    withoutRow.stream()
        .filter(name -> !name.matches("(?i).*(dead|trap|sink|reject).*"))
        .forEach(name -> drawing.notes.add(Note.of(Note.Kind.NO_ROW, name)));
    drawing.startAdvice = "Put → before its name, or add a line such as \"start: p\".";
    return drawing.build();
  }

  private void addRow(Marked state, int line) throws UnreadableException {
    String name = rows.resolve(state.name());
    drawing.mention(name, line);
    rows.add(name);
    names.add(name);
    mark(state.named(name), line);
  }

  private void mark(Marked state, int line) throws UnreadableException {
    if (state.start()) {
      drawing.start(state.name(), line);
    }
    if (state.accepting()) {
      drawing.accept(state.name(), line);
      withoutRow.remove(state.name());
    }
    hasStart |= state.start();
    hasAccepting |= state.accepting();
  }

  private void addArrow(Facts.Arrow arrow) throws UnreadableException {
    // Some people repeat the marks wherever a state is named.
    Marked target =
        rows.has(arrow.target())
            ? new Marked(arrow.target(), false, false)
            : Marked.of(arrow.target());
    for (String written :
        rows.namedLoosely(target.name().replaceAll("(?<=[{, ])\\*|\\*(?=[},])", ""))) {
      String to = rows.resolve(written);
      if (!names.contains(to) && facts.tabulated && !to.matches("(?i)dead|trap|sink")) {
        throw new UnreadableException(
            "this table leads to " + Text.quote(to) + ", but has no row for that state",
            arrow.line());
      } else if (names.add(to)) {
        drawing.mention(to, arrow.line());
        withoutRow.add(to);
      }
      if (!facts.tabulated) {
        mark(target.named(to), arrow.line());
      }
      drawing.labelledArrow(rows.resolve(arrow.from().name()), arrow.label(), to, arrow.line());
    }
  }

  private static String inner(String set) {
    return set.matches("\\{.*\\}|\\[.*\\]") ? set.substring(1, set.length() - 1) : set;
  }

  /** A set may be one state's name, or list several. */
  private List<String> states(String value) {
    if (names.contains(rows.resolve(value)) && !value.matches("∅|\\{\\}")) {
      return List.of(rows.resolve(value));
    }
    List<String> items =
        Text.outsideBrackets(
            (Text.outsideBrackets(value, ", ").size() == 1 ? inner(value) : value)
                .replace(" and ", ",")
                .replaceAll("[\"']\\B|\\B[\"']", "\u0001")
                .replaceAll("\u0001(\\w++)\u0001", "$1")
                .replace('\u0001', '\''),
            ", ");
    return value.matches("(?i)∅|none|-")
        ? List.of()
        : items.stream()
            .map(
                item ->
                    names.stream()
                        .filter(
                            name ->
                                !names.contains(item)
                                    && item.length() > 1
                                    && StateNames.fold(name).equals(StateNames.fold(item)))
                        .findFirst()
                        .orElse(rows.resolve(item)))
            .toList();
  }

  private void declare(Facts.Declaration declared) throws UnreadableException {
    String key = declared.key();
    List<String> states = states(declared.value());
    boolean legends =
        facts.declarations.stream()
            .anyMatch(other -> !isKey(other.key()) && names.contains(other.key()));
    if (names.contains(key)
        && (!isKey(key)
            || (key.length() <= 2
                && declared.value().matches("\\{.*|∅")
                && (legends || !names.containsAll(states))))) {
      drawing.caption(key, declared.value());
    } else if (ALPHABET.matcher(key).matches()) {
      drawing.declared.addAll(Text.items(inner(declared.value()), ", "));
    } else if (START.matcher(key).matches() || ACCEPT.matcher(key).matches()) {
      boolean start = START.matcher(key).matches();
      Integer earlier = declaredOn.put(key.toLowerCase(Locale.ROOT), declared.line());
      if (earlier != null) {
        throw new UnreadableException(
            Text.quote(key) + " is given twice; it is also on line " + earlier, declared.line());
      }
      boolean marked = !start && hasAccepting;
      for (String name : states) {
        if (marked && !drawing.state(name, declared.line()).accepting()) {
          drawing.notes.add(Note.of(Note.Kind.REPEATED_KEY, key, "" + declared.line()));
        }
        mark(new Marked(name, start, !start), declared.line());
      }
      hasAccepting |= !start;
    } else if (!isKey(key) && !key.equals(START_IN_TUPLE)) {
      drawing.notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + declared.line()));
    }
  }

  /** A sentence gives the start or the accepting states only where nothing else does. */
  private void readSentence(String sentence, int line) throws UnreadableException {
    boolean needsStart = !hasStart;
    boolean needsAccepting = !hasAccepting;
    for (String clause :
        Text.items(
            sentence.replaceAll(
                "(?:,| and|, and) (?=(?:the |its |\\S++ (?:is|are) ))(?!the (?:only"
                    + " )?(?:accept|final|start)\\w*+ state(?: too)?\\.?$)|\\. ",
                ";"),
            ";")) {
      List<String> named =
          Text.items(clause, " ,.:{}()=").stream()
              .filter(token -> names.contains(token) && !token.equals("a"))
              .toList();
      boolean denied = clause.matches("(?i).*\\b(not|non|no|never|except)\\b.*");
      boolean start =
          clause.matches("(?i).*\\b" + Marked.START_WORD + "s?\\b.*") && named.size() == 1;
      boolean accepting = clause.matches("(?i).*\\b(accept\\w*|final)\\b.*");
      for (String name : named) {
        State state = drawing.state(name, line);
        if (!denied && ((start && needsStart) || (accepting && needsAccepting))) {
          mark(new Marked(name, start && needsStart, accepting && needsAccepting), line);
          drawing.notes.add(Note.of(Note.Kind.OUT_OF_SENTENCE, name, "" + line));
        } else if ((!denied && ((start && !state.start()) || (accepting && !state.accepting())))
            || clause.matches("(?i).*(\\b(go(es)?|loops?|stays?|moves?|leads?)\\b|->|→).*")) {
          drawing.notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line));
        }
      }
      if (named.isEmpty()
          && clause.matches(
              "(?i).*\\b(all|every|other|missing)\\b.*\\b(states?|transitions?|arrows?|inputs?)\\b.*")) {
        drawing.notes.add(Note.of(Note.Kind.SKIPPED_LINE, "" + line));
      }
    }
  }

  private void assumeStart() throws UnreadableException {
    for (Facts.Declaration declared : facts.declarations) {
      if (!hasStart
          && declared.key().equals(START_IN_TUPLE)
          && names.contains(rows.resolve(declared.value()))) {
        mark(new Marked(rows.resolve(declared.value()), true, false), declared.line());
      }
    }
    for (String name : names) {
      if (!hasStart && StateNames.fold(name).matches("q0|s0|start")) {
        mark(new Marked(name, true, false), 0);
        drawing.notes.add(Note.of(Note.Kind.START_ASSUMED, name));
      }
    }
  }
}
