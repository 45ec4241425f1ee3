package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

/**
 * The code page IBM437 has light lines with square corners, but no round corners or heavy lines.
 */
class CharsetFallbackTest {
  private static final Table TABLE = Table.builder().header("a", "b").row(1, 2).build();

  @Test
  void oneMissingGlyphTurnsTheWholeBorderToAscii() {
    assertDrawn(
        """
        +---+---+
        | a | b |
        +---+---+
        | 1 | 2 |
        +---+---+
        """,
        draw(Borders.ROUNDED));
  }

  @Test
  void aBorderThatTheCharsetHasStays() {
    assertDrawn(
        """
        ┌───┬───┐
        │ a │ b │
        ├───┼───┤
        │ 1 │ 2 │
        └───┴───┘
        """,
        draw(Borders.BOX));
  }

  private static Layout draw(Borders borders) {
    return Layout.builder().borders(borders).charset(Charset.forName("IBM437")).build(TABLE);
  }
}
