package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Palette;
import dev.platen.layout.internal.text.Pen;

/** A cell that is being drawn, line after line, over all the rows and rules that it spans. */
final class DrawnCell {
  final CellLayout fitted;
  final MeasuredCell measured;
  final ResolvedStyle style;

  /** The lines that the cell has, padding included. */
  int height;

  private int nextLine;

  DrawnCell(CellLayout fitted) {
    this.fitted = fitted;
    measured = fitted.cell;
    style = measured.style;
  }

  int neededHeight() {
    return style.padTop + fitted.lines.size() + style.padBottom;
  }

  /** Tells whether the next line has some text. */
  boolean hasNextText() {
    int index = nextLine - firstTextLine();
    return index >= 0 && index < fitted.lines.size() && fitted.lines.get(index).width() > 0;
  }

  void drawLine(Canvas canvas, BorderMetrics metrics, Palette palette) {
    drawLine(canvas, metrics, palette, false);
  }

  /** Draws the next line, from padding to padding. {@code last} says that no text follows it. */
  void drawLine(Canvas canvas, BorderMetrics metrics, Palette palette, boolean last) {
    boolean unfilled = last && Boolean.FALSE.equals(style.get(Setting.TRAILING_FILL));
    boolean blank = unfilled && !hasNextText() && style.guide == null;
    String across = paddingLine(nextLine);
    int index = nextLine++ - firstTextLine();
    boolean hasText = index >= 0 && index < fitted.lines.size();
    Line line = hasText ? fitted.lines.get(index) : Line.EMPTY;
    int before = fitted.spaceBefore(line);
    int after = hasText ? fitted.spaceAfter(line) : Math.max(0, fitted.room - before);
    if (!across.isBlank()) {
      canvas.put(ground().paint(metrics.repeat(across, style.padding() + fitted.room), palette));
      return;
    }
    if (blank || style.isBare(palette)) {
      canvas.skip(style.padLeft + before);
      canvas.put(line.text());
      canvas.skip(after + style.padRight);
      return;
    }
    String pad = style.text(Setting.PAD_CHAR_LEFT, " ");
    String fill = hasText ? style.text(Setting.FILL_CHAR, " ") : " ";
    String left = metrics.repeat(pad, style.padLeft);
    if (style.guide != null) {
      String stem =
          index > 0 && !hasText && after > 0 ? style.guide.stem(metrics.asciiGuides()) : "";
      after -= stem.length();
      left =
          metrics.repeat(pad, style.padLeft - style.guide.width())
              + style.guide.line(index, metrics.asciiGuides())
              + stem;
    }
    left += metrics.repeat(fill, before);
    String right =
        metrics.repeat(fill, after)
            + metrics.repeat(style.text(Setting.PAD_CHAR_RIGHT, " "), style.padRight);
    paint(left, line.text(), unfilled ? "" : right, canvas, palette);
    canvas.skip(unfilled ? after + style.padRight : 0);
  }

  private void paint(String left, String text, String right, Canvas canvas, Palette palette) {
    Pen ground = ground();
    if (!ground.isPlain() && style.pen.link() == null && !drawsThroughSpaces()) {
      canvas.put(style.pen.paint(left + text + right, palette));
    } else {
      canvas.put(ground.paint(left, palette));
      canvas.put(style.pen.paint(text, palette));
      canvas.put(ground.paint(right, palette));
    }
  }

  /** Returns the character of a line in the padding above or below, or nothing for another line. */
  private String paddingLine(int line) {
    if (line < style.padTop) {
      return style.text(Setting.PAD_CHAR_TOP, "");
    }
    return line >= height - style.padBottom ? style.text(Setting.PAD_CHAR_BOTTOM, "") : "";
  }

  /** Returns the pen for the space around the text. */
  Pen ground() {
    int reverse = style.pen.attributes() & Pen.REVERSE;
    return new Pen(
        reverse,
        reverse == 0 ? Pen.NO_COLOR : style.pen.foreground(),
        style.pen.background(),
        null);
  }

  private boolean drawsThroughSpaces() {
    return (style.pen.attributes() & (Pen.UNDERLINE | Pen.STRIKE)) != 0;
  }

  private int firstTextLine() {
    Object align = style.get(Setting.VERTICAL_ALIGN);
    int spare = height - neededHeight();
    return style.padTop
        + (align == VerticalAlign.BOTTOM ? spare : align == VerticalAlign.MIDDLE ? spare / 2 : 0);
  }
}
