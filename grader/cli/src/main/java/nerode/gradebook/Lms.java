package nerode.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;

/** What differs from one LMS to the next. */
public interface Lms {
  String name();

  /** Whether this LMS would give a file such a path in its download. */
  boolean claims(String path);

  /** Whether the paths that it claims, taken together, look like its download. */
  default boolean believes(List<String> claimed) {
    return true;
  }

  /**
   * Sorts the files that it claims into attempts.
   *
   * @param knownIds the gradebook's, which settle names that could be cut in two ways
   * @param strays receives the files that belong to no attempt
   */
  List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays);

  /** If not, its submissions may be joined to the export of any other. */
  default boolean hasGradebook() {
    return true;
  }

  /** The sheet as this LMS's gradebook export, if that is what it is. */
  Optional<Gradebook> gradebook(Sheet sheet, ColumnChoice choice);

  /** The rows of its own gradebook that an attempt could belong to. */
  default Gradebook.Match match(Attempt attempt, Gradebook gradebook) {
    return new Gradebook.Match(gradebook.withId(attempt.student().id()));
  }

  /** Whether an attempt carries one person's id, so that with no row it is nobody else's either. */
  default boolean isOfOnePerson(Attempt attempt, Gradebook gradebook) {
    return false;
  }

  /** Whether an attempt may be a group's, whose other members the download does not name. */
  default boolean mayHideGroup(Attempt attempt, Gradebook.Row row) {
    return false;
  }

  /** A gradebook made from the download alone, if the importer would take one. */
  default Optional<Gradebook> gradebookOf(List<Attempt> attempts, String title) {
    return Optional.empty();
  }

  /** The files that bring a student their feedback in the bulk upload; none if it has no route. */
  default List<Entry> feedback(Attempt attempt, Grade grade) {
    return List.of();
  }

  /** Whether feedback on an attempt that fits no row of the gradebook could reach someone else. */
  default boolean mayMisrouteStrangers() {
    return false;
  }

  /** Whether its importer wants every cell of the grade file in quotation marks. */
  default boolean quotesEveryCell() {
    return false;
  }

  /** How to write the grade file that answers an export. */
  default Sheet.Dialect uploadDialect(Sheet.Dialect export) {
    return export;
  }

  /** Whether the export has comments as plain text, though the importer takes them as HTML. */
  default boolean exportsPlainComments() {
    return false;
  }

  /** What to watch for when uploading this grade file; {@code zeros} are its rows with a 0. */
  default List<String> uploadAdvice(Gradebook.Target target, List<Gradebook.Row> zeros) {
    return List.of();
  }

  /** Where to get the export that {@code --gradebook} needs. */
  String exportAdvice();

  /** How to upload grades.csv. */
  String gradesStep();

  /** How to upload feedback.zip. */
  default String feedbackStep() {
    return "";
  }
}
