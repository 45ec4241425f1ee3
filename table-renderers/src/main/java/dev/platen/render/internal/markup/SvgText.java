package dev.platen.render.internal.markup;

import dev.platen.layout.Align;
import dev.platen.layout.Attribute;
import dev.platen.layout.CellLayout;
import dev.platen.layout.Color;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Style;
import dev.platen.layout.Text;
import dev.platen.render.internal.escape.HtmlText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sets a cell's text in SVG. The viewer's font is unknown, so lines are anchored, not stretched.
 */
final class SvgText {
  static final int CELL_WIDTH = 9;
  static final int LINE_HEIGHT = 20;
  static final String PAPER = "#ffffff";
  private static final String INK = "#1f2328";

  /** Monospaced fonts advance by 0.6 of their size, or a little less. */
  static final String FONT =
      "font-family=\"ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace\" font-size=\"15\""
          + " fill=\""
          + INK
          + "\"";

  private static final int BASELINE = 15;
  private static final int MID_GRAY = 128;
  private static final int PALEST_ON_PAPER = 170;
  private static final int DARKENED = 110;

  private record Run(String text, Style style) {}

  private final DisplayWidth measure;

  SvgText(DisplayWidth measure) {
    this.measure = measure;
  }

  int width(CellLayout cell) {
    return cell.text().lines().mapToInt(measure::width).max().orElse(0) * CELL_WIDTH;
  }

  void draw(CellLayout cell, int left, int top, int width, StringBuilder out) {
    String[] lines = cell.text().split("\n", -1);
    String[] aligned = cell.alignedText().split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      int slack = width - measure.width(lines[i]) * CELL_WIDTH;
      int x =
          switch (cell.align()) {
            case LEFT, NONE -> left;
            case CENTER -> left + slack / 2;
            case RIGHT -> left + slack;
            case DECIMAL ->
                left + slack - (spacesAtEnd(aligned[i]) - spacesAtEnd(lines[i])) * CELL_WIDTH;
          };
      line(cell, lines[i], x, top + i * LINE_HEIGHT, out);
    }
  }

  /** Fills a rectangle with a style's background, if it has one. */
  static void fill(Style style, int x, int y, int width, int height, StringBuilder out) {
    String color = background(style);
    if (color != null) {
      out.append(
          "<rect x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height);
      out.append("\" fill=\"" + color + "\"/>\n");
    }
  }

  private void line(CellLayout cell, String line, int left, int top, StringBuilder out) {
    List<Run> runs = new ArrayList<>();
    Text.forEachRun(line, (text, own) -> runs.add(new Run(text, cell.style().and(own))));
    if (runs.isEmpty()) {
      return;
    }
    StringBuilder spans = new StringBuilder();
    int x = left;
    for (Run run : runs) {
      int width = measure.width(run.text) * CELL_WIDTH;
      if (!Objects.equals(background(run.style), background(cell.style()))) {
        fill(run.style, x, top, width, LINE_HEIGHT, out);
      }
      spans.append(span(run, runs.size() > 1 ? " x=\"" + x + '"' : ""));
      x += width;
    }
    String anchor =
        switch (runs.size() > 1 ? Align.LEFT : cell.align()) {
          case LEFT, NONE -> "x=\"" + left;
          case CENTER -> "text-anchor=\"middle\" x=\"" + (left + x) / 2;
          case RIGHT, DECIMAL -> "text-anchor=\"end\" x=\"" + x;
        };
    out.append("<text xml:space=\"preserve\" " + anchor + "\" y=\"" + (top + BASELINE) + "\">");
    out.append(spans).append("</text>\n");
  }

  private static String span(Run run, String place) {
    Style style = run.style;
    String color = foreground(style);
    String decoration = Css.decoration(style);
    String attributes =
        place
            + (color.equals(INK) ? "" : " fill=\"" + color + '"')
            + (style.has(Attribute.BOLD) ? " font-weight=\"bold\"" : "")
            + (style.has(Attribute.ITALIC) ? " font-style=\"italic\"" : "")
            + (style.has(Attribute.DIM) ? " fill-opacity=\"0.6\"" : "")
            + (decoration == null ? "" : " text-decoration=\"" + decoration + '"');
    String text = HtmlText.escape(run.text);
    String span = attributes.isEmpty() ? text : "<tspan" + attributes + ">" + text + "</tspan>";
    String link = Emphasis.link(style);
    return link == null ? span : HtmlText.anchor(link, span);
  }

  private static @Nullable String background(Style style) {
    return style.has(Attribute.REVERSE)
        ? style.color().map(Color::hex).orElse(INK)
        : style.background().map(Color::hex).orElse(null);
  }

  /** Text without a colour of its own is white on a dark background. Text on paper is legible. */
  private static String foreground(Style style) {
    if (style.has(Attribute.HIDDEN)) {
      return "none";
    }
    Optional<Color> own = style.has(Attribute.REVERSE) ? style.background() : style.color();
    String behind = background(style);
    if (behind == null) {
      return own.map(color -> legibleOnPaper(color.hex())).orElse(INK);
    }
    return own.map(Color::hex).orElse(brightness(behind) < MID_GRAY ? PAPER : INK);
  }

  /** Terminals' white and yellow are meant for a dark screen. A pale colour keeps only its hue. */
  private static String legibleOnPaper(String hex) {
    double brightness = brightness(hex);
    if (brightness <= PALEST_ON_PAPER) {
      return hex;
    }
    int rgb = rgb(hex);
    double scale = DARKENED / brightness;
    return Color.rgb(
            (int) ((rgb >> 16) * scale),
            (int) ((rgb >> 8 & 0xFF) * scale),
            (int) ((rgb & 0xFF) * scale))
        .hex();
  }

  private static double brightness(String hex) {
    int rgb = rgb(hex);
    return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 0xFF) + 0.114 * (rgb & 0xFF);
  }

  private static int rgb(String hex) {
    return HexFormat.fromHexDigits(hex, 1, hex.length());
  }

  private static int spacesAtEnd(String text) {
    return text.length() - text.stripTrailing().length();
  }
}
