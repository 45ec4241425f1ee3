package dev.platen.layout.internal.value;

import dev.platen.layout.internal.number.WholeText;
import java.time.Instant;
import java.time.LocalDate;

/** Spells dates and instants of ordinary years as their {@code toString} does. */
final class IsoText {
  private static final int DATE_LENGTH = 10;
  private static final int WHOLE_SECONDS_LENGTH = 20;
  private static final int SECONDS_PER_DAY = 86_400;
  private static final long END_OF_YEAR_9999 = 253_402_300_800L;

  private IsoText() {}

  /** Returns the length of the text, or 0 if the year is not an ordinary one. */
  static int length(LocalDate date) {
    return date.getYear() >= 0 && date.getYear() <= 9999 ? DATE_LENGTH : 0;
  }

  static int length(Instant instant) {
    int nanos = instant.getNano();
    if (instant.getEpochSecond() < 0 || instant.getEpochSecond() >= END_OF_YEAR_9999) {
      return 0;
    }
    return WHOLE_SECONDS_LENGTH
        + (nanos == 0 ? 0 : nanos % 1_000_000 == 0 ? 4 : nanos % 1000 == 0 ? 7 : 10);
  }

  static void write(LocalDate date, char[] target, int from) {
    WholeText.writeFour(date.getYear(), target, from);
    write('-', date.getMonthValue(), target, from + 4);
    write('-', date.getDayOfMonth(), target, from + 7);
  }

  /** Writes an instant over a range that has its {@link #length}. */
  static void write(Instant instant, char[] target, int from, int to) {
    long days = instant.getEpochSecond() / SECONDS_PER_DAY;
    int nanos = instant.getNano();
    int time = (int) (instant.getEpochSecond() - days * SECONDS_PER_DAY);
    write(LocalDate.ofEpochDay(days), target, from);
    write('T', time / 3600, target, from + 10);
    write(':', time / 60 % 60, target, from + 13);
    write(':', time % 60, target, from + 16);
    int decimals = to - from - WHOLE_SECONDS_LENGTH - 1;
    if (decimals > 0) {
      target[from + 19] = '.';
      int dropped = decimals == 3 ? 1_000_000 : decimals == 6 ? 1000 : 1;
      WholeText.writePadded(nanos / dropped, target, from + 20, to - 1);
    }
    target[to - 1] = 'Z';
  }

  /** Writes a character and then two digits. */
  private static void write(char before, int number, char[] target, int at) {
    target[at] = before;
    WholeText.writePair(number, target, at + 1);
  }
}
