package nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import nerode.Samples;
import nerode.answer.Machine;
import nerode.answer.Note;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.exercise.Finding;
import nerode.exercise.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GraderTest {
  private static final String A_THEN_B =
      "start: p\naccept: [p, q]\ntransitions: {p: {a: p, b: q}, q: {b: q}}";
  private static final String GIVEN_DFA =
      "given: {automaton: {start: p, accept: [r, s], transitions: {p: {a: q, b: r}, q: {a: p, b:"
          + " s}, r: {a: r, b: r}, s: {a: r, b: s}, u: {a: u, b: p}}}}";
  private static final String GIVEN_NFA =
      "answer: subset-construction, given: {automaton: {start: q0, accept: [q2], transitions: {q0:"
          + " {a: [q0, q1]}, q1: {ε: q2}, q2: {b: q2}}}}";

  private static void assertGraded(String keys, String answer, String verdict, String told) {
    Result result = Samples.grade(keys, answer.replace("\\n", "\n"));
    assertThat(result.verdict().key() + ": " + Samples.told(result))
        .startsWith(verdict + ":")
        .contains(told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          answer: dfa                 # p: {a: p, b: q}, q: {b: q}                        # correct    # exactly the right words
          answer: minimal-dfa         # p: {a: p, b: q}, q: {b: q}                        # correct    # exactly
          answer: minimal-dfa         # p: {a: p, b: q}, q: {b: q, a: d}, d: {a: d}       # correct    # exactly
          answer: minimal-dfa         # p: {a: p, b: q}, q: {b: q}, u: {}                 # wrong-form # No word leads to u,
          answer: minimal-dfa         # p: {a: p, b: q}, q: {b: q, a: d}, d: {a: e}, e: {} # wrong-form # could be one: d, e.
          max_states: 2               # p: {a: p, b: q}, q: {b: q, a: d}, d: {}           # wrong-form # You drew 3 states, and the limit is 2.
          missing_transitions: error  # p: {a: p, b: q}, q: {b: q}                        # wrong-form # State q has no arrow on "a"
          answer: dfa                 # p: {a: p, a: q, b: q}, q: {b: q}                  # wrong-form # State p has two arrows on "a"
          answer: dfa                 # p: {a: p, ε: q}, q: {b: q}                        # wrong-form # from p to q is an empty move
          answer: nfa                 # p: {a: p, ε: q}, q: {b: q}                        # correct    # exactly
          answer: epsilon-free-nfa    # p: {a: p, ε: q}, q: {b: q}                        # wrong-form # empty move
          answer: regex               # p: {a: p, b: q}, q: {b: q}                        # wrong-form # asks for a regular expression
          answer: dfa                 # p: {a: [p, q]}, q: {b: q}                         # incorrect  # rejects "b"
          answer: dfa                 # p: {a: p, b: q, c: d}, q: {b: q}, d: {}           # correct    # from p to d reads "c"
          answer: dfa                 # p: {a: p, b: q, c: q}, q: {b: q}                  # incorrect  # from p to q reads "c", which is not in the alphabet {a, b}. Your automaton accepts "c"
          """)
  void languageComesFirstAndThenForm(String keys, String rows, String verdict, String told) {
    assertGraded(
        keys + ", reference: {regex: 'a*b*'}",
        "start: p\naccept: [p, q]\ntransitions: {" + rows + "}",
        verdict,
        told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          a|b      # feedback: hint     # a+b         # correct   # + was read as "or".
          aa*b     # feedback: hint     # a+b         # correct   # + was read as "one or more".
          a|b      # regex_plus: repeat # a+b         # incorrect # If + meant "or"
          aa*      # regex_plus: union  # a+          # unreadable # If + meant "one or more"
          b(a|b)(a|b)* # feedback: hint # b(a+b)+     # incorrect # may use + both
          a*       # feedback: hint     # aa*         # incorrect # right on every word but the empty word
          a*       # feedback: hint     # a*b(a|b)*   # incorrect # exactly the complement
          abb*     # feedback: hint     # b*ba        # incorrect # the reverse of the language
          aab*     # feedback: hint     # bba*        # incorrect # You have "a" and "b" the wrong way round
          a*       # feedback: hint     # a*|b|ab     # incorrect # only finitely many words: b, ab.
          a*       # feedback: hint     # a*b*        # incorrect # accepts too much
          a*|bb    # feedback: hint     # (aa)*|b     # incorrect # does not match "a", which is in the language. It also matches "b"
          """)
  void regexesAndPatterns(
      String reference, String keys, String answer, String verdict, String told) {
    assertGraded(
        keys + ", answer: regex, reference: {regex: '" + reference + "'}", answer, verdict, told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          index           # 3                         # correct    # right
          index           # index: 2                  # incorrect  # too few
          index           # 4 classes                 # incorrect  # too many
          index           # 2^2 = 4                   # incorrect  # too many
          index           # 2^1 = 3                   # correct    # more than one answer
          suffix, pair: [a, ab] # a.                  # correct    # right
          index           # 3 or 4                    # correct    # more than one answer
          representatives # a, ab, ba                 # correct    # right
          representatives # {ε, b, ba}                # correct    # right
          representatives # - ""\\n- b\\n- ba         # correct    # right
          representatives # [λ] [b] [ba]              # correct    # right
          representatives # {ε, a, ba}                # incorrect  # No suffix separates ε from "a"
          representatives # a b                       # incorrect  # A class is missing
          representatives # { , b, ba}                # incorrect  # has an empty place
          suffix, pair: [a, ab] # a                   # correct    # right
          suffix, pair: [a, ab] # b                   # incorrect  # "ab" and "abb" are both in the language
          suffix, pair: [a, ab] # None                # incorrect  # There is a suffix
          suffix, pair: [b, bb] # none                # correct    # right
          classes # a*\\na*bb*\\na*bb*a(a|b)*         # correct    # right
          classes # [ε] = a*\\n[b]: a*b+\\nC3: Σ*baΣ* # correct    # one or more
          classes # ["a*", "a*bb*", "Σ*baΣ*"]         # correct    # right
          classes # a*, a*bb*                         # incorrect  # "ba" is in none
          classes # a*, a*b*, Σ*baΣ*                  # incorrect  # ε is in two of your classes
          classes # a*b*, Σ*baΣ*                      # incorrect  # holds both ε and "b", but the suffix "a"
          classes # ε, aa*, a*bb*, Σ*baΣ*             # incorrect  # You put ε and "a" in different classes
          words   # in: ε, ab\\nout: ba               # correct    # right
          words   # {"accepts": ["a"], "rejects": ["ba"]} # correct # right
          words   # ab ∈ L\\nba ∉ L                   # correct    # right
          words   # In: ba; Not in: bab               # incorrect  # but not in it: ba.
          words, min_words: 2 # in: a, a\\nout: ba, bab # incorrect # at least 2 different words
          """)
  void typedAnswersAboutAStarBStar(String kind, String answer, String verdict, String told) {
    assertGraded("reference: {regex: 'a*b*'}, answer: " + kind, answer, verdict, told);
  }

  @Test
  void anEvenNumberOfBsHasIndex2AndNothingSeparatesBFromBbb() {
    assertGraded(
        "reference: {count: {of: b, mod: 2, equals: 0}}, answer: index", "2", "correct", "right");
    assertGraded(
        "reference: {count: {of: b, mod: 2, equals: 0}}, answer: suffix, pair: [b, bbb]",
        "none",
        "correct",
        "right");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          state-partition # {p, q}, {r, s}            # correct    # right
          state-partition # [[q, p], [r, s], [u]]     # correct    # right
          state-partition # p q\\nr s                 # correct    # right
          state-partition # {P,Q},{R,S}               # correct    # right
          marking-table   # pr, ps, qr, qs            # correct    # right
          state-partition # pq | rs                   # correct    # right
          state-partition # {p, q, u}, {r, s}         # incorrect  # You put p and u in one block, but the suffix "b"
          state-partition # {p}, {q}, {r, s}          # incorrect  # You put p and q in different blocks
          state-partition # {p, q}, {r}               # incorrect  # you left out s
          state-partition # {p, q}, {r, s, z}         # unreadable # does not name states
          marking-table # (p, r), (p, s), (q, r), (s, q) # correct # right
          marking-table # q | -\\nr | x | x\\ns | x | x | =\\n  | p | q | r # correct # right
          marking-table # ,p,q,r\\nq,,,\\nr,0,0,\\ns,0,0, # correct # right
          marking-table # `   p  q  r\\nq\\nr  x  x\\ns  x  x` # correct # right
          marking-table # `   q  r  s\\np     x  x\\nq     x  x\\nr` # correct # right
          marking-table # ,p,q,r\\nq,x,,\\nr,x,x,\\ns,x,, # incorrect # (p, q) should not be marked: no suffix separates the two states. 1 more cell is wrong.
          """)
  void answersAboutAGivenDfa(String kind, String answer, String verdict, String told) {
    assertGraded("answer: " + kind + ", " + GIVEN_DFA, answer, verdict, told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          δ a b\\n->{q0} {q0,q1,q2} ∅\\n*{q0,q1,q2} {q2,q1,q0} {q2}\\n*{q2} ∅ {q2}\\n∅ ∅ ∅ # correct # exactly
          δ a b\\n->q0 q0q1q2 -\\n*q0q1q2 q0q1q2 q2\\n*q2 - q2\\nq1 - -                    # correct # exactly
          start: {q0}\\naccept: [{q0,q1,q2}, {q2}]\\ntransitions:\\n  {q0}: {a: {q0,q1,q2}}\\n  {q0,q1,q2}: {a: {q0,q1,q2}, b: {q2}}\\n  {q2}: {b: {q2}} # correct # exactly
          δ a b\\n->{q0} {q0,q1} -\\n{q0,q1} {q0,q1} -          # incorrect  # From {q0} on "a" you go to {q0,q1}, which lacks its ε-closure
          δ a b\\n->A B -\\n*B B C\\n*C - C                     # wrong-form # state A is not a set of the given NFA's states
          start: {q0}\\naccept: []\\ntransitions: {{q0}: {a: {q0,q1,q2}}} # incorrect # Arrows lead to {q0,q1,q2}, which has no row
          """)
  void theSubsetConstruction(String answer, String verdict, String told) {
    assertGraded(GIVEN_NFA, answer, verdict, told);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          reference: {regex: 'a*b*'}, answer: representatives # a, b                # 4
          reference: {regex: 'a*b*'}, answer: representatives # ε, a, aa, b, bb, ba # 0
          reference: {regex: 'a*b*'}, answer: classes         # a*, a*bb*           # 5.33
          reference: {regex: 'a*b*'}, answer: words           # in: a, ba\\nout: bab # 4
          reference: {regex: 'a*b*'}, answer: index           # 2                   # 0
          reference: {regex: 'a*b*'}, answer: dfa             # a*b*                # 4
          given: {regex: 'a*b*'}, answer: dfa                 # a*b*                # 0
          reference: {regex: 'a*b*'}, answer: regex, mistakes: [{language: {regex: 'b*a*'}, message: m, points: 2.5}] # b*a* # 2.5
          """)
  void partialCreditOfOtherKinds(String keys, String answer, BigDecimal points) {
    assertThat(Samples.grade("partial_credit: true, " + keys, answer.replace("\\n", "\n")).points())
        .isEqualByComparingTo(points);
  }

  @Test
  void withoutPartialCreditAWrongAnswerEarnsNothing() {
    assertThat(Samples.grade("reference: {regex: 'a*bb*'}", A_THEN_B).points()).isZero();
  }

  @Test
  void eachLevelTellsExactlyThisMuch() {
    String answer =
        "start: q0\naccept: [q0, q1]\ntransitions: {q0: {a: q1, b: q1}, q1: {a: q1, b: q1}}";
    Function<String, Result> at =
        level -> Samples.grade("feedback: " + level + ", reference: {regex: 'ε|aΣ*'}", answer);
    assertThat(Samples.told(at.apply("verdict")))
        .isEqualTo("The language of your automaton is not the one asked for.");
    assertThat(at.apply("verdict").forStudent().mismatch()).isNull();
    assertThat(Samples.told(at.apply("counterexample")))
        .isEqualTo("Your automaton accepts \"b\", which is not in the language.");
    assertThat(at.apply("counterexample").forStudent().repair()).isNull();
    String hints =
        "Your answer accepts every word. Your automaton accepts \"b\", which is not in the"
            + " language. \"a\" and \"b\" both lead to your state q1, but \"a\" must be accepted"
            + " and \"b\" rejected. No choice of accepting states fixes that. 1 edit makes it"
            + " right. Look at state q0.";
    assertThat(Samples.told(at.apply("hint"))).isEqualTo(hints);
    assertThat(Samples.told(at.apply("solution")))
        .isEqualTo(hints + " Remove the arrow from q0 to q1 on \"b\".");
  }

  @Property(tries = 200, seed = "1")
  void theConflictIsTheShortestThereIs(@ForAll long seed) {
    Random random = new Random(seed);
    Dfa reference = Samples.dfa(random, Samples.AB, 3);
    Dfa answer = Samples.dfa(random, Samples.AB, 2);
    int shortest = Integer.MAX_VALUE;
    for (Word u : Samples.words(Samples.AB, 5)) {
      for (Word v : Samples.words(Samples.AB, u.length())) {
        for (Word z :
            answer.run(u) == answer.run(v) ? Samples.words(Samples.AB, 1) : List.<Word>of()) {
          shortest =
              reference.accepts(u.concat(z)) != reference.accepts(v.concat(z))
                  ? Math.min(shortest, u.length() + v.length() + z.length())
                  : shortest;
        }
      }
    }
    assertThat(
            Samples.grade(Samples.reference(reference), Samples.yaml(Machine.of(answer)))
                .findings(Finding.Role.HELP)
                .stream()
                .filter(finding -> finding.facts().containsKey("suffix"))
                .mapToInt(
                    finding ->
                        (finding.facts().get("one")
                                + finding.facts().get("other")
                                + finding.facts().get("suffix"))
                            .replace("ε", "")
                            .length())
                .findFirst()
                .orElse(Integer.MAX_VALUE))
        .isEqualTo(shortest);
  }

  @Test
  void aMissingStartIsReviewedOnlyIfSomeStartWouldDo() {
    String answer = A_THEN_B.replace("start: p\n", "");
    assertGraded("reference: {regex: 'a*b*'}", answer, "unreadable", "If p were the start state");
    assertThat(Samples.grade("reference: {regex: 'ab'}", answer).findings(Finding.Role.REVIEW))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Note.Kind.class)
  void everyNoteHasASentenceThatKeepsFactsAsText(Note.Kind kind) {
    assertThat(
            new Note(kind, Collections.nCopies(6, "`0`{1}"))
                .sentence()
                .text()
                .replace("`0`{1}", "x."))
        .doesNotContain("{", "`")
        .matches(".*[.?]");
  }

  @Test
  void anEmptyCellIsNamedByItsStateAndSymbol() {
    assertGraded(
        "reference: {regex: a}",
        "    a  b\n->p    q\n*q  -  -",
        "incorrect",
        "The row of p has nothing under \"a\"");
  }

  @Test
  void anAutomatonInNoKnownFormatIsShownOneThatIsRead() {
    String keys = "reference: {regex: 'b*aa*'}";
    Result refused = Samples.grade(keys, "Two circles with\nan arrow between them");
    assertThat(refused.verdict()).isEqualTo(Verdict.UNREADABLE);
    String example = refused.findings(Finding.Role.HELP).get(0).facts().get("example");
    assertGraded(keys, example, "correct", "exactly");
  }
}
