package dev.platen.layout.internal.sort;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lengths of time as Go, kubectl, Docker, ps and ISO 8601 write them. */
public final class Durations {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;

  private static final Pattern PART =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?([a-zµμ]+),? ?(?:and )?");
  private static final Pattern CLOCK =
      Pattern.compile("(?:(?:(\\d+)-)?(\\d+):)?(\\d+):(\\d\\d(?:\\.\\d+)?)");
  private static final Pattern ROUGHLY_ONE = Pattern.compile("(?i)(?:about |(less than ))?an? ");

  private Durations() {}

  /** Returns null for any other text. A time to come, {@code in 5m}, is a negative age. */
  public static @Nullable Double seconds(String text) {
    boolean negative = text.startsWith("-") || text.startsWith("in ");
    int start = !negative ? 0 : text.startsWith("-") ? 1 : "in ".length();
    String rest = text.substring(start);
    Double length = unsigned(rest.endsWith(" ago") ? rest.substring(0, rest.length() - 4) : rest);
    return length != null && negative ? (Double) (-length) : length;
  }

  private static @Nullable Double unsigned(String text) {
    if (text.equals("0")) {
      return 0.0;
    } else if (text.startsWith("P")) {
      return iso(text);
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return group(clock, 1) * DAY
          + group(clock, 2) * HOUR
          + group(clock, 3) * MINUTE
          + group(clock, 4);
    }
    Matcher one = ROUGHLY_ONE.matcher(text);
    return parts(
        one.lookingAt() ? (one.group(1) == null ? "1" : "0.5") + text.substring(one.end()) : text);
  }

  private static @Nullable Double parts(String text) {
    Matcher part = PART.matcher(text);
    double seconds = 0;
    int at = 0;
    do {
      if (!part.region(at, text.length()).lookingAt()) {
        return null;
      }
      seconds += group(part, 1) * unit(part.group(2));
      at = part.end();
    } while (at < text.length());
    return Double.isNaN(seconds) ? null : seconds;
  }

  private static double unit(String name) {
    return switch (name) {
      case "ns", "nanosecond", "nanoseconds" -> 1e-9;
      case "us", "µs", "μs", "microsecond", "microseconds" -> 1e-6;
      case "ms", "millisecond", "milliseconds" -> 1e-3;
      case "s", "sec", "secs", "second", "seconds" -> 1;
      case "m", "min", "mins", "minute", "minutes" -> MINUTE;
      case "h", "hr", "hrs", "hour", "hours" -> HOUR;
      case "d", "day", "days" -> DAY;
      case "w", "wk", "wks", "week", "weeks" -> 7 * DAY;
      case "mo", "month", "months" -> 30 * DAY;
      case "y", "yr", "yrs", "year", "years" -> 365 * DAY;
      default -> Double.NaN;
    };
  }

  private static @Nullable Double iso(String text) {
    try {
      Duration duration = Duration.parse(text);
      return duration.toSeconds() + duration.toNanosPart() / 1e9;
    } catch (DateTimeParseException otherText) {
      return null;
    }
  }

  private static double group(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Double.parseDouble(digits);
  }
}
