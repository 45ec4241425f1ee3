package dev.platen.functions.internal.regex;

import dev.platen.template.spi.Values;

/**
 * A text that counts a matcher's reading as steps. Matching takes up to the pattern's size for each
 * character, and finding every match may read the text again for each one.
 */
final class MeteredText implements CharSequence {
  private static final int INSTRUCTIONS_PER_UNIT = 4;
  private static final int UNITS_PER_REPORT = 4096;

  private final Values values;
  private final String text;
  private final long unitsPerRead;
  private long units;

  MeteredText(Values values, String text, long patternSize) {
    this.values = values;
    this.text = text;
    this.unitsPerRead = 1 + patternSize / INSTRUCTIONS_PER_UNIT;
  }

  @Override
  public char charAt(int index) {
    units += unitsPerRead;
    if (units >= UNITS_PER_REPORT) {
      values.step(units);
      units = 0;
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public String subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
