package nerode.lms;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;

/** What differs from one LMS to the next. */
interface Lms {
  String name();

  /** Whether this LMS would give a file such a path in its download. */
  boolean claims(String path);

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
    return new Gradebook.Match(gradebook.withId(attempt.student().id()), false);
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

  /** What to watch for when uploading this grade file. */
  default List<String> uploadAdvice(Gradebook.Target target) {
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
