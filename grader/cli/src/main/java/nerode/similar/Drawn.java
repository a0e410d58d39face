package nerode.similar;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.answer.Reading;
import nerode.answer.State;
import nerode.assignment.Problem;
import nerode.automata.TooLargeException;
import nerode.document.Documents;
import nerode.grading.Paper;
import nerode.grading.Result;
import nerode.intake.Upload;
import nerode.submissions.Student;
import nerode.submissions.Unpacker;
import nerode.text.Decoder;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/**
 * Where the states of one answer stand.
 *
 * @param problem null for an earlier term's file whose name fits no one problem
 * @param past whether it is from an earlier term
 */
public record Drawn(
    Student author, boolean past, @Nullable Problem problem, String file, List<Point> places) {
  /** The drawings among a student's graded answers. */
  public static List<Drawn> of(Student student, Paper paper, List<Upload> files) {
    List<Drawn> drawings = new ArrayList<>();
    for (Result result : paper.results()) {
      List<Point> places = result.work() == null ? List.of() : places(result.work().machine());
      if (places.size() > 1
          && files.stream()
              .anyMatch(file -> file.path().equals(result.file()) && isFromAnEditor(file))) {
        drawings.add(new Drawn(student, false, result.problem(), result.file(), places));
      }
    }
    return drawings;
  }

  static List<Point> places(@Nullable Machine machine) {
    Set<Point> places = new LinkedHashSet<>();
    for (State state : machine == null ? List.<State>of() : machine.states()) {
      if (state.position() != null) {
        places.add(state.position());
      }
    }
    return List.copyOf(places);
  }

  /**
   * Editors save XML or JSON, or TikZ that is bare circles. In other TikZ and in DOT, places are
   * typed or computed.
   */
  static boolean isFromAnEditor(Upload file) {
    try {
      byte[] bytes = file.content().read();
      String head = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
      return Text.containsAny(head, "<")
          || head.matches("(?s)[^\\w\\\\%]*[{\\[].*")
          || Decoder.characters(bytes).contains(") circle (3);");
    } catch (UnreadableException | TooLargeException e) {
      return false;
    }
  }

  /** The automaton in a file, if it holds one. */
  public static Optional<Machine> machine(Upload file, Problem problem) {
    try {
      return problem
          .brief()
          .answers()
          .readings(Documents.text(file.content().read()), problem.alphabet(), null, false)
          .stream()
          .limit(1)
          .map(Reading::answer)
          .filter(Machine.class::isInstance)
          .map(Machine.class::cast)
          .findFirst();
    } catch (UnreadableException | RuntimeException e) {
      return Optional.empty();
    }
  }

  /** The automaton, read again from its file. */
  public Optional<Machine> machine(Problem as) {
    return Unpacker.unpack(author.files(), file).stream()
        .flatMap(upload -> machine(upload, as).stream())
        .findFirst();
  }
}
