package dev.platen.layout;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value with a style or a span of its own. Wherever a table takes a value it takes a cell too;
 * plain values need none.
 *
 * <p>As in HTML, a row leaves out the places that a spanning cell covers.
 */
public final class Cell {
  private static final int WIDEST_SPAN = 100_000;

  /** Stands in a table's grid wherever a spanning cell lies. */
  static final Cell COVERED = of(null);

  private final @Nullable Object value;
  private final Style style;
  private final int columnSpan;
  private final int rowSpan;

  private Cell(@Nullable Object value, Style style, int columnSpan, int rowSpan) {
    if (columnSpan < 1 || columnSpan > WIDEST_SPAN || rowSpan < 1) {
      throw new IllegalArgumentException(
          "the cell \""
              + value
              + "\" must span from 1 to "
              + WIDEST_SPAN
              + " columns, and at least one row");
    }
    this.value = value;
    this.style = Objects.requireNonNull(style, "style");
    this.columnSpan = columnSpan;
    this.rowSpan = rowSpan;
  }

  /** Returns a cell that holds the value. */
  public static Cell of(@Nullable Object value) {
    return value instanceof Cell cell ? cell : new Cell(value, Style.NONE, 1, 1);
  }

  /** Returns the value. */
  public @Nullable Object value() {
    return value;
  }

  /** Returns the cell's own style. */
  public Style style() {
    return style;
  }

  /** Returns a copy with this style, which wins over every other. */
  public Cell withStyle(Style style) {
    return new Cell(value, style, columnSpan, rowSpan);
  }

  /** Returns how many columns the cell spans. */
  public int columnSpan() {
    return columnSpan;
  }

  /**
   * Returns a copy that spans this many columns.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 100,000
   */
  public Cell withColumnSpan(int columns) {
    return new Cell(value, style, columns, rowSpan);
  }

  /** Returns how many rows the cell spans. */
  public int rowSpan() {
    return rowSpan;
  }

  /**
   * Returns a copy that spans this many rows, or as many as its section has left.
   *
   * @throws IllegalArgumentException if the number is below 1
   */
  public Cell withRowSpan(int rows) {
    return new Cell(value, style, columnSpan, rows);
  }

  /** Returns the value of a grid entry, which may or may not be a cell. */
  static @Nullable Object valueOf(@Nullable Object entry) {
    return entry instanceof Cell cell ? cell.value : entry;
  }

  @SuppressWarnings("ReferenceEquality") // The marker is known by its identity.
  static boolean isCovered(@Nullable Object entry) {
    return entry == COVERED;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell cell
        && Objects.equals(cell.value, value)
        && cell.style.equals(style)
        && cell.columnSpan == columnSpan
        && cell.rowSpan == rowSpan;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, style, columnSpan, rowSpan);
  }

  @Override
  public String toString() {
    return String.valueOf(value);
  }
}
