package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.Map;
import java.util.Objects;

/** Joins the places of a section: first as its cells ask, then where equal neighbours merge. */
final class Spans {
  private final MeasuredSection cells;

  private Spans(MeasuredSection cells) {
    this.cells = cells;
  }

  static void join(MeasuredSection cells, Map<Integer, Integer> separators) {
    if (cells.packed != null) {
      return;
    }
    if (cells.rows.hasCells()) {
      new Spans(cells).spanAsAsked();
    }
    boolean shared = false;
    for (int column = 0; column < cells.columns && cells.size() > 0; column++) {
      shared |= cells.styles[column].has(Setting.MERGE);
    }
    for (int row = 0; row < cells.size() && (shared || !cells.isUniform()); row++) {
      if (shared || cells.hasUnpacked(row)) {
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
        if (cells.rows.entry(row, column) instanceof Cell given
            && (given.columnSpan() > 1 || given.rowSpan() > 1)) {
          span(row, column, given);
        }
      }
    }
  }

  /** A span ends early where a value was set in its way. */
  private void span(int row, int column, Cell given) {
    int columns = 1;
    while (columns < given.columnSpan() && areFree(row, column + columns, 1)) {
      columns++;
    }
    int rows = 1;
    while (rows < given.rowSpan() && areFree(row + rows, column, columns)) {
      rows++;
    }
    MeasuredCell cell = cells.cell(row, column);
    cell.spanColumns(columns);
    cell.rowSpan = rows;
    cells.place(cell);
  }

  private boolean areFree(int row, int from, int count) {
    for (int column = from; column < from + count; column++) {
      if (row >= cells.size()
          || !Cell.isCovered(cells.rows.entry(row, column))
          || (cells.text(row, column) instanceof MeasuredCell cell
              && !cells.startsAt(cell, row, column))) {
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
      MeasuredCell first = cells.cell(row, column);
      int end = first.column + first.columnSpan;
      while (end < cells.columns && mergesAcross(row, end)) {
        MeasuredCell next = cells.cell(row, end);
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
      MeasuredCell above = cells.cell(row - 1, column);
      MeasuredCell below = cells.cell(row, column);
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
    MeasuredCell cell = cells.unpacked(row, column);
    return (cell != null ? cell.style : cells.styles[column]).merge();
  }

  private static boolean areEqual(MeasuredCell a, MeasuredCell b) {
    return !Values.isEmpty(a.value) && Objects.equals(a.value, b.value);
  }
}
