package dev.platen.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the rules that can apply at a place, without a look at those for other rows and columns.
 */
final class RuleIndex {
  static final int ANY = -1;

  private final List<StyleRule> rules = new ArrayList<>();

  /** For each place, the positions of its rules among all. */
  private final Map<Long, List<Integer>> places = new HashMap<>();

  private boolean confined;

  void add(StyleRule rule) {
    int row = rule.area().onlyRow();
    int[] columns = rule.area().columns();
    confined |= row != ANY || columns != null;
    for (int column : columns == null ? new int[] {ANY} : columns) {
      List<Integer> positions = places.get(key(row, column));
      if (positions == null) {
        positions = new ArrayList<>(1);
        places.put(key(row, column), positions);
      }
      positions.add(rules.size());
    }
    rules.add(rule);
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  List<StyleRule> all() {
    return rules;
  }

  /**
   * Returns the rules for a cell, or with {@link #ANY} row for a column, in the order of adding.
   */
  List<StyleRule> at(int row, int column) {
    if (!confined) {
      return rules;
    }
    List<Integer> positions = new ArrayList<>(placed(ANY, ANY));
    positions.addAll(placed(ANY, column));
    if (row != ANY) {
      positions.addAll(placed(row, ANY));
      positions.addAll(placed(row, column));
    }
    Collections.sort(positions);
    List<StyleRule> found = new ArrayList<>(positions.size());
    for (int position : positions) {
      found.add(rules.get(position));
    }
    return found;
  }

  private List<Integer> placed(int row, int column) {
    return places.getOrDefault(key(row, column), List.of());
  }

  /** The odd factor keeps keys distinct, and stops a row and a column cancelling in the hash. */
  private static long key(int row, int column) {
    return ((long) row << Integer.SIZE | Integer.toUnsignedLong(column)) * 0x9E3779B97F4A7C15L;
  }
}
