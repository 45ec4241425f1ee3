package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.layout.Align;
import dev.platen.layout.Area;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the programs that read each markup need, beyond what python-tabulate writes. */
class MarkupFidelityTest {
  private static String cell(String format, String text) {
    return Tables.render(List.of(List.of(text)), format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          https://h.org/a_b               → https://h.org/a_b
          https://h.org/pkg/__init__.py   → <https://h.org/pkg/__init__.py>
          (see https://h.org/~a/~b).      → (see <https://h.org/~a/~b>).
          https://h.org/?q=a|b            → <https://h.org/?q=a\\|b>
          www.h.org/__a__                 → www\\.h.org/\\_\\_a\\_\\_
          https://h.org/?a&copy;          → https\\://h.org/?a\\&copy;
          """)
  void markdownPutsNoEscapeIntoABareAddress(String text, String want) {
    assertEquals("| " + want + " |", cell("github", text).lines().toList().get(2));
  }

  @Test
  void bareMarkdownHasAnOuterBarOnlyWhereALineNeedsOne() {
    Table table = Table.builder().header("k", "v").row("a", 1).row("# b", 2).row("", null).build();
    assertEquals(
        """
         k   |   v
        :----|----:
         a   |   1
        |# b |   2
        |    |     |
        """,
        Tables.render(table, "github_bare"));
  }

  @Test
  void anRstGridKeepsItsAlignment() {
    Table table =
        Table.builder()
            .header("k", "amount", "words")
            .row("a\nb", 7, "x\nyy")
            .row("c", 12.5, "z")
            .style(Area.column(2), Style.of().align(Align.RIGHT))
            .build();
    assertEquals(
        """
        +-----+----------+---------+
        | k   |   amount |   words |
        +=====+==========+=========+
        | a   |      7   |      x  |
        | b   |          |      yy |
        +-----+----------+---------+
        | c   |     12.5 |       z |
        +-----+----------+---------+
        """,
        Tables.render(table, "rst"));
  }

  @Test
  void latexSpellsWhatItsFontsLack() {
    String latex = cell("latex", "a|b\u0007\u007f");
    assertTrue(latex.contains("a\\textbar{}b\\textbackslash{}x07\\textbackslash{}x7f"), latex);
  }

  @ParameterizedTest
  @CsvSource({"97, #6e6e6e", "93, #7c7c00", "97;44, #ffffff"})
  void svgDarkensPaleTextOnPaper(String colour, String want) {
    String svg = cell("svg", "\033[" + colour + "mtext");
    assertTrue(svg.contains("fill=\"" + want + "\">text"), svg);
  }

  @Test
  void htmlHasScopeAndClassesOnRequest() {
    Table table =
        Table.builder()
            .header("k")
            .row("a")
            .row("b")
            .footer("c")
            .style(Style.of().align(Align.NONE))
            .build();
    Renderer html =
        HtmlFormat.SCOPED
            .withSectionClass(Section.HEADER, "top\"")
            .withSectionClass(Section.FOOTER, "sum")
            .withRowClass(Section.BODY, row -> row == 1 ? "odd" : "");
    assertEquals(
        """
        <table>
        <thead class="top&quot;">
        <tr><th scope="col">k</th></tr>
        </thead>
        <tbody>
        <tr><td>a</td></tr>
        <tr class="odd"><td>b</td></tr>
        </tbody>
        <tfoot class="sum">
        <tr><td>c</td></tr>
        </tfoot>
        </table>
        """,
        html.render(table));
    assertThrows(
        IllegalArgumentException.class, () -> HtmlFormat.HTML.withSectionClass(Section.TITLE, "t"));
  }
}
