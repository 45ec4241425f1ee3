package dev.platen.functions.internal.sprig;

import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** Date functions that pass over the arguments that sprig's pass over, for whole charts. */
public final class ExactDateFunctions {
  private final DateFunctions dates;

  public ExactDateFunctions(SprigSettings settings) {
    dates = new DateFunctions(settings);
  }

  @TemplateFunction(help = "Formats a time or whole seconds. Anything else is the present.")
  String date(Values values, String layout, @Nullable Object time) {
    return dates.date(values, layout, timeOrNil(time));
  }

  @TemplateFunction(help = "Formats as date does, in a named zone.", aliases = "date_in_zone")
  String dateInZone(Values values, String layout, @Nullable Object time, String zone) {
    return dates.dateInZone(values, layout, timeOrNil(time), zone);
  }

  @TemplateFunction(help = "Formats as date does, as year-month-day.")
  String htmlDate(Values values, @Nullable Object time) {
    return dates.htmlDate(values, timeOrNil(time));
  }

  @TemplateFunction(help = "Formats as htmlDate does, in a named zone.")
  String htmlDateInZone(Values values, @Nullable Object time, String zone) {
    return dates.htmlDateInZone(values, timeOrNil(time), zone);
  }

  @TemplateFunction(help = "Returns how long ago a time was. Anything else is the present.")
  String ago(Values values, @Nullable Object time) {
    return dates.ago(values, timeOrNil(time));
  }

  @TemplateFunction(help = "Writes seconds, given as text or an int64. Anything else is 0s.")
  String duration(Values values, @Nullable Object seconds) {
    return dates.duration(values, isTextOrInt64(values, seconds) ? seconds : null);
  }

  @TemplateFunction(help = "Writes a duration in its largest unit, without its sign.")
  String durationRound(Values values, @Nullable Object duration) {
    boolean known = isTextOrInt64(values, duration) || Kind.of(duration) == Kind.TIME;
    return dates.durationRound(values, known ? duration : null).replace("-", "");
  }

  private static @Nullable Object timeOrNil(@Nullable Object value) {
    return Kind.of(value) == Kind.TIME || Kind.of(value) == Kind.INT ? value : null;
  }

  private static boolean isTextOrInt64(Values values, @Nullable Object value) {
    return value instanceof String || values.typeName(value).equals("int64");
  }
}
