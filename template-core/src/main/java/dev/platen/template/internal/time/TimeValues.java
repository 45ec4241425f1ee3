package dev.platen.template.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes Java's times and durations act as Go's {@code time.Time} and {@code time.Duration}. */
public final class TimeValues {
  private TimeValues() {}

  /** Holds the layout apart, so that asking whether a value is a time loads nothing more. */
  private static final class Default {
    static final Layout LAYOUT = new Layout("2006-01-02 15:04:05.999999999 -0700 MST");
  }

  /** Tells whether a value is a point in time, a date or a time of day. */
  public static boolean isTime(@Nullable Object value) {
    return value instanceof Instant
        || value instanceof ZonedDateTime
        || value instanceof OffsetDateTime
        || value instanceof Date
        || value instanceof Calendar
        || isLocal(value);
  }

  /** Returns Go's text for a time or a duration, and ISO text for a value without a zone. */
  public static String text(Object timeOrDuration) {
    if (timeOrDuration instanceof Duration duration) {
      return Durations.text(duration);
    }
    Object time = modern(timeOrDuration);
    return isLocal(time) ? time.toString() : Default.LAYOUT.format(zoned(time, ZoneOffset.UTC));
  }

  /** Orders two times by their instants. */
  public static int compare(Object left, Object right) {
    return zoned(left, ZoneOffset.UTC)
        .toInstant()
        .compareTo(zoned(right, ZoneOffset.UTC).toInstant());
  }

  /** Lists the methods that {@link #call} knows for a value. */
  public static List<String> methodNames(Object timeOrDuration) {
    return timeOrDuration instanceof Duration ? Durations.METHODS : TimeMethods.METHODS;
  }

  /**
   * Calls one of Go's methods.
   *
   * @throws IllegalArgumentException if the name or an argument is wrong, or the result out of
   *     range
   */
  public static Object call(Object timeOrDuration, String exactName, List<@Nullable Object> args) {
    Arguments arguments = new Arguments(exactName, args);
    try {
      return timeOrDuration instanceof Duration duration
          ? Durations.call(duration, arguments)
          : TimeMethods.call(modern(timeOrDuration), arguments);
    } catch (DateTimeException | ArithmeticException e) {
      throw new IllegalArgumentException(exactName + ": " + e.getMessage(), e);
    }
  }

  /** Converts a time. One that has no zone of its own is placed in {@code zone}. */
  public static ZonedDateTime zoned(Object value, ZoneId zone) {
    Object time = modern(value);
    if (time instanceof ZonedDateTime zoned) {
      return zoned;
    } else if (time instanceof Instant instant) {
      return instant.atZone(zone);
    } else if (time instanceof OffsetDateTime offset) {
      return offset.toZonedDateTime();
    } else if (time instanceof LocalDateTime local) {
      return local.atZone(zone);
    } else if (time instanceof LocalDate date) {
      return date.atStartOfDay(zone);
    } else if (time instanceof LocalTime clock) {
      return clock.atDate(LocalDate.of(0, 1, 1)).atZone(zone);
    }
    throw new IllegalArgumentException("a " + value.getClass().getSimpleName() + " is not a time");
  }

  private static boolean isLocal(@Nullable Object value) {
    return value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof LocalTime;
  }

  private static Object modern(Object value) {
    if (value instanceof Calendar calendar) {
      return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId());
    }
    if (!(value instanceof Date date)) {
      return value;
    }
    try {
      return date.toInstant();
    } catch (UnsupportedOperationException e) {
      // JDBC's Date and Time refuse toInstant. Parsing their text works without the java.sql
      // module.
      String iso = value.toString();
      return iso.indexOf(':') < 0 ? LocalDate.parse(iso) : LocalTime.parse(iso);
    }
  }
}
