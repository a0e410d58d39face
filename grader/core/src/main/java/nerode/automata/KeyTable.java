package nerode.automata;

/** Numbers distinct int sequences in order of arrival, all stored in one array. */
final class KeyTable {
  private final Ints cells = new Ints();
  private final Ints offsets = new Ints();
  private final Ints hashes = new Ints();

  /** Open addressing; a slot holds a key's number plus one. */
  private int[] slots = new int[32];

  KeyTable() {
    offsets.add(0);
  }

  int size() {
    return hashes.size;
  }

  int length(int number) {
    return offsets.items[number + 1] - offsets.items[number];
  }

  int cell(int number, int position) {
    return cells.items[offsets.items[number] + position];
  }

  /** The number of the first {@code length} cells of {@code key}; a new key gets the next one. */
  int intern(int[] key, int length) {
    int hash = length;
    for (int i = 0; i < length; i++) {
      hash = (hash + key[i]) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = slots[slot] - 1;
      if (hashes.items[number] == hash && matches(number, key, length)) {
        return number;
      }
    }
    if (cells.size + length > Limits.TABLE_CELLS) {
      throw new TooLargeException(Limits.TABLE_CELLS, "cells in its table of subsets");
    }
    for (int i = 0; i < length; i++) {
      cells.add(key[i]);
    }
    offsets.add(cells.size);
    hashes.add(hash);
    slots[slot] = size();
    if (size() * 2 > slots.length) {
      grow();
    }
    return size() - 1;
  }

  private boolean matches(int number, int[] key, int length) {
    boolean same = length(number) == length;
    for (int i = 0; same && i < length; i++) {
      same = cell(number, i) == key[i];
    }
    return same;
  }

  private void grow() {
    slots = new int[slots.length * 4];
    for (int number = 0; number < size(); number++) {
      int slot = hashes.items[number] & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }
}
