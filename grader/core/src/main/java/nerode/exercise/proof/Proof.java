package nerode.exercise.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.answer.Construct;
import nerode.answer.Reading;
import nerode.automata.Budget;
import nerode.exercise.Brief;
import nerode.exercise.Exercise;
import nerode.exercise.Finding;
import nerode.exercise.Input;
import nerode.exercise.Judgement;
import nerode.exercise.Level;
import nerode.exercise.Score;
import nerode.exercise.Sealer;
import nerode.exercise.Verdict;
import nerode.exercise.Work;
import nerode.language.set.Language;
import nerode.text.Latex;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * A problem that takes an argument and, if it leaves open whether the language is regular, an
 * automaton or regex.
 */
final class Proof implements Exercise<Argument> {
  private static final int MOST_REMEMBERED = 2_000;

  private static final Finding.Type OTHER_KIND =
      Finding.lead(Level.VERDICT, "Your argument holds, but this problem asks for {wanted}.");
  private static final Finding.Type FOR_PROOF =
      Finding.score(
          "Partial credit: {points} × {max} × {part}/{whole} = {earned}, for a right argument of"
              + " the other kind.");

  private final ProofKind kind;
  private final Brief brief;

  /** What judges an automaton or regex if the language is regular. */
  private final @Nullable Exercise<Construct> construction;

  /** Many students give the same argument. What is kept here never changes a result. */
  private final Map<Argument, Judgement> judged = new HashMap<>();

  Proof(ProofKind kind, Brief brief, @Nullable Exercise<Construct> construction) {
    this.kind = kind;
    this.brief = brief;
    this.construction = construction;
  }

  @Override
  public String task() {
    String fooling = "a fooling set, as \"family:\" with the index i and \"suffix:\" with i and j";
    String pumping =
        "a pumping argument, as \"word:\" with p and \"pump:\" with how often y is repeated";
    return switch (kind) {
      case FOOLING_SET -> "Give " + fooling + ".";
      case PUMPING -> "Give " + pumping + ".";
      case NON_REGULAR -> "Give " + fooling + "; or " + pumping + ".";
      case REGULAR_OR_NOT ->
          "If the language is regular, give an automaton or a regular expression. If not, give "
              + fooling
              + "; or "
              + pumping
              + ".";
    };
  }

  @Override
  public Input input() {
    List<String> fields =
        List.of("family", "suffix", "word", "pump")
            .subList(kind == ProofKind.PUMPING ? 2 : 0, kind == ProofKind.FOOLING_SET ? 2 : 4);
    return new Input(
        kind == ProofKind.REGULAR_OR_NOT ? Input.Type.FIELDS_OR_CANVAS : Input.Type.FIELDS,
        kind == ProofKind.PUMPING ? "word: x^(2p) y\npump: 3" : "family: x^(2i) y\nsuffix: y^(i+j)",
        fields);
  }

  @Override
  public List<Reading<Argument>> read(String text) throws UnreadableException {
    boolean drawn = text.stripLeading().startsWith("<") || Latex.hasPicture(text);
    if (kind != ProofKind.REGULAR_OR_NOT
        || (!drawn && new ArgumentReader(text, brief.alphabet()).isArgument())) {
      return new ArgumentReader(text, brief.alphabet()).read();
    }
    return brief.answers().readings(text, brief.alphabet(), brief.settings().plus(), false).stream()
        .map(reading -> reading.<Argument>with(new Argument.Built(reading.answer())))
        .toList();
  }

  @Override
  public Judgement judge(Argument argument, Budget budget) throws UnreadableException {
    Language language = brief.reference();
    if (argument instanceof Argument.Built built) {
      return construction != null
          ? construction.judge(built.construct(), budget)
          : Comparison.judge(built.construct(), brief, budget);
    }
    if (language == null) {
      return Judgement.of(Verdict.UNCHECKED);
    }
    Judgement judgement;
    synchronized (judged) {
      judgement = judged.get(argument);
    }
    if (judgement == null) {
      judgement = new Referee(brief, language).judge(argument, budget);
      synchronized (judged) {
        if (judged.size() < MOST_REMEMBERED) {
          judged.put(argument, judgement);
        }
      }
    }
    boolean otherKind =
        kind == (argument instanceof Argument.Fooling ? ProofKind.PUMPING : ProofKind.FOOLING_SET);
    if (!otherKind) {
      return judgement;
    }
    return judgement.verdict() != Verdict.CORRECT
        ? judgement
            .keeping(finding -> finding.type().role() != Finding.Role.SCORE)
            .earning(Score.NONE)
        : Judgement.of(Verdict.WRONG_FORM)
            .with(
                OTHER_KIND.with(
                    "wanted", kind == ProofKind.PUMPING ? "the pumping lemma" : "a fooling set"))
            .with(judgement.evidence())
            .earning(Score.share(brief, 1, 2, FOR_PROOF));
  }

  @Override
  public Work show(Argument argument, String text) {
    return argument instanceof Argument.Built built ? Work.of(built.construct()) : Work.of(text);
  }

  @Override
  public Optional<String> model() {
    return construction == null ? Optional.empty() : construction.model();
  }

  /** The prompt gives the language anyway; but whether it is regular must stay open. */
  @Override
  public Map<String, String> packFields(Sealer sealer) {
    return isSealable() && brief.reference() != null
        ? Map.of("reference", brief.reference().yaml())
        : Map.of();
  }

  @Override
  public boolean isSealable() {
    return kind != ProofKind.REGULAR_OR_NOT;
  }
}
