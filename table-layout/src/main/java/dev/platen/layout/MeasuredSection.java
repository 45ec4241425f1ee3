package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Whitespace;
import dev.platen.layout.internal.value.IsoText;
import dev.platen.layout.internal.value.Values;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measured cells of one section. Most cells are one line in their column's style. Such a cell
 * takes one int here, and a string only if its text is not its value. The others are unpacked: each
 * is a {@link MeasuredCell}.
 *
 * <p>Packed rows take nothing here. One that is asked about is measured then, as a section of its
 * own.
 */
final class MeasuredSection {
  private static final int TAIL_BITS = 8;
  private static final int LONGEST_TAIL = (1 << TAIL_BITS) - 1;
  private static final int WIDEST_LINE = Integer.MAX_VALUE >> TAIL_BITS;

  final Section section;
  final SectionRows rows;
  final int columns;
  final ResolvedStyle[] styles;
  final Align[] aligns;
  final @Nullable PackedMeasure packed;

  /** The extents of the one-line cells, as they were measured. */
  final Extents extents;

  private final Typesetter typesetter;
  private final int firstRow;
  private final int[] shapes;
  private final BitSet rowsWithUnpacked = new BitSet();

  /** Null, a string or an unpacked cell for each place. A spanning cell is at all of its places. */
  private @Nullable Object @Nullable [] texts;

  private volatile @Nullable MeasuredSection latestRow;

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
    aligns = new Align[columns];
    extents = new Extents(columns);
    int[] limits = new int[columns];
    boolean[] points = new boolean[columns];
    for (int column = 0; column < columns && rows.size() > 0; column++) {
      aligns[column] = typesetter.align(section, column, styles[column]);
      boolean keeps = typesetter.keepsText(section, rows, column);
      limits[column] = keeps ? Math.min(WIDEST_LINE, styles[column].maxWidth) : -1;
      points[column] =
          aligns[column] == Align.DECIMAL
              && (section != Section.BODY
                  || typesetter.formatter.kind(column) != NumberKind.INTEGER);
    }
    PackedRows source = rows.packed();
    packed = source == null ? null : PackedMeasure.of(source, typesetter, limits, points);
    shapes = new int[packed == null ? Math.multiplyExact(rows.size(), columns) : 0];
    for (int row = 0; packed == null && row < rows.size(); row++) {
      measureRow(row, limits, points);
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

  /** Tells whether each character of a uniform section takes one cell. */
  boolean isEven() {
    return !uneven;
  }

  boolean hasUnpacked(int row) {
    return packed == null ? rowsWithUnpacked.get(row) : alone(row).hasUnpacked(0);
  }

  int width(int row, int column) {
    return shape(row, column) >>> TAIL_BITS;
  }

  int tail(int row, int column) {
    return shape(row, column) & LONGEST_TAIL;
  }

  private int shape(int row, int column) {
    return packed == null ? shapes[row * columns + column] : alone(row).shapes[column];
  }

  @Nullable Object[] entries(int row) {
    return packed == null ? rows.row(row) : alone(row).rows.row(0);
  }

  /** Returns an unpacked cell, or the String, Integer or Long that is the cell's only line. */
  Object text(int row, int column) {
    return text(entries(row), row, column);
  }

  Object text(@Nullable Object[] entries, int row, int column) {
    if (packed != null) {
      return alone(row).text(entries, 0, column);
    }
    Object text = texts == null ? null : texts[row * columns + column];
    return text != null ? text : requireNonNull(entries[column]);
  }

  /** Returns the cell that lies over a place, unpacking it if need be. */
  MeasuredCell cell(int row, int column) {
    if (packed != null) {
      return alone(row).cell(0, column);
    }
    @Nullable Object[] entries = entries(row);
    Object text = text(entries, row, column);
    if (text instanceof MeasuredCell cell) {
      return cell;
    }
    Object value = Values.unwrap(Cell.valueOf(SectionRows.entry(entries, column)));
    MeasuredCell cell = new MeasuredCell(section, firstRow + row, column, value, styles[column]);
    cell.align = aligns[column];
    cell.setLines(List.of(new Line(text.toString(), width(row, column))));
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
    for (int row = from; row < end(cell); row++) {
      rowsWithUnpacked.set(row);
      for (int column = cell.column; column < cell.column + cell.columnSpan; column++) {
        store(row, column, cell);
      }
    }
  }

  /** This loop has only the commonest cells, so that the compiler can keep it tight. */
  private void measureRow(int row, int[] limits, boolean[] points) {
    @Nullable Object[] entries = rows.row(row);
    Measure measure = typesetter.measure;
    for (int column = 0; column < columns; column++) {
      Object entry = SectionRows.entry(entries, column);
      int width = -1;
      if (entry instanceof String text) {
        width = points[column] ? -1 : measure.plainWidth(text);
        width = width > 0 && (text.charAt(0) == ' ' || text.charAt(width - 1) == ' ') ? -1 : width;
      } else if ((entry instanceof Integer || entry instanceof Long) && !measure.isCustom()) {
        width = Canvas.length(((Number) entry).longValue());
      }
      if (width >= 0 && width <= limits[column]) {
        setShape(row, column, width, 0);
      } else if (width >= 0 && limits[column] >= 0 && entry instanceof String text) {
        add(
            row,
            column,
            entry,
            typesetter.plainCell(section, firstRow + row, column, text, aligns[column]));
      } else {
        measureOther(row, column, entry, limits[column], points[column]);
      }
    }
  }

  /** A negative limit says that the column's style changes its text. */
  private void measureOther(int row, int column, @Nullable Object entry, int limit, boolean point) {
    String text = limit < 0 ? null : ownText(entry);
    if (text != null && Whitespace.isTrimmed(text)) {
      int plain = typesetter.measure.plainWidth(text);
      int tail = !point ? 0 : entry instanceof Double ? Decimals.tail(text) : Typesetter.tail(text);
      Line line = plain >= 0 ? new Line(text, plain) : typesetter.sanitizer.line(text);
      if (line != null && line.width() <= limit && tail <= LONGEST_TAIL) {
        setLine(row, column, entry, line, tail);
        return;
      }
    }
    add(row, column, entry, typesetter.cell(section, firstRow + row, column, entry));
  }

  /** Returns the text of a simple value, or null if it takes the typesetter to tell. */
  private static @Nullable String ownText(@Nullable Object entry) {
    if (entry instanceof String text) {
      return text;
    } else if (entry instanceof Double || entry instanceof BigDecimal) {
      return Decimals.text((Number) entry);
    }
    return entry instanceof Boolean ? entry.toString() : IsoText.of(entry);
  }

  private void add(int row, int column, @Nullable Object entry, MeasuredCell cell) {
    if (!cell.isOrdinary(styles[column])
        || cell.lines.size() != 1
        || cell.width > WIDEST_LINE
        || cell.tail > LONGEST_TAIL) {
      place(cell);
    } else {
      setLine(row, column, entry, cell.lines.get(0), cell.tail);
    }
  }

  private void setLine(int row, int column, @Nullable Object entry, Line line, int tail) {
    setShape(row, column, line.width(), tail);
    uneven |= line.text().length() != line.width();
    if (!line.text().equals(entry)) {
      store(row, column, line.text());
    }
  }

  private void setShape(int row, int column, int width, int tail) {
    shapes[row * columns + column] = width << TAIL_BITS | tail;
    extents.add(column, width, tail);
  }

  private void store(int row, int column, Object text) {
    if (texts == null) {
      texts = new Object[shapes.length];
    }
    texts[row * columns + column] = text;
  }
}
