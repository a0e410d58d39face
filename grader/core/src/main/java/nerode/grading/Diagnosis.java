package nerode.grading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import nerode.answer.Machine;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Product;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.grading.Finding.Kind;
import org.jspecify.annotations.Nullable;

/** What a good TA would notice about a wrong language. */
final class Diagnosis {
  private static final int MOST_LISTED = 8;
  private static final int MOST_SWAPPABLE_SYMBOLS = 16;

  private final Draft draft;
  private final Assignment assignment;
  private final Dfa language;
  private final Dfa reference;
  private final Budget budget = new Budget(Limits.HINT_WORK);

  /** Both DFAs are minimal. */
  Diagnosis(Draft draft, Assignment assignment, Dfa language, Dfa reference) {
    this.draft = draft;
    this.assignment = assignment;
    this.language = language;
    this.reference = reference;
  }

  void run(@Nullable Machine machine) {
    Product product = Product.of(language, reference.over(language.alphabet()), budget);
    Word tooMuch = Words.first(product.accepting((own, right) -> own && !right)).orElse(null);
    Word tooLittle = Words.first(product.accepting((own, right) -> right && !own)).orElse(null);
    draft.mismatch = new Result.Mismatch(language.alphabet(), tooMuch, tooLittle);
    if (!language.alphabet().equals(reference.alphabet())) {
      return;
    }
    boolean named = otherProblem() || wholeLanguagePattern();
    if (!named
        && !finitelyMany(product.accepting((own, right) -> own != right))
        && (tooMuch == null || tooLittle == null)) {
      draft.add(tooLittle == null ? Kind.TOO_MUCH : Kind.TOO_LITTLE);
    }
    if (machine != null && machine.isDeterministic() && draft.problem.answer().isDfa()) {
      new Conflict(machine, reference, budget).report(draft);
    }
    if (!named && isReverse()) {
      draft.add(Kind.REVERSED);
    }
  }

  private boolean otherProblem() {
    for (Problem other : assignment.problems()) {
      if (other.answer().isLanguage() && other.reference().equals(Optional.of(language))) {
        draft.add(Kind.OTHER_PROBLEM, other.id());
        draft.add(Kind.FILES_SWAPPED, other.id());
        return true;
      }
    }
    return false;
  }

  private boolean wholeLanguagePattern() {
    if (language.equals(reference.complement())) {
      draft.add(Kind.COMPLEMENT);
      return true;
    }
    if (language.size() == 1) {
      draft.add(language.isAccepting(0) ? Kind.ACCEPTS_EVERYTHING : Kind.ACCEPTS_NOTHING);
      return true;
    }
    Alphabet alphabet = reference.alphabet();
    int k =
        language.size() == reference.size() ? Math.min(alphabet.size(), MOST_SWAPPABLE_SYMBOLS) : 0;
    for (int x = 0; x < k; x++) {
      for (int y = x + 1; y < k; y++) {
        budget.spend(10 * language.size() * alphabet.size());
        if (swapped(x, y).equals(reference)) {
          draft.add(Kind.SWAPPED, alphabet.symbol(x), alphabet.symbol(y));
          return true;
        }
      }
    }
    return false;
  }

  private Dfa swapped(int x, int y) {
    return Dfa.of(
            language.alphabet(),
            language.size(),
            0,
            (q, a) -> language.next(q, a == x ? y : a == y ? x : a),
            language::isAccepting)
        .minimal();
  }

  private boolean isReverse() {
    // Reversing can blow up, so first see whether the counterexample's mirror image agrees.
    Word word = requireNonNull(draft.mismatch).counterexample();
    Word mirror = word.reversed();
    return language.accepts(word) == reference.accepts(mirror)
        && language.accepts(mirror) == reference.accepts(word)
        && Languages.reverse(language, budget).equals(reference);
  }

  private boolean finitelyMany(Dfa difference) {
    Dfa wrong = difference.minimal();
    if (!Words.isFinite(wrong)) {
      return false;
    }
    List<Word> words = Words.first(wrong, MOST_LISTED + 1);
    if (words.equals(List.of(Word.EMPTY))) {
      draft.add(Kind.ONLY_EMPTY_WORD);
    } else {
      String listed = words.stream().limit(MOST_LISTED).map(draft::spell).collect(joining(", "));
      draft.add(Kind.FINITELY_MANY, listed + (words.size() > MOST_LISTED ? ", …" : ""));
    }
    return true;
  }
}
