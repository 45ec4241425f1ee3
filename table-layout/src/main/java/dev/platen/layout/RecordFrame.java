package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.draw.Stroke;
import dev.platen.layout.internal.text.Line;

/**
 * Draws the lines of records: their headings, and a name beside a value. A format with an outline
 * keeps it, and any other looks as {@code psql \x} prints.
 */
final class RecordFrame {
  private static final Stroke OPEN_BARS = new Stroke("", "", "|", "");
  private static final Stroke OPEN_RULE = new Stroke("", "-", "+", "");

  private final BorderMetrics metrics;
  private final Canvas canvas;
  private final boolean boxed;
  private final Stroke bars;
  private final int padding;
  private final String prefix;
  private final String suffix;

  RecordFrame(BorderMetrics metrics, Canvas canvas) {
    this.metrics = metrics;
    this.canvas = canvas;
    boxed =
        !metrics.bars.left().isBlank()
            && metrics.rule(Borders.Rule.TOP) != null
            && metrics.rule(Borders.Rule.BOTTOM) != null;
    bars = boxed ? metrics.bars : OPEN_BARS;
    padding = boxed ? Math.min(1, metrics.tableStyle.padLeft) : 1;
    prefix = metrics.tableStyle.text(Setting.PREFIX, "");
    suffix = metrics.tableStyle.text(Setting.SUFFIX, "");
  }

  boolean isBoxed() {
    return boxed;
  }

  /** Returns what a line takes before the name and after the value. */
  int margins() {
    return affixes()
        + metrics.width(bars.left())
        + metrics.width(bars.right())
        + 2 * outerPadding();
  }

  int affixes() {
    return metrics.width(prefix) + metrics.width(suffix);
  }

  /** Returns what lies between a name and its value. */
  int gutter() {
    return metrics.width(bars.crossing()) + 2 * padding;
  }

  /** Returns the width inside the margins that a heading needs. */
  int widthOf(String heading) {
    return metrics.width(tag(heading)) + 1 - 2 * outerPadding();
  }

  /** Draws the rule above a record. An empty heading leaves it plain. */
  void heading(String heading, boolean first, int nameWidth, int valueWidth) {
    Stroke stroke = first ? metrics.rule(Borders.Rule.TOP) : metrics.separator();
    rule(boxed ? requireNonNull(stroke) : OPEN_RULE, heading, nameWidth, valueWidth);
  }

  /** Draws the rule below the last record, if the format has one. */
  void end(int nameWidth, int valueWidth) {
    if (boxed) {
      rule(requireNonNull(metrics.rule(Borders.Rule.BOTTOM)), "", nameWidth, valueWidth);
    }
  }

  void field(Line name, int nameWidth, Line value, int valueWidth) {
    startLine();
    put(name, nameWidth);
    canvas.skip(padding);
    canvas.put(painted(bars.crossing()));
    canvas.skip(padding);
    put(value, valueWidth);
    endLine();
  }

  /** Draws a line over the width of both the name and the value. */
  void across(Line text, int indent, int width) {
    startLine();
    canvas.skip(indent);
    put(text, width - indent);
    endLine();
  }

  /** Draws a line of a title or caption, outside the frame. */
  void label(Line text) {
    canvas.put(prefix);
    canvas.put(text.text());
    canvas.put(suffix);
    canvas.endLine();
  }

  private void rule(Stroke stroke, String heading, int nameWidth, int valueWidth) {
    String start = heading.isEmpty() ? "" : metrics.repeat(stroke.line(), 1) + tag(heading);
    int crossing = outerPadding() + nameWidth + padding;
    int length = nameWidth + gutter() + valueWidth + 2 * outerPadding();
    if (metrics.width(start) <= crossing) {
      start += metrics.repeat(stroke.line(), crossing - metrics.width(start)) + stroke.crossing();
    }
    String rest = metrics.repeat(stroke.line(), length - metrics.width(start));
    canvas.put(prefix);
    canvas.put(painted(stroke.left() + start + rest + stroke.right()));
    canvas.put(suffix);
    canvas.endLine();
  }

  private void startLine() {
    canvas.put(prefix);
    canvas.put(painted(bars.left()));
    canvas.skip(outerPadding());
  }

  private void endLine() {
    canvas.skip(outerPadding());
    canvas.put(painted(bars.right()));
    canvas.put(suffix);
    canvas.endLine();
  }

  private void put(Line line, int width) {
    canvas.put(line.text());
    canvas.skip(Math.max(0, width - line.width()));
  }

  private String painted(String border) {
    Style style = metrics.tableStyle.merged;
    return boxed
        ? metrics.paint(
            border,
            style.get(Setting.BORDER_COLOR, Edge.LEFT),
            style.get(Setting.BORDER_BACKGROUND, Edge.LEFT))
        : border;
  }

  private int outerPadding() {
    return boxed ? padding : 0;
  }

  private static String tag(String heading) {
    return "[ " + heading + " ]";
  }
}
