package dev.platen.functions.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SubstringsTest {
  @Property(seed = "1", tries = 300)
  void findsWhatTheJdkFinds(
      @ForAll @CharRange(from = 'a', to = 'b') @StringLength(max = 6) String unit,
      @ForAll @CharRange(from = 'a', to = 'b') @StringLength(max = 3) String end,
      @ForAll @IntRange(max = 100) int from) {
    String text = (unit.repeat(25) + end).repeat(2);
    String part = unit.repeat(20) + end + unit;
    assertEquals(text.indexOf(part, from), Substrings.indexOf(text, part, from));
  }

  @Test
  void findsAPartThatNearlyMatchesEverywhere() {
    String half = "a".repeat(1_000_000);
    assertEquals(1_000_000, Substrings.indexOf(half + half + "b", half + "b", 0));
  }
}
