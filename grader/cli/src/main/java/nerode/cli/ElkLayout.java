package nerode.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.answer.Machine;
import nerode.answer.Point;
import nerode.diagram.ColumnLayout;
import nerode.diagram.Layout;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * ELK's layered layout. ELK is slow to load, so that waits for the first automaton that needs it.
 */
final class ElkLayout implements Layout {
  /** Beyond this ELK takes seconds, and no layout is readable anyway. */
  private static final int MOST_LINKS = 150;

  private static final double SIZE = 42;
  private static final double GAP = 60;

  /** ELK's padding, and our margin. */
  private static final double FIRST_COLUMN = 12 + 60;

  /** Students' answers share few shapes. A shape is its size, then the ends of each link. */
  private final Map<List<Integer>, List<Point>> byShape = new ConcurrentHashMap<>();

  @Override
  public List<Point> place(Machine machine) {
    // Numbered in the order of the simple layout, arrows mostly point forward.
    List<Point> columns = new ColumnLayout().place(machine);
    List<Integer> order =
        IntStream.range(0, machine.size())
            .boxed()
            .sorted(
                Comparator.comparing((Integer q) -> columns.get(q).x())
                    .thenComparing(q -> columns.get(q).y()))
            .toList();
    int n = machine.size();
    Set<Integer> links = new TreeSet<>();
    for (Machine.Edge edge : machine.edges()) {
      int from = order.indexOf(edge.from());
      int to = order.indexOf(edge.to());
      if (from != to) {
        links.add(Math.min(from, to) * n + Math.max(from, to));
      }
    }
    if (n <= 2 || links.size() > MOST_LINKS) {
      return columns;
    }
    List<Point> placed =
        byShape.computeIfAbsent(
            Stream.concat(Stream.of(n), links.stream()).toList(), shape -> Engine.layOut(n, links));
    return IntStream.range(0, n).mapToObj(q -> placed.get(order.indexOf(q))).toList();
  }

  @Override
  public boolean mayHavePlaced(List<Point> places) {
    return places.stream()
        .anyMatch(
            one ->
                one.x() == FIRST_COLUMN
                    || places.stream().anyMatch(other -> other.x() - one.x() == SIZE + GAP));
  }

  private static final class Engine {
    static {
      LayoutMetaDataService.getInstance()
          .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    /** ELK keeps some state in static fields, so one layout runs at a time. */
    static synchronized List<Point> layOut(int n, Set<Integer> links) {
      ElkNode graph = ElkGraphUtil.createGraph();
      graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
      graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
      graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 75.0);
      graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 40.0);
      graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 75.0);
      graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, GAP);
      List<ElkNode> nodes = new ArrayList<>();
      for (int q = 0; q < n; q++) {
        nodes.add(ElkGraphUtil.createNode(graph));
        nodes.get(q).setDimensions(SIZE, SIZE);
      }
      links.forEach(
          link -> ElkGraphUtil.createSimpleEdge(nodes.get(link / n), nodes.get(link % n)));
      new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
      return nodes.stream()
          .map(node -> new Point(Math.round(node.getX()) + 60.0, Math.round(node.getY()) + 80.0))
          .toList();
    }
  }
}
