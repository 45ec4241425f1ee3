package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.Map;
import java.util.Objects;

/** Joins the places of a section: first as its cells ask, then where equal neighbours merge. */
final class Spans {
  private final Cells cells;

  private Spans(Cells cells) {
    this.cells = cells;
  }

  static void join(Cells cells, Map<Integer, Integer> separators) {
    if (cells.rows.hasCells()) {
      new Spans(cells).spanAsAsked();
    }
    boolean shared = false;
    for (Look look : cells.looks) {
      shared |= look.has(Setting.MERGE);
    }
    for (int row = 0; row < cells.size(); row++) {
      if (shared || cells.hasBlocks(row)) {
        Spans spans = new Spans(cells);
        spans.mergeAcross(row);
        if (row > 0 && (separators.isEmpty() || !separators.containsKey(row))) {
          spans.mergeUp(row);
        }
      }
    }
  }

  private void spanAsAsked() {
    for (int row = 0; row < cells.size(); row++) {
      for (int column = 0; column < cells.columns; column++) {
        if (cells.rows.entry(row, column) instanceof Cell cell
            && (cell.columnSpan() > 1 || cell.rowSpan() > 1)) {
          span(row, column, cell);
        }
      }
    }
  }

  /** A span ends early where a value was set in its way. */
  private void span(int row, int column, Cell cell) {
    int columns = 1;
    while (columns < cell.columnSpan() && areFree(row, column + columns, 1)) {
      columns++;
    }
    int rows = 1;
    while (rows < cell.rowSpan() && areFree(row + rows, column, columns)) {
      rows++;
    }
    Block block = cells.block(row, column);
    block.spanColumns(columns);
    block.rowSpan = rows;
    cells.place(block);
  }

  private boolean areFree(int row, int from, int count) {
    for (int column = from; column < from + count; column++) {
      if (row >= cells.size()
          || !Cell.isCovered(cells.rows.entry(row, column))
          || (cells.text(row, column) instanceof Block block
              && !cells.startsAt(block, row, column))) {
        return false;
      }
    }
    return true;
  }

  private void mergeAcross(int row) {
    for (int column = 0; column < cells.columns; ) {
      if (!mergesAcross(row, column)) {
        column++;
        continue;
      }
      Block first = cells.block(row, column);
      int end = first.column + first.columnSpan;
      while (end < cells.columns && mergesAcross(row, end)) {
        Block next = cells.block(row, end);
        if (first.rowSpan > 1 || next.rowSpan > 1 || !areEqual(first, next)) {
          break;
        }
        end += next.columnSpan;
      }
      if (end > first.column + first.columnSpan) {
        first.spanColumns(end - first.column);
        cells.place(first);
      }
      column = end;
    }
  }

  private void mergeUp(int row) {
    boolean parentsMerged = true;
    for (int column = 0; column < cells.columns; column++) {
      Merge merge = merge(row, column);
      if (merge == Merge.NONE || merge == Merge.ACROSS || merge != merge(row - 1, column)) {
        continue;
      }
      Block above = cells.block(row - 1, column);
      Block below = cells.block(row, column);
      if (cells.startsAt(below, row, column)
          && above.column == column
          && above.columnSpan == below.columnSpan
          && areEqual(above, below)
          && (merge != Merge.HIERARCHY || parentsMerged)) {
        cells.extend(above, below.rowSpan);
      }
      parentsMerged &= cells.end(above) > row;
    }
  }

  private boolean mergesAcross(int row, int column) {
    Merge merge = merge(row, column);
    return merge == Merge.ACROSS || merge == Merge.BOTH;
  }

  private Merge merge(int row, int column) {
    return (cells.text(row, column) instanceof Block block ? block.look : cells.looks[column])
        .merge();
  }

  private static boolean areEqual(Block a, Block b) {
    return !Values.isEmpty(a.value) && Objects.equals(a.value, b.value);
  }
}
