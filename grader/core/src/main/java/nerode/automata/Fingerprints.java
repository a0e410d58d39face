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
  /** Rounds come in batches of about log log n, which is what random DFAs need. */
  private static final int SPARE_ROUNDS = 2;

  private Fingerprints() {}

  /** As {@link Hopcroft#blocks}, in O(kn log n); empty if the shortcut does not work out. */
  static Optional<int[]> blocks(Dfa dfa) {
    int n = dfa.size();
    int bits = bitLength(n);
    int[] hashes = new int[n];
    int[] spare = new int[n];
    int accepting = 0;
    for (int q = 0; q < n; q++) {
      hashes[q] = dfa.accepting[q] ? 1 : 0;
      accepting += hashes[q];
    }
    int rounds = bitLength(bits) + SPARE_ROUNDS;
    // Where hardly any state has the rarer mark, short words lead few states to it.
    if (Math.min(accepting, n - accepting) < n >> rounds) {
      return Optional.empty();
    }
    // Another batch pays only while the groups grow exponentially with the length of the words.
    for (long before = 2; ; ) {
      for (int round = 0; round < rounds; round++) {
        deepen(dfa, hashes, spare);
        int[] older = hashes;
        hashes = spare;
        spare = older;
      }
      int groups = group(dfa, hashes, bits, spare);
      if (groups > 0 && isStable(dfa, spare)) {
        return Optional.of(spare);
      }
      if (groups < before << (rounds / 2)) {
        return Optional.empty();
      }
      before = groups;
    }
  }

  private static int bitLength(int number) {
    return 32 - Integer.numberOfLeadingZeros(number);
  }

  /**
   * Gives each state the first one that looks like it, and counts the groups; 0 if that takes too
   * many probes.
   */
  private static int group(Dfa dfa, int[] hashes, int bits, int[] blockOf) {
    int n = dfa.size();
    // Open addressing; a slot holds the first state with its hash and mark, plus one.
    int[] slots = new int[2 << bits];
    int probes = 0;
    int groups = 0;
    for (int q = 0; q < n; q++) {
      int slot = hashes[q] >>> (31 - bits);
      while (slots[slot] != 0 && !alike(dfa, hashes, q, slots[slot] - 1)) {
        if (++probes > 4 * n) {
          return 0;
        }
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        slots[slot] = q + 1;
        groups++;
      }
      blockOf[q] = slots[slot] - 1;
    }
    return groups;
  }

  private static void deepen(Dfa dfa, int[] hashes, int[] deeper) {
    int[] next = dfa.next;
    int k = dfa.alphabet().size();
    // Two symbols at a time, since short inner loops cost more than the work in them.
    int[] sofar = hashes;
    for (int a = 0; a < k; a += 2) {
      int b = Math.min(a + 1, k - 1);
      for (int q = 0; q < hashes.length; q++) {
        deeper[q] = mix(mix(sofar[q] + 1, hashes[next[q * k + a]]), hashes[next[q * k + b]]);
      }
      sofar = deeper;
    }
  }

  private static int mix(int hash, int value) {
    return (Integer.rotateLeft(hash, 13) + value) * 0x9E3779B1;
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
