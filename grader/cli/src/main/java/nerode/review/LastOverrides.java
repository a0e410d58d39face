package nerode.review;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import nerode.text.Text;

/**
 * What the last run into a folder took from an overrides file. It only ever leads to warnings, so
 * the reports do not depend on it.
 */
public final class LastOverrides {
  public static final String FILE = ".nerode-overrides";

  private final String file;

  /** Each row as its subject and points, with the mark of the answer it was first used on. */
  private final Map<String, String> rows = new LinkedHashMap<>();

  /** {@code text} is what {@link #update} returned in the last run; empty if that had none. */
  public LastOverrides(String text) {
    List<String> lines = text.lines().toList();
    file = lines.isEmpty() ? "" : lines.get(0);
    for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
      int tab = line.indexOf('\t');
      rows.put(line.substring(tab + 1), line.substring(0, Math.max(tab, 0)));
    }
  }

  /** Warns of what has changed since, and returns the text to keep for the next run. */
  public String update(Overrides now, List<Graded> all, Consumer<String> warn) {
    Map<String, Graded> byId = new HashMap<>();
    all.forEach(graded -> byId.put(graded.student().id(), graded));
    StringBuilder text = new StringBuilder(oneLine(now.file) + "\n");
    Set<String> subjects = new HashSet<>();
    now.lines.forEach(
        (subject, line) -> {
          Adjustment change = line.adjustment();
          String name = oneLine(subject.student() + subject.group() + " " + subject.problem());
          String key = name + "\t" + change.points();
          Graded graded = byId.get(subject.student());
          String mark = graded == null ? "" : graded.mark(subject.problem());
          // A row that was typed by hand has no mark of its own.
          String first = change.answer().isEmpty() ? rows.getOrDefault(key, mark) : mark;
          if (!first.equals(mark)) {
            warn.accept(
                line.place()
                    + subject.student()
                    + ", "
                    + subject.problem()
                    + ": the answer has changed since this row was first used. Check that its"
                    + " points still hold.");
          }
          subjects.add(name);
          text.append(first).append('\t').append(key).append('\n');
        });
    List<String> dropped =
        rows.keySet().stream()
            .map(key -> Text.split(key, '\t').get(0))
            .filter(name -> !subjects.contains(name))
            .toList();
    if (!dropped.isEmpty() && !file.equals(oneLine(now.file))) {
      warn.accept(
          "The last run into this folder used "
              + file
              + ", and this one does not, so "
              + (dropped.size() == 1 ? "1 override is" : dropped.size() + " overrides are")
              + " gone: "
              + Text.some(dropped)
              + (now.file.isEmpty() ? ". To keep them, add --overrides " + file : "."));
    }
    return now.lines.isEmpty() ? "" : text.toString();
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\t\\r\\n]", " ");
  }
}
