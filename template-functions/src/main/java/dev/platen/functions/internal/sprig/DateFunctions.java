package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.text.DurationSyntax;
import dev.platen.functions.internal.text.NumberSyntax;
import dev.platen.functions.internal.text.Zones;
import dev.platen.functions.internal.value.Casts;
import dev.platen.template.TemplateFunction;
import dev.platen.template.TimeLayout;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Functions on times and durations. The local zone is the clock's. */
public final class DateFunctions {
  private static final String HTML_DATE = "2006-01-02";

  private final Clock clock;

  public DateFunctions(SprigSettings settings) {
    clock = settings.clockOrSystem();
  }

  @TemplateFunction(help = "Returns the current time.", example = "{{now}}")
  ZonedDateTime now() {
    return ZonedDateTime.now(clock);
  }

  @TemplateFunction(
      help = "Formats a time, or seconds since 1970, in the local zone with a Go layout.",
      example = "{{toDate \"2006-01-02\" \"2021-03-07\" | date \"2 Jan 2006\"}}",
      result = "7 Mar 2021")
  String date(Values values, String layout, @Nullable Object time) {
    return formatted(layout, moment(values, 2, time), "Local");
  }

  @TemplateFunction(
      aliases = "date_in_zone",
      help = "Formats as date does, in a named zone. An unknown zone is UTC.",
      example = "{{dateInZone \"15:04 MST\" 0 \"Asia/Tokyo\"}}",
      result = "09:00 JST")
  String dateInZone(Values values, String layout, @Nullable Object time, String zone) {
    return formatted(layout, moment(values, 2, time), zone);
  }

  @TemplateFunction(
      help = "Formats a time as year-month-day in the local zone.",
      example = "{{toDate \"2 Jan 2006\" \"7 Mar 2021\" | htmlDate}}",
      result = "2021-03-07")
  String htmlDate(Values values, @Nullable Object time) {
    return htmlDateInZone(values, time, "Local");
  }

  @TemplateFunction(
      help = "Formats a time as year-month-day in a named zone.",
      example = "{{htmlDateInZone 0 \"America/New_York\"}}",
      result = "1969-12-31")
  String htmlDateInZone(Values values, @Nullable Object time, String zone) {
    return formatted(HTML_DATE, moment(values, 1, time), zone);
  }

  @TemplateFunction(
      help = "Reads a time with a Go layout. Text that does not fit gives 1 January of the year 1.",
      example = "{{(toDate \"2006-01-02\" \"2021-03-07\").Weekday}}",
      result = "Sunday")
  ZonedDateTime toDate(String layout, String text) {
    try {
      return mustToDate(layout, text);
    } catch (IllegalArgumentException e) {
      return LocalDate.of(1, 1, 1).atStartOfDay(ZoneOffset.UTC);
    }
  }

  @TemplateFunction(
      help = "Reads as toDate does, but fails for text that does not fit the layout.",
      example = "{{(mustToDate \"2006\" \"2021\").Year}}",
      result = "2021")
  ZonedDateTime mustToDate(String layout, String text) {
    return TimeLayout.of(layout).parse(text, clock.getZone());
  }

  @TemplateFunction(
      aliases = "date_modify",
      help = "Moves a time by a duration such as -1.5h. A bad duration leaves the time as it is.",
      example = "{{toDate \"2006\" \"2021\" | dateModify \"90m\" | date \"15:04\"}}",
      result = "01:30")
  ZonedDateTime dateModify(Values values, String duration, @Nullable Object time) {
    return time(values, 2, time).plus(DurationSyntax.parse(duration).orElse(Duration.ZERO));
  }

  @TemplateFunction(
      aliases = "must_date_modify",
      help = "Moves as dateModify does, but fails for a bad duration.",
      example = "{{toDate \"2006\" \"2021\" | mustDateModify \"-1h\" | date \"2006\"}}",
      result = "2020")
  ZonedDateTime mustDateModify(Values values, String duration, @Nullable Object time) {
    if (DurationSyntax.parse(duration).isEmpty()) {
      throw new IllegalArgumentException(
          "\""
              + duration
              + "\" is not a duration such as 1h30m; the units are ns, us, ms, s, m and h");
    }
    return dateModify(values, duration, time);
  }

  @TemplateFunction(
      help = "Returns a time's seconds since 1970, as text.",
      example = "{{toDate \"2006 MST\" \"1971 UTC\" | unixEpoch}}",
      result = "31536000")
  String unixEpoch(Values values, @Nullable Object time) {
    return Long.toString(time(values, 1, time).toEpochSecond());
  }

  @TemplateFunction(
      help = "Returns how long ago a time was, to the second.",
      example = "{{now | dateModify \"-90m\" | ago}}")
  String ago(Values values, @Nullable Object time) {
    Duration since = Duration.between(moment(values, 1, time), clock.instant());
    Duration rounded = Duration.ofSeconds(since.abs().plusMillis(500).toSeconds());
    return values.text(DurationSyntax.clamp(since.isNegative() ? rounded.negated() : rounded));
  }

  @TemplateFunction(
      help = "Writes seconds as hours, minutes and seconds.",
      example = "{{duration 3725}}",
      result = "1h2m5s")
  String duration(Values values, @Nullable Object seconds) {
    Object value = values.plain(seconds);
    Object amount = value instanceof String text ? NumberSyntax.decimal(text) : value;
    if (amount instanceof Long whole) {
      return values.text(Duration.ofNanos(whole * 1_000_000_000));
    } else if (amount instanceof Number number) {
      return values.text(seconds(number));
    }
    return values.text(amount instanceof Duration ? amount : Duration.ZERO);
  }

  @TemplateFunction(
      help =
          "Writes a length of time in its largest unit. It takes a duration, nanoseconds, or a time, whose age it writes.",
      example = "{{durationRound \"50h\"}}",
      result = "2d")
  String durationRound(Values values, @Nullable Object duration) {
    Object value = values.plain(duration);
    Duration length = Duration.ZERO;
    if (value instanceof String text) {
      length = DurationSyntax.parse(text).orElse(Duration.ZERO);
    } else if (value instanceof Number nanoseconds) {
      length = Duration.ofNanos(nanoseconds.longValue());
    } else if (value instanceof Duration given) {
      length = given;
    } else if (Kind.of(value) == Kind.TIME) {
      length = DurationSyntax.clamp(Duration.between(moment(values, 1, value), clock.instant()));
    }
    return DurationSyntax.inLargestUnit(length);
  }

  private String formatted(String layout, Instant moment, String zone) {
    return TimeLayout.of(layout)
        .format(moment.atZone(zone.equals("Local") ? clock.getZone() : Zones.named(zone)));
  }

  private ZonedDateTime time(Values values, int position, @Nullable Object value) {
    Optional<ZonedDateTime> time = TimeLayout.timeOf(values.plain(value), clock.getZone());
    if (time.isEmpty()) {
      throw Casts.wrongArgument(values, position, "a time", value);
    }
    return time.get();
  }

  /** Takes a time, seconds since 1970, either of them as text, or nil for the present. */
  private Instant moment(Values values, int position, @Nullable Object given) {
    Object value = values.plain(given);
    if (value == null) {
      return clock.instant();
    } else if (value instanceof Number number) {
      return Instant.EPOCH.plus(seconds(number));
    } else if (value instanceof String text) {
      return momentOf(text);
    }
    return time(values, position, value).toInstant();
  }

  private Instant momentOf(String text) {
    long seconds = NumberSyntax.decimal(text);
    if (seconds != 0 || text.equals("0")) {
      return Instant.EPOCH.plus(seconds(seconds));
    }
    String layout = text.length() == HTML_DATE.length() ? HTML_DATE : "2006-01-02T15:04:05Z07:00";
    try {
      return mustToDate(layout, text).toInstant();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is neither seconds nor an RFC 3339 time; read it with toDate", e);
    }
  }

  private static Duration seconds(Number number) {
    double value = number.doubleValue();
    if (!(Math.abs(value) < 1e16)) {
      throw new IllegalArgumentException(number + " seconds are out of range");
    }
    BigDecimal fraction = BigDecimal.valueOf(value).remainder(BigDecimal.ONE);
    return Duration.ofSeconds(number.longValue(), fraction.movePointRight(9).longValue());
  }
}
