package dev.platen.functions.internal.extra;

import dev.platen.functions.internal.text.DurationSyntax;
import dev.platen.layout.Humanize;
import dev.platen.template.TemplateFunction;
import dev.platen.template.TimeLayout;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formatters of {@link Humanize} as functions. Each gives nothing for nil or an empty text. */
public final class HumanFunctions {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d++(\\.\\d++)?([eE][-+]?\\d++)?");
  private static final double NANOS_PER_SECOND = 1e9;
  private static final double MOST_SECONDS = 1e16;

  private final Clock clock;

  public HumanFunctions(Clock clock) {
    this.clock = clock;
  }

  @TemplateFunction(
      help = "Writes a number of bytes in powers of 1,024.",
      example = "{{humanBytes 52000000}}",
      result = "49.6 MiB")
  public String humanBytes(Values values, @Nullable Object count) {
    Object plain = present(values, count);
    return plain == null ? "" : Humanize.bytes(bytes(values, plain));
  }

  @TemplateFunction(
      help = "Writes a number of bytes in powers of 1,000.",
      example = "{{humanDecimalBytes 52000000}}",
      result = "52.0 MB")
  public String humanDecimalBytes(Values values, @Nullable Object count) {
    Object plain = present(values, count);
    return plain == null ? "" : Humanize.decimalBytes(bytes(values, plain));
  }

  @TemplateFunction(
      help = "Writes a duration, its text, or a number of seconds in its two largest units.",
      example = "{{humanDuration 187260}} {{humanDuration 0.25}} {{humanDuration \"90s\"}}",
      result = "2d4h 250ms 1m30s")
  public String humanDuration(Values values, @Nullable Object duration) {
    Object plain = present(values, duration);
    if (plain == null) {
      return "";
    }
    return Humanize.duration(
        duration(plain)
            .orElseThrow(() -> needs("a duration or a number of seconds", values, plain)));
  }

  @TemplateFunction(
      help = "Writes the age of a time, an ISO 8601 text or a Unix time in its largest unit.",
      example = "{{now | dateModify \"-50h\" | humanAge}}",
      result = "2d")
  public String humanAge(Values values, @Nullable Object time) {
    Object plain = present(values, time);
    if (plain == null) {
      return "";
    }
    Instant then = instant(plain).orElseThrow(() -> needs("a time", values, plain));
    return Humanize.age(then, clock.instant());
  }

  @TemplateFunction(
      help = "Joins a list with commas. A number before the list is the most items to show.",
      example = "{{list 1 2 3 | humanList}}; {{list 1 2 3 4 5 | humanList 2}}",
      result = "1, 2, 3; 1, 2, +3 more")
  public String humanList(Values values, @Nullable Object... arguments) {
    if (arguments.length < 1 || arguments.length > 2) {
      throw new IllegalArgumentException("it takes a list, or a number and a list");
    }
    int most = Integer.MAX_VALUE;
    if (arguments.length == 2) {
      if (!(values.plain(arguments[0]) instanceof Long limit)) {
        throw needs("a whole number before the list", values, arguments[0]);
      }
      most = (int) Math.max(Integer.MIN_VALUE, Math.min(most, limit));
    }
    Object list = arguments[arguments.length - 1];
    if (present(values, list) == null) {
      return "";
    } else if (Kind.of(list) != Kind.LIST) {
      throw needs("a list", values, list);
    }
    List<String> texts = new ArrayList<>();
    long length = 0;
    for (Object item : values.asList(list)) {
      if (values.plain(item) != null) {
        String text = texts.size() < most ? values.text(item) : "";
        length += text.length() + ", ".length();
        values.checkTextSize(length);
        values.step(text.length());
        texts.add(text);
      }
    }
    return Humanize.list(texts, most);
  }

  private static @Nullable Object present(Values values, @Nullable Object value) {
    Object plain = values.plain(value);
    return "".equals(plain) ? null : plain;
  }

  private static Number bytes(Values values, Object value) {
    return number(value).orElseThrow(() -> needs("a number", values, value));
  }

  private static Optional<Number> number(Object value) {
    if (value instanceof String text && NUMBER.matcher(text).matches()) {
      return Optional.of(Double.parseDouble(text));
    }
    return value instanceof Number number ? Optional.of(number) : Optional.empty();
  }

  private static Optional<Duration> seconds(Object value) {
    return number(value)
        .map(Number::doubleValue)
        .filter(seconds -> Math.abs(seconds) < MOST_SECONDS)
        .map(
            seconds ->
                Duration.ofSeconds(
                    seconds.longValue(), Math.round(seconds % 1 * NANOS_PER_SECOND)));
  }

  private static Optional<Duration> duration(Object value) {
    if (value instanceof Duration duration) {
      return Optional.of(duration);
    } else if (value instanceof String text && number(text).isEmpty()) {
      try {
        return Optional.of(Duration.parse(text));
      } catch (DateTimeException notIso) {
        return DurationSyntax.parse(text);
      }
    }
    return seconds(value);
  }

  private Optional<Instant> instant(Object value) {
    Optional<Duration> sinceEpoch = seconds(value);
    if (sinceEpoch.isPresent()) {
      return Optional.of(Instant.EPOCH.plus(sinceEpoch.get()));
    }
    Object time = value instanceof String text ? isoTime(text) : value;
    return TimeLayout.timeOf(time, clock.getZone()).map(ZonedDateTime::toInstant);
  }

  private static @Nullable Object isoTime(String text) {
    try {
      return text.indexOf(':') < 0
          ? LocalDate.parse(text).atStartOfDay()
          : DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
    } catch (DateTimeException otherText) {
      return null;
    }
  }

  private static IllegalArgumentException needs(
      String what, Values values, @Nullable Object value) {
    boolean shown =
        value instanceof Number || (value instanceof String text && text.length() <= 60);
    return new IllegalArgumentException(
        "it needs " + what + ", not " + (shown ? "\"" + value + "\"" : values.typeName(value)));
  }
}
