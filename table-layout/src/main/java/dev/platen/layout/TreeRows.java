package dev.platen.layout;

import dev.platen.layout.internal.draw.Guide;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a tree whose nodes are rows, each below its parent. A table keeps it in the guides
 * of one column's cells, so it follows that column.
 */
final class TreeRows {
  private final int column;
  private final int[] depths;

  TreeRows(int column, int[] depths) {
    this.column = column;
    this.depths = depths;
  }

  /** Returns the tree that a body shows, or null if it shows none. */
  static @Nullable TreeRows of(SectionRows body) {
    for (int column = 0; body.size() > 0 && column < body.columnCount(); column++) {
      if (guide(body.entry(0, column)) != null) {
        int[] depths = new int[body.size()];
        for (int row = 0; row < depths.length; row++) {
          Guide guide = guide(body.entry(row, column));
          depths[row] =
              guide == null || row == 0 ? 0 : Math.min(guide.depth(), depths[row - 1] + 1);
        }
        return new TreeRows(column, depths);
      }
    }
    return null;
  }

  private static @Nullable Guide guide(@Nullable Object entry) {
    return entry instanceof Cell cell ? (Guide) cell.style().get(Setting.GUIDE) : null;
  }

  /** Gives the cells of the tree's column their guides. */
  void drawOn(SectionRows body) {
    BitSet hasLaterSibling = new BitSet();
    BitSet depthsBelow = new BitSet();
    for (int row = depths.length - 1; row >= 0; row--) {
      hasLaterSibling.set(row, depthsBelow.get(depths[row]));
      depthsBelow.clear(depths[row], Integer.MAX_VALUE);
      depthsBelow.set(depths[row]);
    }
    StringBuilder levels = new StringBuilder();
    for (int row = 0; row < depths.length; row++) {
      levels.setLength(Math.max(0, depths[row] - 1));
      if (depths[row] > 0) {
        levels.append(hasLaterSibling.get(row) ? '|' : ' ');
      }
      boolean hasChildren = row + 1 < depths.length && depths[row + 1] > depths[row];
      Cell cell = Cell.of(body.entry(row, column));
      Guide guide = new Guide(levels.toString(), hasChildren);
      body.set(row, column, cell.withStyle(cell.style().with(Setting.GUIDE, guide)));
    }
  }

  /**
   * Changes an order of the rows so that it holds among siblings, and each stays below its parent.
   */
  int[] keepingFamilies(int[] order) {
    int[] parents = parents();
    List<List<Integer>> children = new ArrayList<>();
    for (int row = 0; row <= depths.length; row++) {
      children.add(new ArrayList<>());
    }
    for (int row : order) {
      children.get(parents[row] + 1).add(row);
    }
    int[] result = new int[depths.length];
    Deque<Integer> pending = new ArrayDeque<>(children.get(0));
    for (int at = 0; at < result.length; at++) {
      result[at] = pending.pop();
      List<Integer> own = children.get(result[at] + 1);
      for (int i = own.size() - 1; i >= 0; i--) {
        pending.push(own.get(i));
      }
    }
    return result;
  }

  /**
   * Follows the rows to their new places; {@code sources} holds the old index of each. A node whose
   * parent is left out moves up to its nearest ancestor.
   */
  TreeRows moved(int[] sources) {
    BitSet kept = new BitSet();
    Arrays.stream(sources).forEach(kept::set);
    int[] parents = parents();
    int[] keptAncestors = new int[depths.length];
    for (int row = 0; row < depths.length; row++) {
      int parent = parents[row];
      keptAncestors[row] = parent < 0 ? 0 : keptAncestors[parent] + (kept.get(parent) ? 1 : 0);
    }
    return new TreeRows(column, Arrays.stream(sources).map(row -> keptAncestors[row]).toArray());
  }

  /** A root's parent is -1. */
  private int[] parents() {
    int[] parents = new int[depths.length];
    for (int row = 0; row < parents.length; row++) {
      int parent = row - 1;
      while (parent >= 0 && depths[parent] >= depths[row]) {
        parent = parents[parent];
      }
      parents[row] = parent;
    }
    return parents;
  }
}
