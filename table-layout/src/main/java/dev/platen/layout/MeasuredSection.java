package dev.platen.layout;

import static dev.platen.layout.internal.value.Figures.LONGEST_TAIL;
import static dev.platen.layout.internal.value.Figures.TAIL_BITS;
import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.value.Figures;
import dev.platen.layout.internal.value.Values;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measured cells of one section. Most cells are one line in their column's style. Such a cell
 * takes nothing here if it is printable ASCII. Any other takes an int for its shape, and a string
 * if it is neither its own text nor one of the {@link Figures}. The others are unpacked: each is a
 * {@link MeasuredCell}.
 *
 * <p>Packed rows take nothing here. An odd one, or one whose cells are wanted as objects, is
 * measured then as a section of its own.
 */
final class MeasuredSection {
  final Section section;
  final SectionRows rows;
  final int columns;
  final int firstRow;
  final ResolvedStyle[] styles;

  /** Each column's alignment, or none if there are no rows. */
  final Align[] aligns;

  final @Nullable PackedMeasure packed;

  /** The extents of the one-line cells, as they were measured. */
  final Extents extents;

  private final Typesetter typesetter;
  private final BitSet rowsWithUnpacked = new BitSet(0);

  /** For each place, a shape as figures have one, or 0 for a text as wide as it is long. */
  private int @Nullable [] shapes;

  /** Null, a string or an unpacked cell for each place. A spanning cell is at all of its places. */
  private @Nullable Object @Nullable [] texts;

  private volatile @Nullable MeasuredSection latestRow;

  private boolean spanned;

  /** Set once a line has more or fewer characters than cells. */
  private boolean uneven;

  /** {@code firstRow} is the index that styles see for the first of these rows. */
  MeasuredSection(Typesetter typesetter, Section section, SectionRows rows, int firstRow) {
    this.typesetter = typesetter;
    this.section = section;
    this.rows = rows;
    this.firstRow = firstRow;
    styles = typesetter.styles.of(section);
    columns = styles.length;
    int measured = rows.size() == 0 ? 0 : columns;
    aligns = new Align[measured];
    int[] limits = new int[measured];
    boolean[] points = new boolean[measured];
    for (int column = 0; column < measured; column++) {
      aligns[column] = typesetter.align(section, column, styles[column]);
      boolean keeps = typesetter.keepsText(section, rows, column);
      limits[column] = keeps ? Math.min(Figures.WIDEST, styles[column].maxWidth) : -1;
      points[column] =
          aligns[column] == Align.DECIMAL
              && (section != Section.BODY
                  || typesetter.formatter.kind(column) != NumberKind.INTEGER);
    }
    PackedRows source = rows.packed();
    packed = source == null ? null : PackedMeasure.of(source, typesetter, limits, points);
    extents = packed != null ? packed.extents : new Extents(measured);
    if (packed == null && rows.size() > 0) {
      RowMeasurer measurer = new RowMeasurer(this, typesetter, limits, points);
      for (int row = 0; row < rows.size(); row++) {
        measurer.measure(row);
      }
    }
  }

  private MeasuredSection alone(int row) {
    MeasuredSection known = latestRow;
    if (known == null || known.firstRow != firstRow + row) {
      SectionRows one = new SectionRows();
      one.addPlaced(rows.row(row));
      known = new MeasuredSection(typesetter, section, one, firstRow + row);
      latestRow = known;
    }
    return known;
  }

  int size() {
    return rows.size();
  }

  /** Tells whether every cell is one line in its column's style, so that the extents are all. */
  boolean isUniform() {
    return packed == null && rowsWithUnpacked.isEmpty();
  }

  /** Tells whether a cell lies over others, which the extents may still count. */
  boolean hasSpans() {
    return spanned;
  }

  /** Tells whether each character of a uniform section takes one cell. */
  boolean isEven() {
    return !uneven;
  }

  boolean hasUnpacked(int row) {
    return packed == null
        ? rowsWithUnpacked.get(row)
        : packed.oddRows.get(row) && alone(row).hasUnpacked(0);
  }

  int width(int row, int column) {
    return shape(row, column) >>> TAIL_BITS;
  }

  /** Counts a one-line cell's characters from its point on, where its column lines those up. */
  int tail(int row, int column) {
    return linesUpPoints(column) ? shape(row, column) & LONGEST_TAIL : 0;
  }

  int shape(int row, int column) {
    if (packed != null) {
      return packed.oddRows.get(row) ? alone(row).shape(0, column) : packed.shape(row, column);
    }
    int shape = shapes == null ? 0 : shapes[row * columns + column];
    return shape == 0 && text(row, column) instanceof String text
        ? text.length() << TAIL_BITS
        : shape;
  }

  /** Returns the shapes as they are stored, for a loop that cannot afford a call for each. */
  int @Nullable [] storedShapes() {
    return shapes;
  }

  /** Returns the texts that differ from their values, in the same way. */
  @Nullable Object @Nullable [] storedTexts() {
    return texts;
  }

  boolean linesUpPoints(int column) {
    return aligns[column] == Align.DECIMAL;
  }

  /** Returns the unpacked cell at a place, if there is one. This reads no value. */
  @Nullable MeasuredCell unpacked(int row, int column) {
    if (packed != null) {
      return packed.oddRows.get(row) ? alone(row).unpacked(0, column) : null;
    }
    return texts != null && texts[row * columns + column] instanceof MeasuredCell cell
        ? cell
        : null;
  }

  /** Returns an unpacked cell, or the string or figure that is the cell's only line. */
  Object text(int row, int column) {
    if (packed != null) {
      return packed.oddRows.get(row) ? alone(row).text(0, column) : packed.text(row, column);
    }
    Object text = texts == null ? null : texts[row * columns + column];
    return text != null ? text : requireNonNull(rows.entry(row, column));
  }

  /** Returns the cell that lies over a place, unpacking it if need be. */
  MeasuredCell cell(int row, int column) {
    if (packed != null) {
      return alone(row).cell(0, column);
    }
    Object text = text(row, column);
    if (text instanceof MeasuredCell cell) {
      return cell;
    }
    Object value = Values.unwrap(Cell.valueOf(rows.entry(row, column)));
    MeasuredCell cell = new MeasuredCell(section, firstRow + row, column, value, styles[column]);
    cell.align = aligns[column];
    cell.setLines(
        List.of(
            new Line(text instanceof String own ? own : Figures.text(text), width(row, column))));
    cell.tail = tail(row, column);
    cell.number = cell.style.keepsWhole(value);
    return cell;
  }

  /** Tells whether a cell has its upper left corner at this place. */
  boolean startsAt(MeasuredCell cell, int row, int column) {
    return cell.row == firstRow + row && cell.column == column;
  }

  /** Returns the row after a cell's last. */
  int end(MeasuredCell cell) {
    return cell.row - firstRow + cell.rowSpan;
  }

  /** Lays a cell over all the places that it spans. */
  void place(MeasuredCell cell) {
    place(cell, cell.row - firstRow);
  }

  /** Lets a cell span more rows. */
  void extend(MeasuredCell cell, int rows) {
    int last = end(cell) - 1;
    cell.rowSpan += rows;
    place(cell, last);
  }

  private void place(MeasuredCell cell, int from) {
    spanned |= cell.columnSpan > 1 || cell.rowSpan > 1;
    for (int row = from; row < end(cell); row++) {
      rowsWithUnpacked.set(row);
      for (int column = cell.column; column < cell.column + cell.columnSpan; column++) {
        store(row, column, cell);
      }
    }
  }

  /** Sets a cell that is one line in its column's style. */
  void setLine(int row, int column, @Nullable Object entry, Line line, int tail) {
    setShape(row, column, line.width() << TAIL_BITS | tail);
    uneven |= line.text().length() != line.width();
    if (!line.text().equals(entry)) {
      store(row, column, line.text());
    }
  }

  /** Sets such a cell whose text is its value, or that of a figure. */
  void setShape(int row, int column, int shape) {
    if (shapes == null) {
      shapes = new int[Math.multiplyExact(rows.size(), columns)];
    }
    shapes[row * columns + column] = shape;
    extents.add(column, shape >>> TAIL_BITS, linesUpPoints(column) ? shape & LONGEST_TAIL : 0);
  }

  private void store(int row, int column, Object text) {
    if (texts == null) {
      texts = new Object[Math.multiplyExact(rows.size(), columns)];
    }
    texts[row * columns + column] = text;
  }
}
