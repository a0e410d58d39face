package nerode.toolbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.MarkingTable;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.regex.StateElimination;
import nerode.text.Text;

/** What tells words, and languages, apart. */
public final class Comparisons {
  private Comparisons() {}

  /** The Myhill-Nerode classes of a minimal DFA. */
  public static Document classes(Dfa minimal) {
    Document document = new Document("Myhill-Nerode classes");
    document.paragraph("Index: " + minimal.size());
    if (minimal.size() > Limits.DIAGRAM_STATES) {
      document.paragraph("More than " + Limits.DIAGRAM_STATES + " classes are too many to list.");
      return document;
    }
    Words.Access access = Words.access(minimal);
    IntFunction<String> name = c -> "[" + minimal.alphabet().spell(access.to(c)) + "]";
    List<Dfa> classes = Languages.classes(minimal);
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("shortest word", "in the language", "all words of its class")));
    Budget budget = Budget.standard();
    for (int c = 0; c < minimal.size(); c++) {
      rows.add(
          List.of(
              minimal.alphabet().spell(access.to(c)),
              minimal.isAccepting(c) ? "yes" : "no",
              regex(classes.get(c), budget)));
    }
    document.table(rows);
    if (minimal.size() > 1) {
      MarkingTable table = new MarkingTable(minimal, Budget.standard());
      document.heading("A separating suffix for each pair");
      document.table(
          Quotient.triangle(
              IntStream.range(0, minimal.size()).boxed().toList(),
              name,
              (p, q) -> minimal.alphabet().spell(table.separator(p, q).orElseThrow())));
    }
    document.diagram(
        Machine.of(minimal.toNfa(), name), "The minimal DFA, with a state for each class");
    return document;
  }

  private static String regex(Dfa language, Budget budget) {
    try {
      return StateElimination.regex(language.toNfa(), budget);
    } catch (TooLargeException e) {
      return "(too long to write)";
    }
  }

  /** The isomorphism between two minimal DFAs, or the first word that only one of them accepts. */
  public static Document equivalence(
      String leftName, Quotient left, String rightName, Quotient right) {
    Document document = new Document("Equivalence");
    Machine one = left.result();
    Machine other = right.result();
    Optional<Word> word = Equivalence.counterexample(left.minimal(), right.minimal());
    if (word.isPresent()) {
      boolean first = left.minimal().accepts(word.get());
      String spelled =
          word.get().isEmpty()
              ? "the empty word ε"
              : "\"" + one.alphabet().spell(word.get()) + "\"";
      document.paragraph(
          "Not equivalent: "
              + spelled
              + " is accepted by "
              + (first ? leftName : rightName)
              + " and rejected by "
              + (first ? rightName : leftName)
              + ".");
    } else {
      document.paragraph(
          "Equivalent: the minimal DFAs are isomorphic, with "
              + Text.count(one.size(), "state")
              + ".");
      Words.Access access = Words.access(left.minimal());
      List<List<String>> rows = new ArrayList<>(List.of(List.of("after", leftName, rightName)));
      IntStream.range(0, Math.min(one.size(), Limits.DIAGRAM_STATES))
          .forEach(
              c ->
                  rows.add(
                      List.of(one.alphabet().spell(access.to(c)), one.name(c), other.name(c))));
      if (one.size() > Limits.DIAGRAM_STATES) {
        rows.add(List.of("…", "…", "…"));
      }
      document.table(rows);
    }
    document.diagram(one, "The minimal DFA of " + leftName);
    document.diagram(other, "The minimal DFA of " + rightName);
    return document;
  }
}
