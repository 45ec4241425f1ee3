package dev.platen.layout.internal.packed;

import org.jspecify.annotations.Nullable;

/** How a reader's packed cells become values. */
public interface CellValues {
  /** Returns the value of a cell in a column. */
  @Nullable Object value(Block block, int cell, int column);

  /** Returns the value of a cell that a short row lacks: null, or empty text. */
  @Nullable Object missing(int column);

  /** Tells whether a column's integers and decimals are numbers, rather than text. */
  boolean hasNumbers(int column);
}
