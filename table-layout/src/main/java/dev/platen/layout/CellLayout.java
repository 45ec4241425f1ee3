package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One cell of a {@link Layout}: its value, its style, and its text at its column's width. */
public final class CellLayout {
  final MeasuredCell cell;
  final List<Line> lines;

  /** The width that the text has, without padding. */
  final int room;

  /** The space after a number that brings its decimal point under the others. */
  private final int pointSpace;

  private final boolean covered;

  CellLayout(MeasuredCell cell, List<Line> lines, int room, int pointSpace) {
    this(cell, lines, room, pointSpace, false);
  }

  private CellLayout(
      MeasuredCell cell, List<Line> lines, int room, int pointSpace, boolean covered) {
    this.cell = cell;
    this.lines = lines;
    this.room = room;
    this.pointSpace = pointSpace;
    this.covered = covered;
  }

  /** Returns an empty place under a spanning cell. */
  static CellLayout covered(MeasuredCell owner, int row, int column, int room) {
    MeasuredCell cell = new MeasuredCell(owner.section, row, column, null, owner.style);
    return new CellLayout(cell, cell.lines, room, 0, true);
  }

  /** Returns the value that the table holds. */
  public @Nullable Object value() {
    return cell.value;
  }

  /** Returns all the styles that apply to the cell, merged. */
  public Style style() {
    return cell.style.merged;
  }

  /** Returns the part of the table that the cell is in. */
  public Section section() {
    return cell.section;
  }

  /** Returns the index of the cell's column. */
  public int column() {
    return cell.column;
  }

  /** Returns how many columns the cell spans. It is 1 unless the layout keeps spans. */
  public int columnSpan() {
    return cell.columnSpan;
  }

  /** Returns how many rows the cell spans. It is 1 unless the layout keeps spans. */
  public int rowSpan() {
    return cell.rowSpan;
  }

  /** Tells whether this is an empty place that another cell spans. */
  public boolean isCovered() {
    return covered;
  }

  /** Tells whether the value is a number, or text that reads as one. */
  public boolean isNumber() {
    return cell.number;
  }

  /** Returns the alignment, as the styles or the column's content decide it. */
  public Align align() {
    return cell.align;
  }

  /**
   * Returns the text, safe to print, with {@code \n} between its lines. It has the value's own
   * colours and links, unless the layout's depth is {@link ColorDepth#NONE}, but not the style's.
   */
  public String text() {
    return Lines.join(lines);
  }

  /** Returns the {@link #text} with spaces that align each line in the column's width. */
  public String alignedText() {
    StringBuilder text = new StringBuilder(room);
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      int before = spaceBefore(line);
      text.append(i == 0 ? "" : "\n").append(" ".repeat(before)).append(line.text());
      text.append(" ".repeat(spaceAfter(line)));
    }
    return text.toString();
  }

  int spaceBefore(Line line) {
    return cell.align.spaceBefore(room - line.width(), pointSpace);
  }

  int spaceAfter(Line line) {
    return cell.align == Align.NONE ? 0 : Math.max(0, room - spaceBefore(line) - line.width());
  }
}
