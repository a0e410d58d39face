package nerode.automata;

import java.util.Optional;

/**
 * A shortcut to the classes of equivalent states. Most DFAs tell their states apart by short words,
 * so a hash of what each state does on all short words finds the classes in a few straight passes.
 *
 * <p>Equivalent states always get one hash. States with one hash are equivalent if their marks
 * agree and their arrows lead to equal hashes again, which is checked; so a collision costs only
 * time.
 */
final class Fingerprints {
  /** Beyond about log log n, which is what random DFAs need, more rounds rarely pay. */
  private static final int SPARE_ROUNDS = 5;

  private Fingerprints() {}

  /** As {@link Hopcroft#blocks}, in O(kn log log n); empty if the shortcut does not work out. */
  static Optional<int[]> blocks(Dfa dfa) {
    int n = dfa.size();
    int bits = 32 - Integer.numberOfLeadingZeros(n);
    int[] hashes = new int[n];
    int[] spare = new int[n];
    for (int q = 0; q < n; q++) {
      hashes[q] = dfa.accepting[q] ? 1 : 0;
    }
    for (int round = SPARE_ROUNDS + 32 - Integer.numberOfLeadingZeros(bits); round > 0; round--) {
      deepen(dfa, hashes, spare);
      int[] older = hashes;
      hashes = spare;
      spare = older;
    }
    int[] blockOf = spare;
    // Open addressing; a slot holds the first state with its hash and mark, plus one.
    int[] slots = new int[2 << bits];
    int probes = 0;
    for (int q = 0; q < n; q++) {
      int slot = hashes[q] >>> (31 - bits);
      while (slots[slot] != 0 && !alike(dfa, hashes, q, slots[slot] - 1)) {
        if (++probes > 4 * n) {
          return Optional.empty();
        }
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] == 0 ? q + 1 : slots[slot];
      blockOf[q] = slots[slot] - 1;
    }
    return isStable(dfa, blockOf) ? Optional.of(blockOf) : Optional.empty();
  }

  private static void deepen(Dfa dfa, int[] hashes, int[] deeper) {
    int[] next = dfa.next;
    int k = dfa.alphabet().size();
    for (int q = 0, arrow = 0; q < hashes.length; q++) {
      int hash = hashes[q] + 1;
      for (int end = arrow + k; arrow < end; arrow++) {
        hash = (Integer.rotateLeft(hash, 13) + hashes[next[arrow]]) * 0x9E3779B1;
      }
      deeper[q] = hash;
    }
  }

  /** Among many states some hashes collide by chance, but then their successors' hardly do. */
  private static boolean alike(Dfa dfa, int[] hashes, int p, int q) {
    boolean same = hashes[p] == hashes[q] && dfa.accepting[p] == dfa.accepting[q];
    for (int a = 0; same && a < dfa.alphabet().size(); a++) {
      same = hashes[dfa.next(p, a)] == hashes[dfa.next(q, a)];
    }
    return same;
  }

  private static boolean isStable(Dfa dfa, int[] blockOf) {
    for (int q = 0; q < blockOf.length; q++) {
      for (int a = 0; blockOf[q] != q && a < dfa.alphabet().size(); a++) {
        if (blockOf[dfa.next(q, a)] != blockOf[dfa.next(blockOf[q], a)]) {
          return false;
        }
      }
    }
    return true;
  }
}
