package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.failure;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellTextTest {
  @Test
  void numbersLineUpAtThePointAndKeepTheirDigits() {
    assertDrawn(
        """
        ┌──────────┬──────────────────────┬────────┬──────────────────────┐
        │     text │               double │  exact │                   id │
        ├──────────┼──────────────────────┼────────┼──────────────────────┤
        │     3.10 │  0.30000000000000004 │  1.500 │                  007 │
        │ 1,200    │  1e+21               │ 10     │ -9223372036854775808 │
        │          │ -2.5                 │  4     │                    0 │
        └──────────┴──────────────────────┴────────┴──────────────────────┘
        """,
        Table.builder()
            .header("text", "double", "exact", "id")
            .row("3.10", 0.1 + 0.2, new BigDecimal("1.500"), "007")
            .row("1,200", 1e21, BigInteger.TEN, Long.MIN_VALUE)
            .row(null, -2.5f, Optional.of(4), 0));
  }

  @Test
  void alignsAcrossAndDown() {
    Style style = Style.of();
    assertDrawn(
        """
        ┌──────┬────────┬───────┬──────┐
        │ left │ center │ right │ tall │
        ├──────┼────────┼───────┼──────┤
        │ a    │        │       │ 1    │
        │      │   b    │       │ 2    │
        │      │        │     c │ 3    │
        └──────┴────────┴───────┴──────┘
        """,
        Table.builder()
            .header("left", "center", "right", "tall")
            .row("a", "b", "c", "1\n2\n3")
            .style(Area.column(1), style.align(Align.CENTER).verticalAlign(VerticalAlign.MIDDLE))
            .style(Area.column(2), style.align(Align.RIGHT).verticalAlign(VerticalAlign.BOTTOM)));
  }

  @Test
  void formatsNumbersAndMissingValues() {
    assertDrawn(
        """
        ┌──────────┬──────────────┬──────┐
        │    float │      integer │ text │
        ├──────────┼──────────────┼──────┤
        │ 1,234.57 │ 1_234_567    │ 1.5  │
        │     2.00 │    12_000    │ x    │
        │     -    │         -    │ 26%  │
        ├──────────┼──────────────┼──────┤
        │          │         2.50 │      │
        └──────────┴──────────────┴──────┘
        """,
        Table.builder()
            .header("float", "integer", "text")
            .row(1234.567, 1234567, 1.5)
            .row("2", "12000", "x")
            .row(null, null, Cell.of(0.256).withStyle(Style.of().floatFormat(".0%")))
            .footer(null, 2.5)
            .style(Style.of().floatFormat(",.2f").integerFormat("_").missing("-")));
  }

  @Test
  void aNumberThatIsNoCharacterIsRefusedByTheCharacterFormat() {
    for (long code : new long[] {-65, 0x110000, (1L << 32) + 65}) {
      Table.Builder table = Table.builder().row(code).style(Style.of().integerFormat("c"));
      assertEquals(
          "bad number format \"c\": the type c needs a character's code, and " + code + " is none",
          assertThrows(IllegalArgumentException.class, () -> assertDrawn("", table)).getMessage());
    }
  }

  @Test
  void detectionCanBeTurnedOff() {
    assertDrawn(
        """
        ┌──────┬──────┐
        │ 1.10 │  1.5 │
        │ 12.2 │ 22.2 │
        └──────┴──────┘
        """,
        Table.builder()
            .row("1.10", 1.5)
            .row("12.2", 22.25)
            .style(Style.of().floatFormat(".1f"))
            .style(Area.column(0), Style.of().detectNumbers(false)));
  }

  @Test
  void formattersGoByTypeAndCoverLocales() {
    assertDrawn(
        """
        ┌─────┬───────┬──────────┐
        │ on  │ day   │    price │
        ├─────┼───────┼──────────┤
        │ yes │ 17.5. │ 1.234,5  │
        │ no  │ never │     0,25 │
        └─────┴───────┴──────────┘
        """,
        Table.builder()
            .header("on", "day", "price")
            .row(true, LocalDate.of(2024, 5, 17), 1234.5)
            .row(false, "never", 0.25)
            .style(
                Style.of()
                    .formatter(Boolean.class, on -> on ? "yes" : "no")
                    .formatter(
                        LocalDate.class,
                        day -> day.getDayOfMonth() + "." + day.getMonthValue() + "."))
            .style(
                Area.column("price"),
                Style.of()
                    .formatter(Number.class, NumberFormat.getInstance(Locale.GERMANY)::format)));
  }

  @Test
  void headersChangeCaseOnlyOnRequest() {
    assertDrawn(
        """
        ┌────────────┬────────────┬───────────────┬──────────┐
        │ FIRST NAME │ First Name │ Http URL Path │ Item IDs │
        ├────────────┼────────────┼───────────────┼──────────┤
        │ id         │            │               │          │
        └────────────┴────────────┴───────────────┴──────────┘
        """,
        Table.builder()
            .header("firstName", "first_name", "httpURLPath", "itemIDs")
            .row("id")
            .style(Area.HEADER, Style.of().letterCase(LetterCase.TITLE))
            .style(Area.HEADER.and(Area.column(0)), Style.of().letterCase(LetterCase.UPPER)));
  }

  @Test
  void controlCharactersShow() {
    assertEquals("a␛[2Jb␇\n", Layout.builder().build(Table.of("a\033[2Jb\007")).toString());
  }

  @Test
  void aLayoutGivesEscapedAndAlignedText() {
    Table table = Table.builder().header("k", "n").row("a|b", 1.5).separator().row("c", 10).build();
    Layout layout = Layout.builder().escape(cell -> cell.text().replace("|", "\\|")).build(table);
    RowLayout second = layout.rows().get(1);

    assertEquals(4, layout.width(0));
    assertEquals(Align.DECIMAL, layout.align(1));
    assertEquals("a\\|b", layout.rows().get(0).cells().get(0).text());
    assertEquals(
        List.of("c   ", "10  "), second.cells().stream().map(CellLayout::alignedText).toList());
    assertEquals(1, second.separatorsAbove());
  }

  @Test
  void theFormatterLeavesTextUncleaned() {
    Table table = Table.builder().row(" a\tb ", 1.5).style(Style.of().floatFormat(".2f")).build();
    CellFormatter formatter = CellFormatter.of(table);

    assertEquals(" a\tb ", formatter.text(Section.BODY, 0, 0, " a\tb "));
    assertEquals("7.00", formatter.text(Section.BODY, 99, 1, 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .2f     | 2.675                | 2.67
      .2f     | 0.125                | 0.12
      .2f     | -0.001               | -0.00
      z.2f    | -0.001               | 0.00
      .0f     | 2.5                  | 2
      .2f     | 12345678901234567.89 | 12345678901234567.89
      g       | 1234567.0            | 1.23457e+06
      .3      | 100.0                | 1e+02
      .1%     | 0.145                | 14.5%
      012,.2f | 1234.5               | 0,001,234.50
      *^9.1f  | 1.5                  | ***1.5***
      +E      | inf                  | +INF
      """)
  void floatFormatsAreThoseOfPython(String format, String value, String expected) {
    Table table = Table.builder().row(value).style(Style.of().floatFormat(format)).build();
    assertEquals(expected, CellFormatter.of(table).text(Section.BODY, 0, 0, value));
  }

  @Test
  void badFormatsFailAtOnce() {
    assertEquals(
        "bad number format \"x\": the type x is for integers only",
        failure(() -> Style.of().floatFormat("x")));
    assertTrue(failure(() -> Style.of().floatFormat("%.2f")).contains("\"%.2f\""));
  }

  @Test
  void pointsThatAStyleGivesToIntegersAreLinedUp() {
    Style halves = Style.of().formatter(Integer.class, n -> n == 1 ? "1.5" : "10.25");
    assertDrawn(
        """
        ┌───────┬─────────┐
        │  1.5  │   0.000 │
        │ 10.25 │ 123     │
        └───────┴─────────┘
        """,
        Table.builder()
            .row(1, null)
            .row(10, "123")
            .style(Area.column(0), halves)
            .style(Area.column(1), Style.of().missing("0.000")));
  }
}
