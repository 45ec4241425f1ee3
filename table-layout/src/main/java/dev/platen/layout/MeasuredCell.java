package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Line;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell's text as measured lines, before its column's width is known. */
final class MeasuredCell {
  final Section section;
  final int row;
  final int column;
  final @Nullable Object value;
  final ResolvedStyle style;
  Align align = Align.LEFT;
  List<Line> lines = List.of(Line.EMPTY);
  int width;

  /** How far the decimal point is from the end. */
  int tail;

  boolean number;

  /** Set if the text is known to be printable ASCII, which saves reading it again. */
  boolean plain;

  /** Set if the lines depend on the width, and are only those that the cell would like. */
  @Nullable Content content;

  int columnSpan = 1;
  int rowSpan = 1;

  MeasuredCell(Section section, int row, int column, @Nullable Object value, ResolvedStyle style) {
    this.section = section;
    this.row = row;
    this.column = column;
    this.value = value;
    this.style = style;
  }

  void setLines(List<Line> lines) {
    this.lines = lines;
    width = Lines.widest(lines);
  }

  /** Tells whether the cell is only lines of text, at one place and in its column's style. */
  boolean isOrdinary(ResolvedStyle usual) {
    return style == usual && content == null && columnSpan == 1 && rowSpan == 1;
  }

  /** Decimal points line up only within a column. */
  void spanColumns(int columns) {
    columnSpan = columns;
    if (columns > 1 && section == Section.HEADER && style.align(false) == null) {
      align = Align.CENTER;
    } else if (columns > 1 && align == Align.DECIMAL) {
      align = number || style.align(false) != null ? Align.RIGHT : Align.LEFT;
    }
  }
}
