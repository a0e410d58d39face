package nerode.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import nerode.assignment.Assignment;
import nerode.assignment.Problem;
import nerode.exercise.Finding;
import nerode.exercise.Points;
import nerode.grading.Result;
import nerode.submissions.Stray;
import org.jspecify.annotations.Nullable;

/** What staff have to look at, grouped by cause, with the most points at stake first. */
public record Agenda(List<Topic> topics) {
  /**
   * One answer; or with no result, a submission as a whole; or with no student either, a stray
   * file.
   *
   * @param stake the points that a decision could add
   */
  public record Item(
      @Nullable Graded student,
      @Nullable Result result,
      @Nullable Stray stray,
      String reason,
      BigDecimal stake) {}

  public record Topic(String title, List<Item> items) {
    public BigDecimal stake() {
      return items.stream().map(Item::stake).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public String heading() {
      return title + ": " + items.size() + ", with " + Points.withUnit(stake()) + " at stake";
    }
  }

  public static Agenda of(Assignment assignment, List<Graded> all, List<Stray> strays) {
    Map<String, List<Item>> items = new TreeMap<>();
    BiConsumer<String, Item> add =
        (title, item) -> items.computeIfAbsent(title, key -> new ArrayList<>()).add(item);
    BigDecimal one =
        assignment.problems().stream()
            .map(Problem::points)
            .reduce(BigDecimal.ZERO, BigDecimal::max);
    strays.forEach(
        stray ->
            add.accept(
                "Files of no student",
                new Item(
                    null,
                    null,
                    stray,
                    stray.path() + " was not graded: " + stray.reason() + ".",
                    one)));
    for (Graded graded : all) {
      for (Graded.Doubt doubt : graded.doubts()) {
        Result result =
            graded.paper().results().stream()
                .filter(own -> own.problem().id().equals(doubt.problem()))
                .findFirst()
                .orElse(null);
        if (result != null) {
          add.accept(
              title(graded, result),
              new Item(
                  graded,
                  result,
                  null,
                  doubt.reason(),
                  result.problem().points().subtract(graded.points(result).min(result.points()))));
        } else if (graded.student().review().isEmpty()) {
          add.accept(
              title(Finding.Cause.STRAY_FILE, ""),
              new Item(
                  graded,
                  null,
                  null,
                  doubt.reason(),
                  graded.maxPoints().subtract(graded.subtotal())));
        } else {
          add.accept(
              "Doubts about whose work it is, or which attempt",
              new Item(graded, null, null, doubt.reason(), graded.maxPoints()));
        }
      }
    }
    return new Agenda(
        items.entrySet().stream()
            .map(
                topic ->
                    new Topic(
                        topic.getKey(),
                        topic.getValue().stream()
                            .sorted(Comparator.comparing(Item::stake).reversed())
                            .toList()))
            .sorted(Comparator.comparing(Topic::stake).reversed())
            .toList());
  }

  private static String title(Graded graded, Result result) {
    return !graded.staleness(result).isEmpty()
        ? "Decisions that may be out of date"
        : title(
            graded.openFindings(result).stream()
                .map(finding -> finding.type().cause())
                .findFirst()
                .orElse(Finding.Cause.STRAY_FILE),
            result.problem().id());
  }

  private static String title(Finding.Cause cause, String problem) {
    return switch (cause) {
      case UNREAD -> "Answers that could not be read";
      case READING, NONE -> "Answers that can be read in another way";
      case FILES -> "Doubts about which file is the answer";
      case STRAY_FILE -> "Files that were not graded";
      case FORM -> "Doubts about the form";
      case CREDIT -> "Answers too large for partial credit";
      case BOUND -> "Answers checked only up to a bound";
      case MANUAL -> "To grade by hand, " + problem;
    };
  }

  public List<Item> items() {
    return topics.stream().flatMap(topic -> topic.items.stream()).toList();
  }
}
