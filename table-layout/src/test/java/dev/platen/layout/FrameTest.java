package dev.platen.layout;

import static dev.platen.layout.Drawn.assertDrawn;
import static dev.platen.layout.Drawn.box;

import org.junit.jupiter.api.Test;

class FrameTest {
  private static Table.Builder teas() {
    return Table.builder().header("tea", "price").row("Assam", 8.5).row("抹茶", 12.25);
  }

  @Test
  void aTitleInsideWidensTheTable() {
    assertDrawn(
"""
╭──────────────────────╮
│ Prices of the season │
├───────────┬──────────┤
│ TEA       │    PRICE │
├───────────┼──────────┤
│ Assam     │     8.5  │
│ 抹茶      │    12.25 │
╰───────────┴──────────╯
""",
        box().borders(Borders.ROUNDED.withTitleInside()),
        teas()
            .title("Prices of the season")
            .style(Area.HEADER, Style.of().letterCase(LetterCase.UPPER)));
  }

  @Test
  void aTitleInsideWrapsAtTheWidth() {
    assertDrawn(
"""
+--------------+
|  Prices of   |
|  the season  |
+--------------+
| Assam        |
+--------------+
""",
        box().borders(Borders.ASCII.withTitleInside()).width(16),
        Table.builder().title("Prices of the season").row("Assam"));
  }

  @Test
  void colonsStandBesideAlignedText() {
    assertDrawn(
"""
+-------+-------+
| tea   | price |
+:------+------:+
| Assam |  8.5  |
| 抹茶  | 12.25 |
+-------+-------+
""",
        box().borders(Borders.ASCII.withAlignmentColons()),
        teas());
  }

  @Test
  void aLoneHeaderKeepsItsRuleOnRequest() {
    assertDrawn(
"""
┌───┐
│ k │
├───┤
└───┘
""",
        box().borders(Borders.BOX.withRuleBelowLoneHeader()),
        Table.builder().header("k"));
  }

  @Test
  void eachSideHasItsPaddingCharacter() {
    assertDrawn(
"""
┌──────┬───┐
│______│ a │
│>>sum<│ b │
│>>   <│ c │
│^^^^^^│ d │
└──────┴───┘
""",
        Table.builder()
            .row(
                Cell.of("sum")
                    .withStyle(Style.of().padding(1, 1, 1, 2).padChar('_', '<', '^', '>')),
                "a\nb\nc\nd"));
  }

  @Test
  void eachLineIsTrimmedOnRequest() {
    assertDrawn(
"""
┌──────┬───┐
│ a    │ a │
│    b │ b │
└──────┴───┘
""",
        Table.builder()
            .row("a \n   b", "a \n   b")
            .style(Area.column(1), Style.of().trimLines(true)));
  }

  @Test
  void noFillFollowsTheLastCellOnRequest() {
    assertDrawn(
"""
chapter one start
end.... x
a...... b.. c
""",
        box().borders(Borders.NONE.withBars("", " ", "")),
        Table.builder()
            .row("chapter", "one", "start")
            .row("end", "x")
            .row("a", "b", "c")
            .style(Style.of().fillChar('.').trailingFill(false)));
  }
}
