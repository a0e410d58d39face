package nerode.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import nerode.assignment.Problem;
import nerode.assignment.Wording;
import nerode.feedback.Advice;
import nerode.grading.Result;
import nerode.page.Typesetter;
import nerode.text.RichText;
import nerode.text.Text;

/**
 * Sets each formula once, for pages and for plain text. SnuggleTeX is loaded only when one is met.
 */
public final class Tex {
  public static final Typesetter SETTER =
      tex ->
          Optional.of(set(tex)).filter(set -> set.fault().isEmpty()).map(Snuggle.Setting::mathMl);

  private static final Map<String, Snuggle.Setting> SET = new ConcurrentHashMap<>();

  private Tex() {}

  private static Snuggle.Setting set(String tex) {
    return SET.computeIfAbsent(tex, Snuggle::set);
  }

  /** One of a problem's texts with its mathematics in Unicode. */
  public static String plain(Problem problem, String text) {
    return problem.rich(text).plain(tex -> set(tex).fault().isEmpty() ? set(tex).plain() : tex);
  }

  /** The hint and solution that go with a result, as plain text. */
  static List<String> advice(Result result) {
    List<String> texts = new ArrayList<>();
    for (Advice advice : Advice.of(result)) {
      texts.add(
          advice.heading()
              + ": "
              + (advice.isAnswer() ? advice.text() : plain(result.problem(), advice.text())));
    }
    return texts;
  }

  /** What of a problem's TeX will be shown as it was typed. */
  public static List<String> faults(Problem problem) {
    Wording wording = problem.wording();
    RichText all =
        problem.rich(
            String.join(
                "\n\n",
                wording.title(),
                wording.prompt(),
                wording.hint(),
                problem.exercise().isGradedByStaff() ? wording.solution() : ""));
    List<String> faults = new ArrayList<>();
    for (RichText.Span formula : new LinkedHashSet<>(all.mathematics())) {
      String fault = set(formula.text()).fault();
      if (!fault.isEmpty()) {
        faults.add(
            "the TeX "
                + Text.quote(formula.text())
                + " cannot be set, as "
                + fault
                + "; it is shown as typed");
      }
    }
    List<String> outside =
        all.blocks().stream()
            .filter(block -> block.role() != RichText.Role.VERBATIM)
            .flatMap(block -> block.spans().stream())
            .filter(span -> span.style() == RichText.Style.PROSE)
            .flatMap(
                span ->
                    Pattern.compile("\\\\(?:[A-Za-z]{2,}|[(\\[])").matcher(span.text()).results())
            .map(MatchResult::group)
            .distinct()
            .toList();
    if (!outside.isEmpty()) {
      faults.add("TeX outside a closed $…$ is shown as typed: " + Text.some(outside));
    }
    return faults;
  }
}
