package dev.platen.layout.internal.sort;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates and times of ISO 8601. Each result is null for any other text. */
final class Times {
  private static final String TIME = "(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9})\\d*)?)?";
  private static final Pattern TIME_OF_DAY = Pattern.compile(TIME);

  // Java adds a zone in brackets after the offset, and Go adds its abbreviation.
  private static final Pattern MOMENT =
      Pattern.compile(
          "(\\d{4})-(\\d\\d)-(\\d\\d)(?:[Tt ]"
              + TIME
              + "(?: ?(?:[Zz]|UTC|([-+]\\d\\d(?::?\\d\\d)?))(?:\\[[^]]+]| [A-Z]{3,5})?)?)?");

  private Times() {}

  /** A time without an offset counts as UTC, and a date as its midnight. */
  static @Nullable Instant moment(String text) {
    Matcher match = MOMENT.matcher(text);
    if (!match.matches()) {
      return null;
    }
    try {
      return LocalDate.of(group(match, 1), group(match, 2), group(match, 3))
          .atTime(time(match, 4))
          .toInstant(match.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(match.group(8)));
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  static @Nullable LocalTime timeOfDay(String text) {
    Matcher match = TIME_OF_DAY.matcher(text);
    try {
      return match.matches() ? time(match, 1) : null;
    } catch (DateTimeException outOfRange) {
      return null;
    }
  }

  private static LocalTime time(Matcher match, int first) {
    String fraction = match.group(first + 3);
    int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
    return LocalTime.of(
        group(match, first), group(match, first + 1), group(match, first + 2), nanos);
  }

  private static int group(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
