package dev.platen.layout.internal.draw;

import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines on the left of a tree's node.
 *
 * @param levels a character for each level below the roots, down to the node's own: {@code |} if a
 *     sibling is still to come there, else a space
 */
public record Guide(String levels, boolean hasChildren) {
  private static final String GLYPHS = "│├└─";
  private static final String ASCII_GLYPHS = "||`-";
  private static final int LEVEL_WIDTH = 3;
  private static final char NO_BREAK_SPACE = 0xA0;

  /** Tells whether the charset has the usual glyphs, and each takes one cell. */
  public static boolean showsIn(Charset charset, Measure measure) {
    return (charset.equals(StandardCharsets.UTF_8)
            || (charset.canEncode() && charset.newEncoder().canEncode(GLYPHS)))
        && measure.width(GLYPHS) == GLYPHS.length();
  }

  /** Makes the guides part of a text. No-break spaces keep a markup from dropping the indent. */
  public List<Line> before(List<Line> lines, boolean ascii) {
    List<Line> guided = new ArrayList<>(lines.size());
    for (Line line : lines) {
      String guide = line(guided.size(), ascii);
      guided.add(
          new Line(
              (ascii ? guide : guide.replace(' ', NO_BREAK_SPACE)) + line.text(),
              width() + line.width()));
    }
    return guided;
  }

  public int depth() {
    return levels.length();
  }

  public int width() {
    return depth() * LEVEL_WIDTH;
  }

  /** Returns what stands before a line of the node's text. Lines above the text are negative. */
  public String line(int index, boolean ascii) {
    String glyphs = ascii ? ASCII_GLYPHS : GLYPHS;
    StringBuilder line = new StringBuilder(width());
    for (int level = 0; level < depth(); level++) {
      boolean goesOn = levels.charAt(level) == '|';
      boolean own = level == depth() - 1;
      if (own && index == 0) {
        line.append(glyphs.charAt(goesOn ? 1 : 2)).append(glyphs.charAt(3)).append(' ');
      } else {
        line.append(goesOn || (own && index < 0) ? glyphs.charAt(0) : ' ').append("  ");
      }
    }
    return line.toString();
  }

  /** Returns the line that leads to the children, for the space below the node's text. */
  public String stem(boolean ascii) {
    return !hasChildren ? "" : (ascii ? ASCII_GLYPHS : GLYPHS).substring(0, 1);
  }
}
