package dev.platen.layout.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.Borders;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Layout;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Braces stand for an override and its end, and brackets for an isolate and its end. */
class DirectionsTest {
  @ParameterizedTest
  @CsvSource({
    "a{b,      a{b}",
    "a{b}c,    a{b}c",
    "a[b,      a[b]",
    "{a[b{c,   {a[b{c}]}",
    "[a{b]c,   [a{b]c",
    "{a[b}c,   {a[b}c]}",
    "{a]b,     {a]b}",
    "a}b],     a}b]",
    "'a{b\nc', 'a{b}\n{c}'"
  })
  void whatIsOpenEndsWithTheLine(String text, String printed) {
    assertEquals(controls(printed), Text.printable(controls(text), ColorDepth.NONE));
  }

  @Test
  void anOverrideStaysInItsCell() {
    Table table = Table.builder().row(controls("ab{cd"), "paid").build();

    assertEquals(
        controls("+------+------+\n| ab{cd} | paid |\n+------+------+\n"),
        Layout.builder().borders(Borders.ASCII).build(table).toString());
  }

  @Test
  void eachWrappedLineOpensAndClosesItsOwn() {
    assertEquals(
        List.of(controls("a {b}"), controls("{c d}"), "e"), Text.wrap(controls("a {b c d} e"), 3));
  }

  @Test
  void aCutLeavesNothingOpen() {
    assertEquals(controls("{ab}…"), Text.truncate(controls("{abcdef}"), 3));
  }

  @Test
  void controlsThatNestTooDeeplyAreMadeVisible() {
    assertEquals(
        controls("{".repeat(32) + "\\u202ex" + "}".repeat(32)),
        Text.printable(controls("{".repeat(33) + "x"), ColorDepth.NONE));
  }

  private static String controls(String text) {
    return text.replace('{', (char) 0x202E)
        .replace('}', (char) 0x202C)
        .replace('[', (char) 0x2067)
        .replace(']', (char) 0x2069);
  }

  @Test
  void anEndMarkGetsNoLineOfItsOwnAfterAGlyphThatIsTooWide() {
    String turned = controls("{東}");
    assertEquals(List.of(turned), Text.wrap(turned, 1));
  }
}
