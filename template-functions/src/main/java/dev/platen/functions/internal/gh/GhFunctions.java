package dev.platen.functions.internal.gh;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.TemplateFunction;
import dev.platen.template.TimeLayout;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Run;
import dev.platen.template.spi.Values;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The GitHub CLI's template helpers. */
public final class GhFunctions {
  private final boolean colored;
  private final int tableWidth;
  private final Clock clock;

  /** Takes whether the output shows colour, and its width, or 0 for any width. */
  public GhFunctions(boolean colored, int tableWidth, Clock clock) {
    this.colored = colored;
    this.tableWidth = tableWidth == 0 ? Integer.MAX_VALUE : tableWidth;
    this.clock = clock;
  }

  @TemplateFunction(
      help =
          "Colours a string, a number or a bool. The style is foreground+attributes:background, as in red+b:white or 208.",
      example = "{{color \"green+b\" \"ok\"}}",
      result = "\033[0;1;32mok\033[0m")
  public String color(Values values, String style, @Nullable Object value) {
    return ColorStyle.paint(style, scalar(values, value));
  }

  @TemplateFunction(
      help = "As color where the output shows colour; elsewhere gives the plain text.",
      example = "{{autocolor \"red\" 2.345}}",
      result = "2.35")
  public String autocolor(Values values, String style, @Nullable Object value) {
    return colored ? color(values, style, value) : scalar(values, value);
  }

  @TemplateFunction(
      help = "Makes a terminal link. Empty text shows the address.",
      example = "{{hyperlink \"https://example.com\" \"home\"}}",
      result = "\033]8;;https://example.com\033\\home\033]8;;\033\\")
  public String hyperlink(String url, String text) {
    return "\033]8;;" + url + "\033\\" + (text.isEmpty() ? url : text) + "\033]8;;\033\\";
  }

  @TemplateFunction(
      help =
          "Joins a list of strings, numbers or bools. Nil is empty, and a fraction gets two decimals.",
      example = "{{join \", \" (list \"a\" 2.5)}}",
      result = "a, 2.50")
  public String join(Values values, String separator, List<@Nullable Object> list) {
    StringJoiner joined = new StringJoiner(separator);
    long length = -separator.length();
    for (Object item : list) {
      String text = scalar(values, item);
      length += separator.length() + text.length();
      values.checkTextSize(length);
      joined.add(text);
    }
    return joined.toString();
  }

  @TemplateFunction(
      help = "Gives one field of each object in a list, with nil where it is missing.",
      example = "{{pluck \"id\" (list (dict \"id\" 7) (dict \"id\" 9))}}",
      result = "[7 9]")
  public static List<@Nullable Object> pluck(
      Values values, String field, List<@Nullable Object> list) {
    Cost.units(values, (long) list.size() * field.length() / 8);
    List<@Nullable Object> plucked = new ArrayList<>(list.size());
    for (Object item : list) {
      if (!values.hasFields(item)) {
        throw new IllegalArgumentException(
            "element "
                + plucked.size()
                + " of the list must be a map or an object, not "
                + values.typeName(item));
      }
      plucked.add(values.field(item, field));
    }
    return plucked;
  }

  @TemplateFunction(
      help =
          "Adds a row to a table. The table is printed by tablerender, or else when the template ends.",
      example = "{{tablerow \"#7\" \"Fix\"}}{{tablerow \"#1204\" \"Oil\"}}",
      result = "#7     Fix\n#1204  Oil\n")
  public String tablerow(Run run, @Nullable Object... cells) {
    String[] row = new String[cells.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = scalar(run.values(), cells[i]);
    }
    pending(run).add(row);
    return "";
  }

  @TemplateFunction(
      help = "Prints the rows added so far, cut to the output's width, and starts a new table.",
      example = "{{tablerow \"a\" \"b\"}}{{tablerender}}done",
      result = "a  b\ndone")
  public String tablerender(Run run) {
    run.write(pending(run).drain());
    return "";
  }

  @TemplateFunction(
      help =
          "Says how long ago a time, or an RFC 3339 text, was: just now, 5 minutes ago, 2 years ago.",
      example = "{{timeago now}}",
      result = "just now")
  public String timeago(Values values, @Nullable Object time) {
    return Times.ago(Duration.between(Times.of(values, time).toInstant(), clock.instant()));
  }

  @TemplateFunction(
      help = "Writes a time, or an RFC 3339 text, in one of Go's layouts.",
      example = "{{timefmt \"2 Jan 2006\" \"2022-08-09T17:04:05Z\"}}",
      result = "9 Aug 2022")
  public String timefmt(Values values, String layout, @Nullable Object time) {
    return TimeLayout.of(layout).format(Times.of(values, time));
  }

  @TemplateFunction(
      help = "Shortens text to a display width, ending it with ... if there is room. Nil is empty.",
      example = "{{truncate 8 \"weaving shed\"}}",
      result = "weavi...")
  public String truncate(Values values, long width, @Nullable Object text) {
    Object plain = values.plain(text);
    if (plain != null && !(plain instanceof String)) {
      throw new IllegalArgumentException(
          "argument 2 (TEXT) must be a string, not " + values.typeName(text));
    }
    int room = (int) Math.max(0, Math.min(width, Integer.MAX_VALUE));
    return plain == null ? "" : Shortening.toWidth(values, (String) plain, room);
  }

  private PendingTable pending(Run run) {
    return run.state(
        PendingTable.class,
        () -> {
          PendingTable table = new PendingTable(run.values(), tableWidth);
          run.onFinish(() -> run.write(table.drain()));
          return table;
        });
  }

  private static String scalar(Values values, @Nullable Object value) {
    Object plain = values.plain(value);
    Kind kind = Kind.of(plain);
    if (plain == null) {
      return "";
    }
    if (kind == Kind.FLOAT) {
      double real = ((Number) plain).doubleValue();
      return values.format(real == Math.rint(real) ? "%.0f" : "%.2f", List.of(plain));
    }
    if (kind == Kind.LIST || values.hasFields(plain)) {
      throw new IllegalArgumentException(
          "wanted a string, a number, a bool or nil, but got " + values.typeName(plain));
    }
    return values.text(plain);
  }
}
