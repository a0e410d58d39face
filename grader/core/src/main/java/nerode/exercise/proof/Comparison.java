package nerode.exercise.proof;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Construct;
import nerode.answer.Formula;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Brief;
import nerode.exercise.Evidence;
import nerode.exercise.Finding;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Mismatch;
import nerode.exercise.Verdict;
import nerode.language.set.Language;
import nerode.text.UnreadableException;

/** Compares an automaton or regex with a language that has no DFA, word by word. */
final class Comparison {
  private static final int MOST_WORDS = 20_000;
  private static final int LONGEST = 400;

  private static final Finding.Type AGREES =
      Finding.lead(
          Level.VERDICT,
          "Your answer is right on all words of up to {length} symbols, and on longer ones along"
              + " its loops. That is as far as it was checked.");
  private static final Finding.Type WRONG =
      Finding.summary("The language of your answer is not the one asked for.");
  private static final Finding.Type SEE =
      Finding.review(
          Level.STAFF,
          Finding.Cause.BOUND,
          "The answer agrees with the set on all words of up to {length} symbols, but the set is"
              + " not known to be regular. It is listed once for its whole group.");

  private Comparison() {}

  static Judgement judge(Construct answer, Brief brief, Budget budget) throws UnreadableException {
    Dfa own =
        answer instanceof Machine machine
            ? machine.requireStart().language(brief.alphabet(), budget)
            : ((Formula) answer).parse().language(budget);
    Language language = brief.reference();
    if (language == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    if (!own.alphabet().equals(brief.alphabet())) {
      throw new UnreadableException(
          "an arrow reads a symbol that is not in the alphabet " + brief.alphabet(), 0);
    }
    List<Word> words =
        Words.all(
            brief.alphabet(),
            brief.alphabet().size() == 1
                ? LONGEST + 2 * Math.min(own.size(), LONGEST)
                : MOST_WORDS);
    int length = words.get(words.size() - 1).length() - 1;
    Word wrong =
        Stream.concat(words.stream(), loops(own, language))
            .filter(word -> own.accepts(word) != language.contains(word, budget))
            .findFirst()
            .orElse(null);
    Evidence evidence =
        new Evidence(
            answer instanceof Machine machine ? machine.size() : 0,
            own.size(),
            Evidence.group(own.table()),
            wrong == null
                ? null
                : new Mismatch(
                    own.alphabet(),
                    own.accepts(wrong) ? wrong : null,
                    own.accepts(wrong) ? null : wrong),
            null,
            null);
    Judgement judgement =
        evidence.mismatch() != null
            ? Judgement.incorrect(evidence.mismatch().finding(answer), WRONG.with()).with(evidence)
            : Judgement.of(Verdict.CORRECT)
                .with(AGREES.with("length", length), SEE.with("length", length))
                .with(evidence.bounded());
    return answer instanceof Machine machine ? judgement.noting(machine.notes()) : judgement;
  }

  /**
   * Words of two or three long runs, and those through each state: they expose a machine that
   * counts only so far.
   */
  private static Stream<Word> loops(Dfa own, Language language) {
    int far = (int) Math.min(Math.max(own.size() + 1L, language.largestConstant() + 2), LONGEST);
    int k = Math.min(own.alphabet().size(), 4);
    Words.Access access = Words.access(own);
    List<Word> shapes =
        Words.all(
            Alphabet.of(own.alphabet().symbols().subList(0, k)),
            1 + k + k * k + (k < 3 ? 0 : k * k * k));
    Stream<Word> runs =
        IntStream.rangeClosed(1, far)
            .boxed()
            .flatMap(
                n ->
                    shapes.stream()
                        .map(
                            shape ->
                                Word.of(
                                    IntStream.range(0, shape.length() * n)
                                        .map(i -> shape.at(i / n))
                                        .toArray())));
    return Stream.concat(
        runs,
        IntStream.range(0, Math.min(own.size(), LONGEST))
            .mapToObj(q -> access.to(q).concat(Words.first(own.startingAt(q)).orElse(Word.EMPTY))));
  }
}
