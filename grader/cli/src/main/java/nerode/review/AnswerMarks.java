package nerode.review;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.automata.TooLargeException;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.text.Sha256;
import nerode.text.UnreadableException;

/**
 * Short fingerprints of what a student handed in, by which an override remembers what it judged.
 */
final class AnswerMarks {
  private AnswerMarks() {}

  /**
   * One for each problem's id, and one for {@link Graded#SUBMISSION}. A problem's covers the text
   * that was graded and the files that were not, since staff may have judged one of those.
   *
   * @param texts the text taken for each problem's id
   */
  static Map<String, String> of(Paper paper, List<Upload> files, Map<String, String> texts) {
    Map<String, String> hashes = new TreeMap<>();
    files.forEach(file -> hashes.merge(file.path(), hash(file), String::concat));
    String ungraded =
        paper.unmatched().stream()
            .map(file -> hashes.getOrDefault(file.file(), ""))
            .sorted()
            .collect(joining());
    Map<String, String> marks = new HashMap<>();
    marks.put(Graded.SUBMISSION, mark(hashes.values().stream().sorted().collect(joining())));
    for (Result result : paper.results()) {
      String text = texts.getOrDefault(result.problem().id(), "").strip();
      marks.put(
          result.problem().id(),
          mark((text.isEmpty() ? hashes.getOrDefault(result.file(), "") : text) + ungraded));
    }
    return marks;
  }

  private static String hash(Upload file) {
    try {
      return Sha256.of(file.content().read());
    } catch (UnreadableException | TooLargeException e) {
      return file.path();
    }
  }

  /** The letter keeps a spreadsheet from taking it for a number. */
  private static String mark(String content) {
    return "x" + Sha256.of(content).substring(0, 10);
  }
}
