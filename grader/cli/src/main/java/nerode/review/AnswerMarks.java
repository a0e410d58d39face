package nerode.review;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nerode.automata.TooLargeException;
import nerode.grading.Grader;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.text.Sha256;
import nerode.text.Text;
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
   * <p>Of an answer that staff grade, it covers every page.
   */
  static Map<String, String> of(Paper paper, List<Upload> files, Grader grader) {
    Map<String, String> texts = grader.texts(files, null);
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
      // The text tells all of a file, unless that has pictures.
      String graded =
          text.isEmpty() || text.contains(Text.PICTURE)
              ? hashes.getOrDefault(result.file(), "")
              : text;
      String pages =
          !result.problem().exercise().isGradedByStaff()
              ? ""
              : grader.candidates(files, result.problem()).stream()
                  .skip(1)
                  .map(file -> hashes.getOrDefault(file, ""))
                  .sorted()
                  .collect(joining());
      marks.put(result.problem().id(), mark(graded + pages + ungraded));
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
