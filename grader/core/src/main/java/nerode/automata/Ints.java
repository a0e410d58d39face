package nerode.automata;

import java.util.Arrays;

/** A growing list of ints, without boxing. */
final class Ints {
  int[] items = new int[16];
  int size;

  void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, size * 2);
    }
    items[size++] = value;
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
