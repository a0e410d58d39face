package nerode.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.Samples;
import nerode.assignment.Assignment;
import nerode.exercise.Finding;
import nerode.grading.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The answers in typed.txt. A line "@@ keys" starts a problem, and "== verdict" an answer. After
 * the verdict, ? says that the answer is listed for review, and any text must be told to the
 * student.
 */
class TypedTest {
  static List<Arguments> answers() throws IOException {
    List<Arguments> answers = new ArrayList<>();
    try (InputStream in = TypedTest.class.getResourceAsStream("typed.txt")) {
      String keys = "";
      for (Matcher found =
              Pattern.compile("(?ms)^@@ ([^\n]*)|^== ([\\w?-]+) ?([^\n]*)\n(.*?)(?=^== |^@@ |\\z)")
                  .matcher(new String(in.readAllBytes(), UTF_8));
          found.find(); ) {
        if (found.group(1) != null) {
          keys = found.group(1);
        } else {
          answers.add(Arguments.of(found.group(4), keys, found.group(2), found.group(3)));
        }
      }
    }
    return answers;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("answers")
  void isReadAsMeantOrListed(String text, String keys, String verdict, String told) {
    Result result = Samples.grade(keys, text);
    assertThat(
            result.verdict().key()
                + (result.findings(Finding.Role.REVIEW).isEmpty() ? "" : "?")
                + ": "
                + Samples.told(result))
        .startsWith(verdict + ":")
        .contains(told);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("answers")
  void noMutationBreaksAReader(String text, String keys, String verdict, String told) {
    Random random = new Random(text.hashCode());
    Assignment assignment = Samples.assignment(Samples.source(keys));
    for (int round = 0; round < 25; round++) {
      String mutant = Samples.mutant(text, random);
      assertThat(Samples.told(Samples.grade(assignment, mutant)))
          .as(mutant)
          .doesNotContain("Nerode itself failed");
    }
  }
}
