package dev.platen.functions.internal.regex;

import dev.platen.template.spi.Run;

/**
 * A text that counts a matcher's reading as steps. Matching takes up to the pattern's size for each
 * character, and finding every match may read the text again for each one.
 */
final class MeteredText implements CharSequence {
  private static final int INSTRUCTIONS_PER_UNIT = 4;
  private static final int UNITS_PER_REPORT = 4096;

  private final Run run;
  private final String text;
  private final long unitsPerRead;
  private long units;

  MeteredText(Run run, String text, long patternSize) {
    this.run = run;
    this.text = text;
    this.unitsPerRead = 1 + patternSize / INSTRUCTIONS_PER_UNIT;
  }

  @Override
  public char charAt(int index) {
    units += unitsPerRead;
    if (units >= UNITS_PER_REPORT) {
      run.step(units);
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
