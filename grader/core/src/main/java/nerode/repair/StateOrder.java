package nerode.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nerode.answer.Machine;
import nerode.answer.Machine.Edge;
import nerode.answer.State;

/**
 * Orders a machine's states by its shape alone, so that a search cut short by its budget ends the
 * same way however they were named or listed. Nearer the start comes first; colour refinement, in
 * which a state's colour is a hash of its neighbours', settles the rest.
 */
final class StateOrder {
  private StateOrder() {}

  /** The same machine with its states, and its edges, in that order. */
  static Machine sorted(Machine machine) {
    int n = machine.size();
    int[] depth = depths(machine);
    int[] colours = new int[n];
    for (int q = 0; q < n; q++) {
      colours[q] = mix(depth[q], machine.states().get(q).accepting() ? 1 : 0);
    }
    refine(machine, colours);
    int[] rank = new int[n];
    Arrays.fill(rank, -1);
    List<State> states = new ArrayList<>();
    while (states.size() < n) {
      int first = -1;
      boolean tied = false;
      for (int q = 0; q < n; q++) {
        if (rank[q] < 0) {
          int order =
              first < 0
                  ? -1
                  : depth[q] != depth[first]
                      ? depth[q] - depth[first]
                      : Integer.compare(colours[q], colours[first]);
          tied = order == 0 || (tied && order > 0);
          first = order < 0 ? q : first;
        }
      }
      rank[first] = states.size();
      states.add(machine.states().get(first));
      if (tied) {
        // Tied states look alike, so any may go first; what hangs on it must then follow suit.
        colours[first] = mix(colours[first], states.size());
        refine(machine, colours);
      }
    }
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : machine.edges()) {
      edges.add(new Edge(rank[edge.from()], edge.word(), rank[edge.to()]));
    }
    Collections.sort(edges);
    return new Machine(machine.alphabet(), states, edges, machine.notes());
  }

  /** Arrows from the start; n for a state that is never reached. */
  private static int[] depths(Machine machine) {
    int[] depth = new int[machine.size()];
    Arrays.fill(depth, machine.size());
    for (int start : machine.starts()) {
      depth[start] = 0;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Edge edge : machine.edges()) {
        if (depth[edge.from()] + 1 < depth[edge.to()]) {
          depth[edge.to()] = depth[edge.from()] + 1;
          changed = true;
        }
      }
    }
    return depth;
  }

  private static void refine(Machine machine, int[] colours) {
    for (int before = 0, now = distinct(colours);
        now > before && now < colours.length;
        now = distinct(colours)) {
      before = now;
      int[] around = new int[colours.length];
      for (Edge edge : machine.edges()) {
        int label = 4 * edge.word().hashCode() + (edge.from() == edge.to() ? 2 : 0);
        around[edge.from()] += mix(colours[edge.to()], label);
        around[edge.to()] += mix(colours[edge.from()], label + 1);
      }
      for (int q = 0; q < colours.length; q++) {
        colours[q] = mix(colours[q], around[q]);
      }
    }
  }

  private static int distinct(int[] colours) {
    int[] sorted = colours.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int i = 1; i < sorted.length; i++) {
      count += sorted[i] == sorted[i - 1] ? 0 : 1;
    }
    return count;
  }

  private static int mix(int x, int y) {
    int hash = (x * 0x9E3779B1 + y + 1) * 0x85EBCA6B;
    hash = (hash ^ hash >>> 15) * 0xC2B2AE35;
    return hash ^ hash >>> 13;
  }
}
