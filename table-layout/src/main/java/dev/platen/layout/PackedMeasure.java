package dev.platen.layout;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Utf8Width;
import dev.platen.layout.internal.text.Whitespace;
import dev.platen.layout.internal.value.Figures;
import java.math.BigDecimal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The widths of a packed body, with nothing kept for each cell. Their reader has measured most of
 * them. A row is <i>odd</i> if a cell of it is not shown just as its bytes spell it; such a row is
 * measured in the usual way whenever it is needed.
 */
final class PackedMeasure {
  /** With more odd rows than one in this many, it is quicker to measure every row once. */
  private static final int ODD_SHARE = 4;

  final PackedRows rows;
  final Extents extents;
  final BitSet oddRows = new BitSet();

  /** The odd rows that the extents leave out, since a cell of theirs has nested content. */
  final BitSet rowsWithContent = new BitSet();

  private final Typesetter typesetter;

  /** Whether a column lines up decimal points. */
  private final boolean[] points;

  private PackedMeasure(PackedRows rows, Typesetter typesetter, boolean[] points) {
    this.rows = rows;
    this.typesetter = typesetter;
    this.points = points;
    extents = new Extents(points.length);
    for (int column = 0; column < points.length; column++) {
      int widest = rows.shapes.widest(column);
      extents.widest[column] = widest;
      extents.widestWhole[column] = points[column] ? rows.shapes.widestWhole(column) : widest;
      extents.longestTail[column] = points[column] ? rows.shapes.longestTail(column) : 0;
    }
  }

  /**
   * Returns null unless each column shows its cells as they are.
   *
   * @param limits each column's width limit, which is negative where its text is changed
   */
  static @Nullable PackedMeasure of(
      PackedRows rows, Typesetter typesetter, int[] limits, boolean[] points) {
    ResolvedStyle[] styles = typesetter.styles.of(Section.BODY);
    if (typesetter.measure.isCustom() || rows.shapes.count() != styles.length) {
      return null;
    }
    for (int column = 0; column < styles.length; column++) {
      ResolvedStyle style = styles[column];
      if (limits[column] < 0
          || rows.shapes.widest(column) > limits[column]
          || style.maxWidth < Integer.MAX_VALUE
          || style.has(Setting.MISSING)
          || style.has(Setting.MERGE)) {
        return null;
      }
    }
    PackedMeasure measure = new PackedMeasure(rows, typesetter, points);
    return measure.measureTheRest() ? measure : null;
  }

  /** Looks at the cells that the reader could not measure, and gives up if too many are odd. */
  private boolean measureTheRest() {
    int[] doubtful = new int[points.length];
    boolean everyRow = false;
    for (int column = 0; column < points.length; column++) {
      // A text may have a decimal point, or characters that are wider in this measure.
      int anywhere =
          (points[column] && rows.shapes.hasText(column)
                  ? Tag.set(Tag.WORD) | Tag.set(Tag.TEXT)
                  : 0)
              | (typesetter.measure == Measure.NARROW ? 0 : Tag.set(Tag.TEXT));
      doubtful[column] = anywhere | Tag.set(Tag.TEXT) | Tag.set(Tag.OBJECT);
      everyRow |= rows.shapes.has(column, anywhere);
    }
    PackedRows.Cursor cursor = rows.cursor();
    int odd = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (!everyRow && rows.isMeasured(row)) {
        continue;
      }
      cursor.seek(row);
      for (int column = 0; column < points.length; column++) {
        int tag = cursor.tag(column);
        if ((doubtful[column] & Tag.set(tag)) == 0 || isAsSpelled(cursor, column)) {
          continue;
        }
        // The reader has counted the bytes of any cell that it could measure.
        boolean miscounted = cursor.block().width(cursor.cell(column)) != Utf8Width.UNKNOWN;
        if (miscounted || (!oddRows.get(row) && ++odd > rows.size() / ODD_SHARE)) {
          return false;
        }
        oddRows.set(row);
        measureOdd(row, column, cursor.get(column));
      }
    }
    return true;
  }

  private void measureOdd(int row, int column, @Nullable Object value) {
    MeasuredCell cell = typesetter.cell(Section.BODY, row, column, value);
    if (cell.content == null) {
      extents.add(column, cell.width, cell.tail);
    } else {
      rowsWithContent.set(row);
    }
  }

  private boolean isAsSpelled(PackedRows.Cursor cursor, int column) {
    if (cursor.tag(column) == Tag.OBJECT) {
      return false;
    }
    Object value = cursor.get(column);
    String text = value instanceof String own ? own : cursor.block().string(cursor.cell(column));
    if (!(value instanceof String
        || (value instanceof BigDecimal number && Decimals.text(number).equals(text)))) {
      return false;
    }
    Line line = Whitespace.isTrimmed(text) ? typesetter.sanitizer.line(text) : null;
    int tail = points[column] ? Typesetter.tail(text) : 0;
    if (line == null
        || !line.text().equals(text)
        || line.width() > Figures.WIDEST
        || tail > Figures.LONGEST_TAIL) {
      return false;
    }
    extents.add(column, line.width(), tail);
    return true;
  }

  /** Returns the text of a cell in a row that is not odd. */
  String text(int row, int column) {
    PackedRows.Cursor cursor = rows.get(row);
    return cursor.tag(column) == Tag.EMPTY ? "" : cursor.block().string(cursor.cell(column));
  }

  /** Returns the shape of such a cell, as {@link Figures} has it. */
  int shape(int row, int column) {
    PackedRows.Cursor cursor = rows.get(row);
    int tag = cursor.tag(column);
    return width(cursor, column, tag) << Figures.TAIL_BITS | tail(cursor, column, tag);
  }

  int width(PackedRows.Cursor cursor, int column, int tag) {
    if (tag == Tag.EMPTY) {
      return 0;
    }
    int cell = cursor.cell(column);
    int width =
        tag != Tag.TEXT || typesetter.measure == Measure.NARROW
            ? cursor.block().width(cell)
            : Utf8Width.UNKNOWN;
    return width != Utf8Width.UNKNOWN
        ? width
        : typesetter.measure.width(cursor.block().string(cell));
  }

  /** Returns the characters from a cell's decimal point on, where its column lines those up. */
  int tail(PackedRows.Cursor cursor, int column, int tag) {
    if (!points[column] || (tag != Tag.DECIMAL && tag != Tag.WORD && tag != Tag.TEXT)) {
      return 0;
    }
    int cell = cursor.cell(column);
    return tag == Tag.DECIMAL
        ? cursor.block().tail(cell)
        : Typesetter.tail(cursor.block().string(cell));
  }
}
