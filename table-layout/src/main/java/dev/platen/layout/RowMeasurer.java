package dev.platen.layout;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Skimmer;
import dev.platen.layout.internal.text.Whitespace;
import dev.platen.layout.internal.value.Figures;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Measures each cell of a section in the cheapest way that it allows, for one thread. */
final class RowMeasurer {
  private final MeasuredSection cells;
  private final Typesetter typesetter;
  private final int[] limits;
  private final boolean[] points;
  private final Skimmer skimmer = new Skimmer();

  /**
   * Starts on a section.
   *
   * @param limits each column's width limit, which is negative where its style changes its text
   * @param points whether a column's values may have decimal points to line up
   */
  RowMeasurer(MeasuredSection cells, Typesetter typesetter, int[] limits, boolean[] points) {
    this.cells = cells;
    this.typesetter = typesetter;
    this.limits = limits;
    this.points = points;
  }

  /** This loop has only the commonest cells, so that the compiler can keep it tight. */
  void measure(int row) {
    @Nullable Object[] entries = cells.rows.row(row);
    Measure measure = typesetter.measure;
    boolean plain = !measure.isCustom() && skimmer.arePlain(entries);
    for (int column = 0; column < limits.length; column++) {
      Object entry = SectionRows.entry(entries, column);
      int limit = limits[column];
      if (entry instanceof String text) {
        int width = limit < 0 ? -1 : plain ? text.length() : measure.trimmedPlainWidth(text);
        if (width >= 0 && width <= limit && !points[column]) {
          cells.extents.add(column, width);
        } else {
          measureText(row, column, text, width);
        }
        continue;
      }
      int shape = measure.isCustom() ? 0 : Figures.shape(entry);
      if (shape != 0 && shape >>> Figures.TAIL_BITS <= limit && !strays(column, shape)) {
        cells.setShape(row, column, shape);
      } else {
        measureOther(row, column, entry);
      }
    }
  }

  /** A fraction that comes late to a stream's column of integers is not lined up. */
  private boolean strays(int column, int shape) {
    return (shape & Figures.LONGEST_TAIL) != 0 && !points[column] && cells.linesUpPoints(column);
  }

  /** The width is negative unless the text is trimmed, printable ASCII. */
  private void measureText(int row, int column, String text, int width) {
    int tail = width < 0 ? 0 : tail(column, text);
    boolean fits = width <= limits[column];
    if (width < 0 || tail > Figures.LONGEST_TAIL || (points[column] && !fits)) {
      measureOther(row, column, text);
    } else if (fits) {
      cells.setShape(row, column, width << Figures.TAIL_BITS | tail);
    } else {
      Align align = cells.aligns[column];
      add(
          row,
          column,
          text,
          typesetter.plainCell(cells.section, cells.firstRow + row, column, text, align));
    }
  }

  private void measureOther(int row, int column, @Nullable Object entry) {
    String text = limits[column] < 0 ? null : ownText(entry);
    if (text != null && Whitespace.isTrimmed(text)) {
      int plain = typesetter.measure.plainWidth(text);
      int tail = tail(column, text);
      Line line = plain >= 0 ? new Line(text, plain) : typesetter.sanitizer.line(text);
      if (line != null && hasShape(line, tail) && line.width() <= limits[column]) {
        cells.setLine(row, column, entry, line, tail);
        return;
      }
    }
    add(row, column, entry, typesetter.cell(cells.section, cells.firstRow + row, column, entry));
  }

  private int tail(int column, String text) {
    int tail = points[column] ? skimmer.numberTail(text) : 0;
    return tail == Skimmer.NO_SIMPLE_NUMBER ? Typesetter.tail(text) : tail;
  }

  /** Returns the text of a simple value, or null if it takes the typesetter to tell. */
  private static @Nullable String ownText(@Nullable Object entry) {
    if (entry instanceof String text) {
      return text;
    } else if (entry instanceof Double || entry instanceof BigDecimal) {
      return Decimals.text((Number) entry);
    }
    return entry instanceof Boolean ? entry.toString() : null;
  }

  private void add(int row, int column, @Nullable Object entry, MeasuredCell cell) {
    if (cell.isOrdinary(cells.styles[column])
        && cell.lines.size() == 1
        && hasShape(cell.lines.get(0), cell.tail)) {
      cells.setLine(row, column, entry, cell.lines.get(0), cell.tail);
    } else {
      cells.place(cell);
    }
  }

  /** The shape 0 stands for a text as wide as it is long, so an invisible one has none. */
  private static boolean hasShape(Line line, int tail) {
    return (line.width() > 0 || line.text().isEmpty())
        && line.width() <= Figures.WIDEST
        && tail <= Figures.LONGEST_TAIL;
  }
}
