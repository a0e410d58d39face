package nerode.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.Point;

/**
 * A column for each distance from the start, with states beside those they are reached from. It
 * needs no library, and reads well up to about a dozen states.
 */
public final class ColumnLayout implements Layout {
  private static final double COLUMN = 125;
  private static final double ROW = 115;

  @Override
  public List<Point> place(Machine machine) {
    List<List<Integer>> successors = new ArrayList<>();
    machine.states().forEach(state -> successors.add(new ArrayList<>()));
    for (Edge edge : machine.edges()) {
      successors.get(edge.from()).add(edge.to());
    }
    int[] column = new int[machine.size()];
    int[] row = new int[machine.size()];
    int[] height = new int[machine.size() + 1];
    Arrays.fill(column, -1);
    List<Integer> roots = new ArrayList<>(machine.starts());
    IntStream.range(0, machine.size()).forEach(roots::add);
    Deque<Integer> queue = new ArrayDeque<>();
    for (int root : roots) {
      if (column[root] < 0) {
        column[root] = 0;
        queue.add(root);
      }
      while (!queue.isEmpty()) {
        int q = queue.remove();
        row[q] = height[column[q]]++;
        for (int next : successors.get(q)) {
          if (column[next] < 0) {
            column[next] = column[q] + 1;
            queue.add(next);
          }
        }
      }
    }
    int tallest = Arrays.stream(height).reduce(1, Math::max);
    return IntStream.range(0, machine.size())
        .mapToObj(
            q ->
                new Point(
                    60 + column[q] * COLUMN,
                    80 + (row[q] + (tallest - height[column[q]]) / 2.0) * ROW))
        .toList();
  }
}
