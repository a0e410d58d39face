package nerode.exercise.construction;

import static nerode.text.Text.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import nerode.answer.Construct;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Equivalence;
import nerode.automata.Languages;
import nerode.automata.Limits;
import nerode.automata.Patterns;
import nerode.automata.Product;
import nerode.automata.TooLargeException;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.exercise.Mismatch;
import nerode.exercise.Seal;
import org.jspecify.annotations.Nullable;

/** The counterexample to a wrong language, and what else a good TA would notice about it. */
final class Diagnosis {
  private static final int MOST_LISTED = 8;
  private static final int MOST_SWAPPABLE_SYMBOLS = 16;

  private static final Finding.Type ACCEPTS_NOTHING =
      Finding.lead(Level.HINT, "Your answer accepts no word at all.");
  private static final Finding.Type ACCEPTS_EVERYTHING =
      Finding.lead(Level.HINT, "Your answer accepts every word.");
  private static final Finding.Type COMPLEMENT =
      Finding.lead(
          Level.HINT,
          "You have exactly the complement: your answer accepts the words it should reject, and the"
              + " other way round.");
  private static final Finding.Type ONLY_EMPTY_WORD =
      Finding.lead(Level.HINT, "Your answer is right on every word but the empty word.");
  private static final Finding.Type REVERSED =
      Finding.lead(
          Level.HINT,
          "You have the reverse of the language: your answer accepts the right words read"
              + " backwards.");
  private static final Finding.Type SWAPPED =
      Finding.lead(
          Level.HINT,
          "You have `one` and `other` the wrong way round. With the two swapped, your answer is"
              + " right.");
  private static final Finding.Type LONGER_WORD =
      Finding.lead(
          Level.COUNTEREXAMPLE,
          "Your answer is right on all words of up to {length} {length|symbol|symbols}, but wrong"
              + " on a longer word.");
  private static final Finding.Type FINITELY_MANY =
      Finding.help(Level.HINT, "It is wrong on only finitely many words: {words}.");
  private static final Finding.Type TOO_MUCH =
      Finding.help(Level.HINT, "It accepts too much: every word of the language, and others too.");
  private static final Finding.Type TOO_LITTLE =
      Finding.help(
          Level.HINT, "It accepts too little: only words of the language, but not all of them.");
  private static final Finding.Type FOREIGN_DECIDES =
      Finding.review(
          Level.VERDICT,
          Finding.Cause.READING,
          "The answer accepts words with a symbol outside the alphabet, which may be a typing"
              + " slip.");

  private final Construction exercise;
  private final Construct answer;
  private final Dfa language;
  private final Budget budget = new Budget(Limits.HINT_WORK);
  private final List<Finding> patterns = new ArrayList<>();
  private final List<Finding> hints = new ArrayList<>();
  private @Nullable Mismatch mismatch;

  /** {@code language} is the answer's minimal DFA. */
  Diagnosis(Construction exercise, Construct answer, Dfa language) {
    this.exercise = exercise;
    this.answer = answer;
    this.language = language;
    Brief brief = exercise.brief();
    if (!language.alphabet().equals(brief.alphabet())) {
      hints.add(FOREIGN_DECIDES.with());
    }
    if (brief.seal() != null) {
      bySeal(brief, brief.seal());
      return;
    }
    Dfa reference = brief.regular().orElseThrow();
    Word word =
        Equivalence.counterexample(language, reference.over(language.alphabet())).orElseThrow();
    mismatch =
        language.accepts(word)
            ? new Mismatch(language.alphabet(), word, null)
            : new Mismatch(language.alphabet(), null, word);
    try {
      byReference(reference, word);
    } catch (TooLargeException e) {
      // The feedback goes without the rest of it, which changes no verdict.
    }
  }

  @Nullable Mismatch mismatch() {
    return mismatch;
  }

  /** A pattern says more than the counterexample, and goes before it. */
  List<Finding> findings() {
    List<Finding> all = new ArrayList<>(patterns);
    if (mismatch != null) {
      all.add(Math.min(1, all.size()), mismatch.finding(answer));
      mismatch.other(answer).ifPresent(all::add);
    }
    all.addAll(hints);
    return all;
  }

  /** From the words that a seal labels and, after those, from the problem's examples. */
  private void bySeal(Brief brief, Seal seal) {
    Map<Word, Boolean> known = new TreeMap<>();
    List<Word> words =
        seal.labels().isEmpty() ? List.of() : Words.all(brief.alphabet(), seal.labels().length());
    for (int i = 0; i < words.size(); i++) {
      known.put(words.get(i), seal.labels().charAt(i) == '1');
    }
    brief.accepts().forEach(word -> known.put(word, true));
    brief.rejects().forEach(word -> known.put(word, false));
    if (!language.alphabet().equals(brief.alphabet())) {
      Dfa inside = Patterns.everything(brief.alphabet()).over(language.alphabet());
      Words.first(Languages.difference(language, inside, Budget.standard()))
          .ifPresent(word -> known.put(word, false));
    }
    known.entrySet().removeIf(entry -> language.accepts(entry.getKey()) == entry.getValue());
    if (!known.isEmpty()) {
      mismatch =
          new Mismatch(
              language.alphabet(),
              known.keySet().stream().filter(language::accepts).findFirst().orElse(null),
              known.keySet().stream()
                  .filter(word -> !language.accepts(word))
                  .findFirst()
                  .orElse(null));
    } else if (!words.isEmpty()) {
      patterns.add(LONGER_WORD.with("length", words.get(words.size() - 1).length()));
    }
  }

  private void byReference(Dfa reference, Word counterexample) {
    Product product = Product.of(language, reference.over(language.alphabet()), budget);
    Word tooMuch = Words.first(product.accepting((own, right) -> own && !right)).orElse(null);
    Word tooLittle = Words.first(product.accepting((own, right) -> right && !own)).orElse(null);
    mismatch = new Mismatch(language.alphabet(), tooMuch, tooLittle);
    if (!language.alphabet().equals(reference.alphabet())) {
      return;
    }
    Optional<Finding> whole = wholeLanguagePattern(reference);
    whole.ifPresent(patterns::add);
    boolean finite =
        whole.isEmpty() && finitelyMany(product.accepting((own, right) -> own != right).minimal());
    if (answer instanceof Machine machine
        && exercise.form().isDfa()
        && machine.withoutScratch().isDeterministic()) {
      Conflict.find(machine.withoutScratch(), reference, budget)
          .ifPresent(
              found ->
                  hints.add(found.at(machine.indexOf(found.facts().getOrDefault("state", "")))));
    }
    if (whole.isEmpty() && !finite && (tooMuch == null || tooLittle == null)) {
      hints.add((tooLittle == null ? TOO_MUCH : TOO_LITTLE).with());
    }
    // Reversing can blow up, so first see whether the counterexample's mirror image agrees.
    Word mirror = counterexample.reversed();
    if (whole.isEmpty()
        && language.accepts(counterexample) == reference.accepts(mirror)
        && language.accepts(mirror) == reference.accepts(counterexample)
        && Languages.reverse(language, budget).equals(reference)) {
      patterns.add(REVERSED.with());
    }
  }

  private Optional<Finding> wholeLanguagePattern(Dfa reference) {
    if (language.equals(reference.complement())) {
      return Optional.of(COMPLEMENT.with());
    }
    if (language.size() == 1) {
      return Optional.of((language.isAccepting(0) ? ACCEPTS_EVERYTHING : ACCEPTS_NOTHING).with());
    }
    Alphabet alphabet = reference.alphabet();
    int k =
        language.size() == reference.size() ? Math.min(alphabet.size(), MOST_SWAPPABLE_SYMBOLS) : 0;
    for (int x = 0; x < k; x++) {
      for (int y = x + 1; y < k; y++) {
        budget.spend(10 * language.size() * alphabet.size());
        if (swapped(x, y).equals(reference)) {
          return Optional.of(SWAPPED.with("one", alphabet.symbol(x), "other", alphabet.symbol(y)));
        }
      }
    }
    return Optional.empty();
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

  private boolean finitelyMany(Dfa wrong) {
    if (!Words.isFinite(wrong)) {
      return false;
    }
    List<Word> words = Words.first(wrong, MOST_LISTED + 1);
    if (words.equals(List.of(Word.EMPTY))) {
      patterns.add(ONLY_EMPTY_WORD.with());
    } else {
      String listed =
          words.stream().limit(MOST_LISTED).map(language.alphabet()::spell).collect(joining(", "));
      hints.add(FINITELY_MANY.with("words", listed + (words.size() > MOST_LISTED ? ", …" : "")));
    }
    return true;
  }
}
