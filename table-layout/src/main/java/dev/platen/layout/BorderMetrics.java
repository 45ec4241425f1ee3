package dev.platen.layout;

import dev.platen.layout.internal.draw.BoxDrawing;
import dev.platen.layout.internal.draw.Guide;
import dev.platen.layout.internal.draw.Stroke;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Pen;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The borders as this output can show them, and the room that all but the text takes. */
final class BorderMetrics {
  final Borders borders;
  final int columns;
  final ResolvedStyle tableStyle;
  final Stroke bars;
  final Stroke headerBars;

  /** The width of the border on the left of each column, and at the end, on the right. */
  final int[] gaps;

  int prefixWidth;
  int suffixWidth;
  private final LayoutSettings settings;
  private final Measure measure;
  private final ResolvedStyle[] body;

  /** Set if the charset lacks a glyph of the borders. A mix of two kinds of line looks broken. */
  private final boolean ascii;

  private final @Nullable Stroke topRule;
  private final @Nullable Stroke headerRule;
  private final @Nullable Stroke rowRule;
  private final @Nullable Stroke bottomRule;

  private int lineWidth = 1;

  BorderMetrics(LayoutSettings settings, StyleCascade styles) {
    this.settings = settings;
    borders = settings.borders() == null ? Borders.NONE : settings.borders();
    measure = settings.displayWidth().measure();
    tableStyle = styles.table;
    body = styles.of(Section.BODY);
    columns = body.length;
    gaps = new int[columns + 1];
    ascii = !settings.encodesAll() && !canEncode(borders);
    admitAffixes(tableStyle);
    bars = admitted(borders.bars);
    headerBars = borders.headerBars == null ? bars : admitted(borders.headerBars);
    topRule = admitted(Borders.Rule.TOP);
    headerRule = admitted(Borders.Rule.HEADER);
    rowRule = admitted(Borders.Rule.ROW);
    bottomRule = admitted(Borders.Rule.BOTTOM);
  }

  @Nullable Stroke rule(Borders.Rule rule) {
    if (rule == Borders.Rule.TOP || rule == Borders.Rule.BOTTOM) {
      return rule == Borders.Rule.TOP ? topRule : bottomRule;
    }
    return rule == Borders.Rule.HEADER ? headerRule : rowRule;
  }

  /** Returns the rule that stands for a separating line. */
  @Nullable Stroke separator() {
    Stroke stroke = rule(Borders.Rule.ROW);
    stroke = stroke != null ? stroke : rule(Borders.Rule.HEADER);
    stroke = stroke != null ? stroke : rule(Borders.Rule.BOTTOM);
    return stroke != null ? stroke : rule(Borders.Rule.TOP);
  }

  /** Tells whether each stroke looks the same wherever it is drawn. */
  boolean hasUniformRules() {
    return borders.headerBars == null && !borders.marksAlignment;
  }

  /** Tells whether the header has a frame of its own, as a heavy one over a light body does. */
  boolean framesHeader() {
    Stroke top = rule(Borders.Rule.TOP);
    Stroke below = rule(Borders.Rule.HEADER);
    Stroke bottom = rule(Borders.Rule.BOTTOM);
    return borders.headerBars != null
        && top != null
        && below != null
        && bottom != null
        && top.line().equals(below.line())
        && !top.line().equals(bottom.line());
  }

  Stroke bars(Section section) {
    return section == Section.HEADER || section == Section.TITLE ? headerBars : bars;
  }

  /** Returns the usual bar on the left of a column, as wide as its gap. */
  String paddedBar(Section section, int boundary) {
    return padded(bars(section).at(boundary, columns), boundary);
  }

  String padded(String bar, int boundary) {
    int missing = gaps[boundary] - width(bar);
    return missing > 0 ? bar + " ".repeat(missing) : bar;
  }

  /** Makes room for what a cell draws outside of itself. */
  void admit(ResolvedStyle style, int column, int columnSpan) {
    admitAffixes(style);
    if (!style.touchesBorder) {
      return;
    }
    for (Edge edge : Edge.values()) {
      if (edge != Edge.TOP
          && edge != Edge.BOTTOM
          && style.merged.get(Setting.BORDER_GLYPH, edge) instanceof String glyph) {
        boolean left = edge == Edge.LEFT || edge == Edge.TOP_LEFT || edge == Edge.BOTTOM_LEFT;
        int boundary = left ? column : column + columnSpan;
        gaps[boundary] = Math.max(gaps[boundary], width(shown(glyph)));
      }
    }
  }

  /** Returns the padding that a column's width leaves out, which is that of its body. */
  int padding(int column) {
    return body[column].padding();
  }

  /** Returns the room that a cell has beyond the widths of the columns that it spans. */
  int extraRoom(ResolvedStyle style, int column, int columnSpan) {
    int room = padding(column) - style.padding();
    for (int next = column + 1; next < column + columnSpan; next++) {
      room += gaps[next] + padding(next);
    }
    return room;
  }

  /** Returns the width of a line without the widths of the columns. */
  int overhead() {
    int overhead = prefixWidth + gaps[columns] + suffixWidth;
    for (int column = 0; column < columns; column++) {
      overhead += gaps[column] + padding(column);
    }
    return overhead;
  }

  /** Returns about what a column adds to a line beside its text, wherever it stands. */
  int overhead(int column) {
    return padding(column) + innerGap();
  }

  /** Returns what a line takes beside its columns' {@link #overhead(int)}. */
  int outerOverhead() {
    return prefixWidth + gaps[0] + gaps[columns] + suffixWidth - innerGap();
  }

  private int innerGap() {
    return columns > 1 ? gaps[1] : 0;
  }

  /** Returns the width of the widest glyph that rules are made of. */
  int lineWidth() {
    return lineWidth;
  }

  int width(String glyph) {
    return glyph.length() == 1 ? measure.width(glyph.charAt(0)) : measure.width(glyph);
  }

  /**
   * Returns the glyph, or its likeness in ASCII where the output's charset lacks it or the rest.
   */
  String shown(String glyph) {
    return !ascii && settings.canEncode(glyph) ? glyph : BoxDrawing.ascii(glyph, "+");
  }

  /** Returns the junction that fits the lines exactly, or the usual one if the charset lacks it. */
  String junction(String exact, String usual) {
    return settings.canEncode(exact) ? exact : usual;
  }

  /**
   * Tells whether a tree's guides are ASCII: to match the bars, or since the others cannot show.
   */
  boolean asciiGuides() {
    return bars.crossing().contains("|") || !Guide.showsIn(settings.charset(), measure);
  }

  /** Repeats a pattern to exactly this width. */
  String repeat(String pattern, int width) {
    int step = width(pattern);
    if (step == 0 || width <= 0) {
      return " ".repeat(Math.max(0, width));
    }
    String whole = pattern.repeat(width / step);
    if (width % step == 0) {
      return whole;
    }
    Line part =
        Truncation.end("").truncator().truncate(new Line(pattern, step), width % step, measure);
    return whole + part.text() + " ".repeat(width % step - part.width());
  }

  /** Paints a piece of the border. */
  String paint(String text, @Nullable Object color, @Nullable Object background) {
    return color == null && background == null
        ? text
        : new Pen(0, Style.code(color), Style.code(background), null)
            .paint(text, settings.colorDepth().palette());
  }

  private void admitAffixes(ResolvedStyle style) {
    if (style.hasAffixes) {
      prefixWidth = Math.max(prefixWidth, width(style.text(Setting.PREFIX, "")));
      suffixWidth = Math.max(suffixWidth, width(style.text(Setting.SUFFIX, "")));
    }
  }

  private boolean canEncode(Borders all) {
    boolean can = canEncode(all.bars) && (all.headerBars == null || canEncode(all.headerBars));
    for (Stroke rule : all.rules.values()) {
      can &= canEncode(rule);
    }
    return can;
  }

  private boolean canEncode(Stroke stroke) {
    return settings.canEncode(stroke.left())
        && settings.canEncode(stroke.line())
        && settings.canEncode(stroke.crossing())
        && settings.canEncode(stroke.right());
  }

  private @Nullable Stroke admitted(Borders.Rule rule) {
    Stroke given = borders.rules.get(rule);
    if (given == null) {
      return null;
    }
    Stroke stroke = admitted(given);
    String line = stroke.line();
    lineWidth = Math.max(lineWidth, line.length() == 1 ? width(line) : measure.widestCluster(line));
    return stroke;
  }

  private Stroke admitted(Stroke given) {
    Stroke stroke = given;
    if (ascii) {
      String other = given.line().isEmpty() ? "|" : "+";
      stroke =
          new Stroke(
              BoxDrawing.ascii(given.left(), other),
              BoxDrawing.ascii(given.line(), "-"),
              BoxDrawing.ascii(given.crossing(), other),
              BoxDrawing.ascii(given.right(), other));
    }
    gaps[0] = Math.max(gaps[0], width(stroke.left()));
    gaps[columns] = Math.max(gaps[columns], width(stroke.at(columns, columns)));
    if (columns > 1 && width(stroke.crossing()) > gaps[1]) {
      Arrays.fill(gaps, 1, columns, width(stroke.crossing()));
    }
    return stroke;
  }
}
