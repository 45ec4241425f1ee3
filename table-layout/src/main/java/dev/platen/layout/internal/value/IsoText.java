package dev.platen.layout.internal.value;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Spells dates and instants as their {@code toString} does, several times sooner. */
public final class IsoText {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final long END_OF_YEAR_9999 = 253_402_300_800L;

  private IsoText() {}

  /** Returns the text of a date or an instant of ordinary years, or null for any other value. */
  public static @Nullable String of(@Nullable Object value) {
    if (value instanceof LocalDate date && date.getYear() >= 0 && date.getYear() <= 9999) {
      return new String(dated(date, 10));
    }
    return value instanceof Instant instant
            && instant.getEpochSecond() >= 0
            && instant.getEpochSecond() < END_OF_YEAR_9999
        ? of(instant.getEpochSecond(), instant.getNano())
        : null;
  }

  private static String of(long seconds, int nanos) {
    int fraction = nanos;
    int decimals = 9;
    for (; decimals > 0 && fraction % 1000 == 0; decimals -= 3) {
      fraction /= 1000;
    }
    char[] text =
        dated(LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY), decimals == 0 ? 20 : 21 + decimals);
    int time = (int) (seconds % SECONDS_PER_DAY);
    put(text, 10, 'T', time / 3600);
    put(text, 13, ':', time / 60 % 60);
    put(text, 16, ':', time % 60);
    text[19] = '.';
    for (int at = 19 + decimals; at > 19; at--, fraction /= 10) {
      text[at] = (char) ('0' + fraction % 10);
    }
    text[text.length - 1] = 'Z';
    return new String(text);
  }

  private static char[] dated(LocalDate date, int length) {
    char[] text = new char[length];
    int year = date.getYear();
    text[0] = (char) ('0' + year / 1000);
    put(text, 1, (char) ('0' + year / 100 % 10), year % 100);
    put(text, 4, '-', date.getMonthValue());
    put(text, 7, '-', date.getDayOfMonth());
    return text;
  }

  /** Writes a character and then two digits. */
  private static void put(char[] text, int at, char before, int number) {
    text[at] = before;
    text[at + 1] = (char) ('0' + number / 10);
    text[at + 2] = (char) ('0' + number % 10);
  }
}
