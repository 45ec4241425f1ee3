package dev.platen.layout.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns any text into measured lines that are safe to print side by side with others. Tabs are
 * expanded, colours, links and changes of direction end with each line, and other controls are made
 * visible.
 */
public final class Sanitizer {
  private static final int TAB_STOP = 8;

  private final Measure measure;
  private final Palette palette;
  private final boolean raw;

  /** With {@code raw}, control characters and all kinds of escape sequence pass as they are. */
  public Sanitizer(Measure measure, Palette palette, boolean raw) {
    this.measure = measure;
    this.palette = palette;
    this.raw = raw;
  }

  /** Returns the text's lines: always at least one. LF, CR and CRLF each end a line. */
  public List<Line> lines(String text) {
    return isClean(text) ? List.of(new Line(text, measure.width(text))) : new Pass(text).run();
  }

  /** Returns the text's only line, or null if it has several. */
  public @Nullable Line line(String text) {
    if (isClean(text)) {
      return new Line(text, measure.width(text));
    }
    return text.indexOf('\n') < 0 && text.indexOf('\r') < 0 ? new Pass(text).run().get(0) : null;
  }

  private static boolean isClean(String text) {
    return cleanEnd(text, 0) == text.length();
  }

  private static int cleanEnd(String text, int from) {
    int at = from;
    while (at < text.length()
        && !Controls.isUnsafe(text, at)
        && !Directions.isControl(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The state of one text's cleaning. */
  private final class Pass {
    private final String text;
    private final List<Line> lines = new ArrayList<>(2);
    private final StringBuilder line = new StringBuilder();
    private final Ink ink = new Ink();
    private final Directions directions = new Directions();
    private int measuredLength;
    private int measuredWidth;

    Pass(String text) {
      this.text = text;
    }

    List<Line> run() {
      int at = 0;
      while (at < text.length()) {
        int end = cleanEnd(text, at);
        line.append(text, at, end);
        at = end < text.length() ? control(end) : end;
      }
      endLine();
      return lines;
    }

    private int control(int at) {
      char c = text.charAt(at);
      int end = Escapes.end(text, at, text.length());
      if (end > at) {
        return sequence(at, end);
      }
      if (c == '\n' || c == '\r') {
        endLine();
        ink.open(line);
        directions.open(line);
        return text.startsWith("\r\n", at) ? at + 2 : at + 1;
      }
      if (c == '\t') {
        expandTab();
      } else if (Directions.isControl(c) ? directions.apply(c) : raw) {
        line.append(c);
      } else {
        Controls.show(c, line);
      }
      return at + 1;
    }

    private int sequence(int start, int end) {
      boolean style = Escapes.isStyle(text, start, end);
      if (style || Escapes.isLink(text, start, end)) {
        if (palette != Palette.NONE) {
          keep(start, end, style);
        }
      } else if (raw) {
        line.append(text, start, end);
      } else if (palette != Palette.NONE && !Escapes.isColorCompanion(text, start)) {
        Controls.show(Escapes.ESC, line);
        return start + 1;
      }
      return end;
    }

    private void keep(int start, int end, boolean style) {
      if (style && palette != Palette.TRUE_COLOR) {
        int from = line.length();
        SgrReader.stepDown(text, start, end, palette, line);
        ink.apply(line.substring(from), 0, line.length() - from);
      } else {
        line.append(text, start, end);
        ink.apply(text, start, end);
      }
    }

    private void expandTab() {
      measuredWidth += measure.width(line, measuredLength, line.length());
      do {
        line.append(' ');
        measuredWidth++;
      } while (measuredWidth % TAB_STOP != 0);
      measuredLength = line.length();
    }

    private void endLine() {
      directions.close(line);
      ink.close(line);
      String finished = line.toString();
      lines.add(new Line(finished, measure.width(finished)));
      line.setLength(0);
      measuredLength = 0;
      measuredWidth = 0;
    }
  }
}
