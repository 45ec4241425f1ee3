package dev.platen.functions.internal.regex;

import java.util.Arrays;

/** An immutable set of code points, as ranges in order. */
final class CharacterSet {
  private static final int END = Character.MAX_CODE_POINT + 1;

  /** Each range's first code point, and then the one after its last. */
  private final int[] edges;

  private CharacterSet(int[] edges) {
    this.edges = edges;
  }

  /**
   * Reads numbers between spaces: how many code points are left out, how many are in, and so on.
   */
  static CharacterSet parse(String lengths) {
    String[] words = lengths.split(" ", -1);
    int[] edges = new int[words.length];
    for (int i = 0; i < edges.length; i++) {
      edges[i] = (i == 0 ? 0 : edges[i - 1]) + Integer.parseInt(words[i]);
    }
    return new CharacterSet(edges);
  }

  int ranges() {
    return edges.length / 2;
  }

  int first(int range) {
    return edges[2 * range];
  }

  int last(int range) {
    return edges[2 * range + 1] - 1;
  }

  CharacterSet complement() {
    int[] outer = new int[edges.length + 2];
    System.arraycopy(edges, 0, outer, 1, edges.length);
    outer[outer.length - 1] = END;
    int from = outer[1] == 0 ? 2 : 0;
    int to = outer[outer.length - 2] == END ? outer.length - 2 : outer.length;
    return new CharacterSet(Arrays.copyOfRange(outer, from, to));
  }
}
