package nerode.automata;

/**
 * Hopcroft's partition refinement (1971), in O(kn log n).
 *
 * <p>Block b is {@code states[first[b]..end[b])}. While a splitter is applied, the states that lead
 * into it are moved to the front of their block, up to {@code marked[b]}. The smaller half of a
 * split gets the next block number, so the blocks still to be used as splitters are a stack.
 */
final class Hopcroft {
  private final int[] states;
  private final int[] position;
  private final int[] blockOf;
  private final int[] first;
  private final int[] end;
  private final int[] marked;
  private final int[] touched;
  private final int[] waiting;
  private int blocks = 1;
  private int touchedCount;
  private int waitingCount;

  private Hopcroft(int n) {
    states = new int[n];
    position = new int[n];
    blockOf = new int[n];
    first = new int[n];
    end = new int[n];
    marked = new int[n];
    touched = new int[n];
    waiting = new int[n];
    for (int q = 0; q < n; q++) {
      states[q] = q;
      position[q] = q;
    }
    end[0] = n;
  }

  /** For each state a number below n, the same exactly for equivalent states. */
  static int[] blocks(Dfa dfa) {
    Hopcroft partition = new Hopcroft(dfa.size());
    for (int q = 0; q < dfa.size(); q++) {
      if (dfa.accepting[q]) {
        partition.mark(q);
      }
    }
    partition.split();
    partition.refine(dfa);
    return partition.blockOf;
  }

  private void refine(Dfa dfa) {
    int n = dfa.size();
    int k = dfa.alphabet().size();
    // The sources of the arrows on a into t form a list that starts at head[t * k + a], plus one.
    int[] head = new int[n * k];
    int[] link = new int[n * k];
    for (int q = 0; q < n; q++) {
      for (int a = 0; a < k; a++) {
        int slot = dfa.next[q * k + a] * k + a;
        link[q * k + a] = head[slot];
        head[slot] = q + 1;
      }
    }
    int[] splitter = new int[n];
    while (waitingCount > 0 && blocks < n) {
      int block = waiting[--waitingCount];
      int size = end[block] - first[block];
      // Marking reorders the splitter's own states, so walk a copy.
      System.arraycopy(states, first[block], splitter, 0, size);
      for (int a = 0; a < k; a++) {
        for (int i = 0; i < size; i++) {
          for (int q = head[splitter[i] * k + a]; q != 0; q = link[(q - 1) * k + a]) {
            mark(q - 1);
          }
        }
        split();
      }
    }
  }

  private void mark(int state) {
    int block = blockOf[state];
    if (end[block] - first[block] == 1) {
      return;
    }
    int front = marked[block]++;
    if (front == first[block]) {
      touched[touchedCount++] = block;
    }
    int displaced = states[front];
    states[position[state]] = displaced;
    position[displaced] = position[state];
    states[front] = state;
    position[state] = front;
  }

  private void split() {
    while (touchedCount > 0) {
      int block = touched[--touchedCount];
      int middle = marked[block];
      if (middle < end[block]) {
        int half = blocks++;
        if (middle - first[block] <= end[block] - middle) {
          first[half] = first[block];
          end[half] = middle;
          first[block] = middle;
        } else {
          first[half] = middle;
          end[half] = end[block];
          end[block] = middle;
        }
        marked[half] = first[half];
        for (int i = first[half]; i < end[half]; i++) {
          blockOf[states[i]] = half;
        }
        waiting[waitingCount++] = half;
      }
      marked[block] = first[block];
    }
  }
}
