package nerode.answer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Machine.Edge;
import nerode.answer.Note.Kind;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Limits;
import nerode.automata.Word;
import nerode.regex.Spellings;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** The one place where labels get their meaning: lists, ranges, spellings of ε, LaTeX and words. */
final class Labels {
  private static final List<String> DASHES = List.of(",...,", ",…,", "...", "..", "…", "-", "–");
  private static final List<String> GUESSED_EPSILONS = List.of("e", "!", "$", "∈", "€", "Є");
  private static final String REGEX_SIGNS = "*+|∪()?^[]∗∅";

  private final Drawing drawing;
  private final Set<Note> notes;
  private final Set<String> foreign = new TreeSet<>();
  private final Alphabet alphabet;
  private final Budget budget = Budget.standard();

  /** Whether the alphabet came from an assignment. Only then can a plain "e" mean ε. */
  private final boolean given;

  Labels(Drawing drawing, Alphabet alphabet, boolean given) {
    this.drawing = drawing;
    this.alphabet = alphabet;
    this.given = given;
    this.notes = new LinkedHashSet<>(drawing.notes);
  }

  /** The symbols that a drawing declares, in their order, or else those it uses, sorted. */
  static Alphabet infer(Drawing drawing) throws UnreadableException {
    Set<String> used = new TreeSet<>(drawing.declared);
    for (Drawing.Arrow arrow : drawing.arrows) {
      if (arrow.label().equals(",") || arrow.label().equals(";")) {
        used.add(arrow.label());
      }
    }
    // JFLAP 8 declares every character of every label, the dots of a range included.
    Alphabet known =
        Alphabet.of(
            used.stream().filter(s -> !drawing.jflap || s.equals(",") || s.length() > 1).toList());
    Labels labels = new Labels(drawing, known, false);
    List<List<String>> words = new ArrayList<>();
    for (Drawing.Arrow arrow : drawing.arrows) {
      for (List<String> word : labels.read(arrow)) {
        if (word.size() == 1 || drawing.jflap) {
          used.addAll(word);
        } else {
          words.add(word);
        }
      }
    }
    // Outside JFLAP, "coin" is one symbol unless its letters are symbols by themselves.
    used.addAll(
        words.stream().filter(w -> !used.containsAll(w)).map(w -> String.join("", w)).toList());
    if (used.isEmpty()
        && drawing.arrows.stream()
            .anyMatch(arrow -> Spellings.ANY_SYMBOL.contains(Latex.plain(arrow.label())))) {
      throw new UnreadableException(
          "the labels say only Σ, so the alphabet must be given, as in --alphabet a,b", 0);
    }
    return Alphabet.of(drawing.jflap ? List.of() : drawing.declared).with(used);
  }

  Machine machine() throws UnreadableException {
    BitSet reached = drawing.reached();
    Map<String, List<List<String>>> meanings = new HashMap<>();
    List<Drawing.Arrow> regexes = new ArrayList<>();
    for (Drawing.Arrow arrow : drawing.arrows) {
      if (reached.get(arrow.from()) && !meanings.containsKey(arrow.label())) {
        try {
          meanings.put(arrow.label(), read(arrow));
        } catch (UnreadableException e) {
          if (regex(arrow).isEmpty()) {
            throw e;
          }
          regexes.add(arrow);
        }
      }
    }
    // Scratch work is kept where it can be read, but is never a reason for a note or a refusal.
    Labels scratch =
        reached.cardinality() < drawing.states.size() ? new Labels(drawing, alphabet, given) : this;
    for (Drawing.Arrow arrow : drawing.arrows) {
      if (!reached.get(arrow.from())
          && !meanings.containsKey(arrow.label())
          && regexes.stream().noneMatch(other -> other.label().equals(arrow.label()))) {
        meanings.put(arrow.label(), scratch.readIfPlain(arrow));
      }
    }
    Alphabet all = foreign.isEmpty() ? alphabet : alphabet.with(foreign);
    Set<Edge> edges = new LinkedHashSet<>();
    int size = 0;
    for (Drawing.Arrow arrow : drawing.arrows) {
      for (List<String> word : meanings.getOrDefault(arrow.label(), List.of())) {
        edges.add(new Edge(arrow.from(), all.word(word), arrow.to()));
        size += Math.max(word.size(), 1);
        Limits.check(size, Limits.NODES, "arrows");
      }
    }
    List<State> states = new ArrayList<>(distinctStates());
    noteSlips(new Machine(all, states, List.copyOf(edges), List.of()), reached, regexes.isEmpty());
    for (Drawing.Arrow arrow : regexes) {
      spellOut(arrow, states, edges);
    }
    return new Machine(all, List.copyOf(states), List.copyOf(edges), List.copyOf(notes));
  }

  private List<List<String>> readIfPlain(Drawing.Arrow arrow) {
    try {
      return read(arrow).stream()
          .filter(word -> word.stream().allMatch(alphabet::contains))
          .toList();
    } catch (UnreadableException e) {
      return List.of();
    }
  }

  /** The language of a label that is a regex, in its likeliest reading. */
  private Optional<Dfa> regex(Drawing.Arrow arrow) {
    for (Reading<Formula> reading :
        given
            ? RegexNotation.readings(
                new Expression(arrow.label(), 0, drawing.jflap), alphabet, null)
            : List.<Reading<Formula>>of()) {
      try {
        return Optional.of(reading.answer().parse().language(budget));
      } catch (UnreadableException e) {
        // The next may parse.
      }
    }
    return Optional.empty();
  }

  /** Puts the regex's own automaton between the ends of its arrow. */
  private void spellOut(Drawing.Arrow arrow, List<State> states, Set<Edge> edges) {
    Machine inner = Machine.trimmed(regex(arrow).orElseThrow());
    note(
        Kind.REGEX_LABEL,
        Latex.plain(arrow.label()),
        states.get(arrow.from()).name(),
        states.get(arrow.to()).name());
    int offset = states.size();
    Limits.check((long) offset + inner.size(), Limits.DRAWN_STATES, "states");
    edges.add(new Edge(arrow.from(), Word.EMPTY, offset));
    for (State state : inner.states()) {
      if (state.accepting()) {
        edges.add(new Edge(states.size(), Word.EMPTY, arrow.to()));
      }
      states.add(new State("·" + states.size(), false, false));
    }
    inner
        .edges()
        .forEach(
            edge -> edges.add(new Edge(offset + edge.from(), edge.word(), offset + edge.to())));
  }

  private void noteSlips(Machine machine, BitSet reached, boolean whole) {
    List<Integer> starts = machine.starts();
    if (starts.isEmpty()) {
      note(Kind.NO_START, drawing.startAdvice);
    }
    if (starts.size() > 1) {
      note(Kind.SEVERAL_STARTS, Text.some(machine.names(State::start)));
    }
    BitSet touched = new BitSet();
    for (Edge edge : machine.edges()) {
      touched.set(edge.from());
      touched.set(edge.to());
    }
    if (whole && starts.size() == 1 && !touched.isEmpty() && !touched.get(starts.get(0))) {
      note(Kind.STRANDED_START, machine.name(starts.get(0)));
    }
    // JFLAP's marks cannot be misread; typed ones can.
    if (!drawing.jflap && reached.stream().noneMatch(q -> machine.states().get(q).accepting())) {
      note(Kind.NOTHING_ACCEPTED);
    } else if (machine.names(State::accepting).isEmpty()) {
      note(Kind.NO_ACCEPTING_STATE);
    }
  }

  private List<State> distinctStates() {
    Set<String> taken = new HashSet<>();
    for (State state : drawing.states) {
      taken.add(state.name());
    }
    if (taken.size() == drawing.states.size()) {
      return drawing.states;
    }
    Map<String, Integer> seen = new HashMap<>();
    List<State> states = new ArrayList<>();
    for (State state : drawing.states) {
      int count = seen.merge(state.name(), 1, Integer::sum);
      if (count == 1) {
        states.add(state);
      } else {
        String name = unused(state.name() + " (" + count + ")", taken);
        states.add(state.named(name));
        note(Kind.SAME_NAME, state.name(), name);
      }
    }
    return states;
  }

  static String unused(String name, Set<String> taken) {
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }

  /** The words that an arrow may read, each as its symbols. */
  private List<List<String>> read(Drawing.Arrow arrow) throws UnreadableException {
    String label = arrow.label();
    if (label.isEmpty() || alphabet.contains(label)) {
      return List.of(label.isEmpty() ? List.of() : List.of(label));
    }
    String text = Latex.plain(label).strip();
    if (text.isEmpty()) {
      note(Kind.GUESSED_EPSILON, label);
      return List.of(List.of());
    }
    if (drawing.jflap && !label.equals(label.strip())) {
      note(Kind.TRIMMED_LABEL, label);
    }
    if (!alphabet.contains(text) && (text.contains("→") || text.contains("->"))) {
      throw unreadable(
          arrow, "which belongs to a pushdown automaton or Turing machine, not a DFA or NFA");
    }
    Optional<List<String>> some = someSymbols(text);
    if (some.isPresent()) {
      return each(some.get());
    }
    List<List<String>> words = new ArrayList<>();
    for (String item : items(text, label)) {
      words.addAll(meaning(item, arrow));
    }
    // While the alphabet is being inferred, Σ still stands for nothing.
    if (words.isEmpty() && !Spellings.ANY_SYMBOL.contains(text)) {
      throw unreadable(arrow, "which names no symbol");
    }
    return words;
  }

  /** The symbols of "x ∈ Σ", "Σ ∖ {c}", "[^a]" or "not a". */
  private Optional<List<String>> someSymbols(String text) {
    if (!given || text.length() < 2 || alphabet.contains(text)) {
      return Optional.empty();
    }
    if (text.matches("(?i)\\S{1,2} ?∈ ?Σ|any|all|any symbol") && alphabet.split(text).isEmpty()) {
      return Optional.of(alphabet.symbols());
    }
    Matcher others =
        Pattern.compile(
                "(?:\\S ?∈ ?)?Σ ?[∖\\\\−–-]? ?\\{?([^{}*+]+)\\}?|\\[\\^(.+)\\]|(?:not |¬|≠ ?|\\S ?≠"
                    + " ?)(.+)")
            .matcher(text);
    if (!others.matches()
        || (others.group(1) != null
            && !Text.containsAny(text, "∖\\−–-")
            && !text.startsWith("Σ "))) {
      return Optional.empty();
    }
    String listed = others.group(others.group(1) != null ? 1 : others.group(2) != null ? 2 : 3);
    return (range(listed).isEmpty()
            ? alphabet
                .split(alphabet.contains(",") ? listed : listed.replace(",", " "))
                .map(alphabet::symbolsOf)
            : Optional.of(range(listed)))
        .map(left -> alphabet.symbols().stream().filter(symbol -> !left.contains(symbol)).toList());
  }

  private List<String> items(String text, String label) {
    String tight = text.replace(" ", "");
    if (alphabet.contains(text) || text.length() == 1 || !range(tight).isEmpty()) {
      return List.of(text);
    }
    if (text.startsWith("{") && text.endsWith("}") && !alphabet.contains("{")) {
      text = text.substring(1, text.length() - 1);
    }
    String separators =
        "\n" + (alphabet.contains(",") ? "" : ",") + (alphabet.contains(";") ? "" : ";");
    if (drawing.jflap && Text.containsAny(text, separators)) {
      note(Kind.LIST_LABEL, label);
    }
    List<String> items = new ArrayList<>(Text.items(text.replace(" or ", "\n"), separators));
    for (int i = 1; i + 1 < items.size(); i++) {
      if (items.get(i).equals("...") || items.get(i).equals("…")) {
        items.set(i, items.get(i - 1) + ".." + items.get(i + 1));
      }
    }
    return items;
  }

  private List<List<String>> meaning(String item, Drawing.Arrow arrow) throws UnreadableException {
    if (alphabet.contains(item)) {
      return List.of(List.of(item));
    }
    if (Spellings.EPSILON.contains(item) || (given && GUESSED_EPSILONS.contains(item))) {
      if (drawing.jflap || GUESSED_EPSILONS.contains(item)) {
        note(GUESSED_EPSILONS.contains(item) ? Kind.GUESSED_EPSILON : Kind.TYPED_EPSILON, item);
      }
      return List.of(List.of());
    }
    List<String> otherCase = alphabet.symbols().stream().filter(item::equalsIgnoreCase).toList();
    if (given && otherCase.size() == 1) {
      note(Kind.OTHER_CASE, item, otherCase.get(0));
      return List.of(otherCase);
    }
    if (Spellings.ANY_SYMBOL.contains(item)) {
      return each(alphabet.symbols());
    }
    if (given && Spellings.EMPTY_SET.contains(item)) {
      throw unreadable(arrow, "which is a regex");
    }
    List<String> range = range(item.replace(" ", ""));
    if (range.isEmpty() && item.matches("\\[\\w++\\]") && alphabet.split(item).isEmpty()) {
      range =
          alphabet
              .split(item.substring(1, item.length() - 1))
              .map(alphabet::symbolsOf)
              .orElse(range);
    }
    if (!range.isEmpty()) {
      return each(range);
    }
    List<String> symbols = symbols(item, arrow);
    if (symbols.size() > 1) {
      note(Kind.WORD_LABEL, item);
    }
    register(symbols);
    return List.of(symbols);
  }

  private List<String> symbols(String item, Drawing.Arrow arrow) throws UnreadableException {
    Optional<Word> word = alphabet.split(item);
    if (word.isPresent()) {
      return alphabet.symbolsOf(word.get());
    }
    if (item.length() > 1 && Text.containsAny(item, REGEX_SIGNS)) {
      throw unreadable(
          arrow,
          "which is a regex; an arrow of a DFA or NFA reads one symbol, or a list as in \"a,b\"");
    }
    if (item.length() > 1 && Text.containsAny(item, "\\/{}Σ…")) {
      throw unreadable(arrow, "which is not a symbol, a list of symbols or a range");
    }
    return alphabet.isSpaced()
        ? Text.items(item, " \t")
        : item.codePoints()
            .filter(c -> !Character.isWhitespace(c))
            .mapToObj(Spellings::character)
            .toList();
  }

  /** The symbols of [0-9], 0-9, 0..9 or 0,...,9; empty if the text is no range. */
  private static List<String> range(String text) {
    boolean bracketed = text.length() > 2 && text.startsWith("[") && text.endsWith("]");
    String inner = bracketed ? text.substring(1, text.length() - 1) : text;
    if (inner.length() >= 3 && DASHES.contains(inner.substring(1, inner.length() - 1))) {
      return Spellings.range(inner.charAt(0), inner.charAt(inner.length() - 1));
    }
    return List.of();
  }

  private List<List<String>> each(List<String> symbols) {
    register(symbols);
    return symbols.stream().map(List::of).toList();
  }

  private void register(List<String> symbols) {
    symbols.stream().filter(symbol -> !alphabet.contains(symbol)).forEach(foreign::add);
  }

  private void note(Kind kind, String... facts) {
    notes.add(Note.of(kind, facts));
  }

  private UnreadableException unreadable(Drawing.Arrow arrow, String why) {
    return new UnreadableException(
        "the arrow from "
            + drawing.states.get(arrow.from()).name()
            + " to "
            + drawing.states.get(arrow.to()).name()
            + " is labelled "
            + Text.quote(Latex.plain(arrow.label()))
            + ", "
            + why,
        arrow.line());
  }
}
