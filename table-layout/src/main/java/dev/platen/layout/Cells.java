package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Whitespace;
import dev.platen.layout.internal.value.Values;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The measured cells of one section. Most cells are one line in their column's look. Such a cell
 * takes one int here, and a string only if its text is not its value. The others are blocks.
 */
final class Cells {
  private static final int TAIL_BITS = 8;
  private static final int LONGEST_TAIL = (1 << TAIL_BITS) - 1;
  private static final int WIDEST_LINE = Integer.MAX_VALUE >> TAIL_BITS;

  final Section section;
  final Rows rows;
  final int columns;
  final Look[] looks;
  final Align[] aligns;
  private final Typesetter typesetter;
  private final int firstRow;
  private final int[] shapes;
  private final BitSet rowsWithBlocks = new BitSet();

  /** Null, a string or a block for each place. A spanning block is at all of its places. */
  private @Nullable Object @Nullable [] texts;

  /** {@code firstRow} is the index that styles see for the first of these rows. */
  Cells(Typesetter typesetter, Section section, Rows rows, int firstRow) {
    this.typesetter = typesetter;
    this.section = section;
    this.rows = rows;
    this.firstRow = firstRow;
    looks = typesetter.looks.of(section);
    columns = looks.length;
    aligns = new Align[columns];
    shapes = new int[Math.multiplyExact(rows.size(), columns)];
    int[] limits = new int[columns];
    boolean[] points = new boolean[columns];
    for (int column = 0; column < columns && rows.size() > 0; column++) {
      aligns[column] = typesetter.align(section, column, looks[column]);
      boolean keeps = typesetter.keepsText(section, rows, column);
      limits[column] = keeps ? Math.min(WIDEST_LINE, looks[column].maxWidth) : -1;
      points[column] =
          aligns[column] == Align.DECIMAL
              && (section != Section.BODY
                  || typesetter.formatter.kind(column) != NumberKind.INTEGER);
    }
    for (int row = 0; row < rows.size(); row++) {
      measureRow(row, limits, points);
    }
  }

  int size() {
    return rows.size();
  }

  boolean hasBlocks(int row) {
    return rowsWithBlocks.get(row);
  }

  int width(int row, int column) {
    return shapes[row * columns + column] >>> TAIL_BITS;
  }

  int tail(int row, int column) {
    return shapes[row * columns + column] & LONGEST_TAIL;
  }

  /** Returns a block, or the String, Integer or Long that is the cell's only line. */
  Object text(int row, int column) {
    return text(rows.row(row), row, column);
  }

  Object text(@Nullable Object[] entries, int row, int column) {
    Object text = texts == null ? null : texts[row * columns + column];
    return text != null ? text : requireNonNull(entries[column]);
  }

  /** Returns the block that lies over a place, which is made now if the cell had no need of one. */
  Block block(int row, int column) {
    Object text = text(row, column);
    if (text instanceof Block block) {
      return block;
    }
    Object value = Values.unwrap(Cell.valueOf(rows.entry(row, column)));
    Block block = new Block(section, firstRow + row, column, value, looks[column]);
    block.align = aligns[column];
    block.setLines(List.of(new Line(text.toString(), width(row, column))));
    block.tail = tail(row, column);
    block.number = block.look.keepsWhole(value);
    return block;
  }

  /** Tells whether a block has its upper left corner at this place. */
  boolean startsAt(Block block, int row, int column) {
    return block.row == firstRow + row && block.column == column;
  }

  /** Returns the row after a block's last. */
  int end(Block block) {
    return block.row - firstRow + block.rowSpan;
  }

  /** Lays a block over all the places that it spans. */
  void place(Block block) {
    place(block, block.row - firstRow);
  }

  /** Lets a block span more rows. */
  void extend(Block block, int rows) {
    int last = end(block) - 1;
    block.rowSpan += rows;
    place(block, last);
  }

  private void place(Block block, int from) {
    for (int row = from; row < end(block); row++) {
      rowsWithBlocks.set(row);
      for (int column = block.column; column < block.column + block.columnSpan; column++) {
        store(row, column, block);
      }
    }
  }

  private void measureRow(int row, int[] limits, boolean[] points) {
    @Nullable Object[] entries = rows.row(row);
    Measure measure = typesetter.measure;
    for (int column = 0; column < columns; column++) {
      Object entry = Rows.entry(entries, column);
      int width = -1;
      int tail = 0;
      if (entry instanceof String text && limits[column] >= 0 && Whitespace.isTrimmed(text)) {
        width = measure.plainWidth(text);
        tail = points[column] ? Typesetter.tail(text) : 0;
      } else if ((entry instanceof Integer || entry instanceof Long) && !measure.isCustom()) {
        width = Canvas.length(((Number) entry).longValue());
      }
      if (width >= 0 && width <= limits[column] && tail <= LONGEST_TAIL) {
        shapes[row * columns + column] = width << TAIL_BITS | tail;
      } else if (width >= 0 && tail == 0 && entry instanceof String text) {
        add(
            row,
            column,
            entry,
            typesetter.plainBlock(section, firstRow + row, column, text, aligns[column]));
      } else if (limits[column] < 0 || !keep(row, column, entry, limits[column], points[column])) {
        add(row, column, entry, typesetter.block(section, firstRow + row, column, entry));
      }
    }
  }

  /** Takes a simple value that needs cleaning at most, if it is one line within the limit. */
  private boolean keep(int row, int column, @Nullable Object entry, int limit, boolean point) {
    boolean simple =
        entry instanceof String
            || entry instanceof Double
            || entry instanceof BigDecimal
            || entry instanceof Boolean;
    String text = simple ? ValueText.of(entry) : "";
    Line line = simple && Whitespace.isTrimmed(text) ? typesetter.sanitizer.line(text) : null;
    int tail = point ? Typesetter.tail(text) : 0;
    if (line == null || line.width() > limit || tail > LONGEST_TAIL) {
      return false;
    }
    setLine(row, column, entry, line, tail);
    return true;
  }

  private void add(int row, int column, @Nullable Object entry, Block block) {
    if (!block.isOrdinary(looks[column])
        || block.lines.size() != 1
        || block.width > WIDEST_LINE
        || block.tail > LONGEST_TAIL) {
      place(block);
    } else {
      setLine(row, column, entry, block.lines.get(0), block.tail);
    }
  }

  private void setLine(int row, int column, @Nullable Object entry, Line line, int tail) {
    shapes[row * columns + column] = line.width() << TAIL_BITS | tail;
    if (!line.text().equals(entry)) {
      store(row, column, line.text());
    }
  }

  private void store(int row, int column, Object text) {
    if (texts == null) {
      texts = new Object[shapes.length];
    }
    texts[row * columns + column] = text;
  }
}
