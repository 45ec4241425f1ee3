package dev.platen.layout.internal.object;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/** The one text that every data format gives a time. */
public final class Times {
  /** The length of {@code HH:mm}, which is all that {@code java.time} writes on a full minute. */
  private static final int MINUTES = 5;

  private Times() {}

  /**
   * Returns a time in RFC 3339's form, with its seconds and with its offset if it has one. Any
   * other value gives null.
   */
  public static @Nullable String text(@Nullable Object value) {
    if (value instanceof Date date) {
      return text(date);
    } else if (value instanceof Calendar calendar) {
      return text(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
    } else if (value instanceof ZonedDateTime time) {
      return text(time.toOffsetDateTime());
    } else if (value instanceof OffsetDateTime time) {
      return text(time.toLocalDateTime()) + time.getOffset();
    } else if (value instanceof OffsetTime time) {
      return text(time.toLocalTime()) + time.getOffset();
    } else if (value instanceof LocalDateTime time) {
      return time.toLocalDate() + "T" + text(time.toLocalTime());
    } else if (value instanceof LocalTime time) {
      String text = time.toString();
      return text.length() == MINUTES ? text + ":00" : text;
    }
    return value instanceof Instant || value instanceof LocalDate ? value.toString() : null;
  }

  /** Returns the instant in UTC, since a date's own text depends on the JVM's zone. */
  public static String text(Date date) {
    try {
      return date.toInstant().toString();
    } catch (UnsupportedOperationException noInstant) {
      // JDBC's Date and Time write themselves in ISO's form.
      return String.valueOf(date);
    }
  }
}
