package nerode.automata;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sequence of symbols, each given by its position in an {@link Alphabet}. */
public final class Word implements Comparable<Word> {
  public static final Word EMPTY = new Word(new int[0]);

  private final int[] symbols;

  private Word(int[] symbols) {
    this.symbols = symbols;
  }

  public static Word of(int... symbols) {
    return new Word(symbols.clone());
  }

  public static Word of(List<Integer> symbols) {
    return new Word(symbols.stream().mapToInt(Integer::intValue).toArray());
  }

  /** Reads a word off the parent links of a search tree, whose root has parent -1. */
  static Word trace(int node, int[] parent, int[] symbol) {
    int length = 0;
    for (int at = node; parent[at] >= 0; at = parent[at]) {
      length++;
    }
    int[] symbols = new int[length];
    for (int at = node; parent[at] >= 0; at = parent[at]) {
      symbols[--length] = symbol[at];
    }
    return new Word(symbols);
  }

  public int length() {
    return symbols.length;
  }

  public boolean isEmpty() {
    return symbols.length == 0;
  }

  /** The symbol at a position, counted from 0. */
  public int at(int position) {
    return symbols[position];
  }

  public Word append(int symbol) {
    return concat(of(symbol));
  }

  public Word concat(Word suffix) {
    int[] both = Arrays.copyOf(symbols, length() + suffix.length());
    System.arraycopy(suffix.symbols, 0, both, length(), suffix.length());
    return new Word(both);
  }

  public Word reversed() {
    int[] mirror = new int[length()];
    for (int i = 0; i < mirror.length; i++) {
      mirror[i] = symbols[mirror.length - 1 - i];
    }
    return new Word(mirror);
  }

  /** Shortlex order: shorter words first, then by the alphabet's order. */
  @Override
  public int compareTo(Word other) {
    int order = length() - other.length();
    for (int i = 0; order == 0 && i < length(); i++) {
      order = symbols[i] - other.symbols[i];
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word && Arrays.equals(symbols, word.symbols);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(symbols);
  }

  @Override
  public String toString() {
    return Arrays.toString(symbols);
  }
}
