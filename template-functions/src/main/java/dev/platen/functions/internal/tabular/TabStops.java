package dev.platen.functions.internal.tabular;

import dev.platen.layout.ColorDepth;
import dev.platen.layout.TabWriter;
import dev.platen.layout.TabWriter.Option;
import dev.platen.layout.Text;
import dev.platen.template.spi.Values;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Elastic tabstops from string to string, and their options as templates write them. */
public final class TabStops {
  private static final String SEPARATORS = "\t\n\013\f\r";
  private static final String SEPARATOR_NAMES = "tnvfr";

  private TabStops() {}

  /** Returns the text with its tab-separated columns aligned. */
  public static String align(Values values, TabWriter.Builder settings, CharSequence text) {
    BoundedText out = new BoundedText(values);
    try {
      settings.build(out).append(text).flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String aligned = out.toString();
    values.step(aligned.length());
    return aligned;
  }

  /**
   * Returns a value's text as one cell: tabs and line breaks are spelt out, and unless the text is
   * trusted, only colours and links remain of its other controls.
   */
  public static String cell(String text, boolean raw) {
    String oneLine = text;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      if (text.indexOf(SEPARATORS.charAt(i)) >= 0) {
        oneLine = oneLine.replace(SEPARATORS.substring(i, i + 1), "\\" + SEPARATOR_NAMES.charAt(i));
      }
    }
    return raw ? oneLine : Text.printable(oneLine, ColorDepth.TRUE_COLOR);
  }

  /** Returns a padding of one, changed by options such as {@code padding=2} or {@code debug}. */
  static TabWriter.Builder settings(List<String> options) {
    TabWriter.Builder settings = TabWriter.builder().padding(1);
    for (String option : options) {
      apply(option, settings, "");
    }
    return settings;
  }

  /**
   * Applies one option.
   *
   * @param callersOptions what the message about an unknown option lists before this class's own
   */
  static void apply(String option, TabWriter.Builder settings, String callersOptions) {
    int equals = option.indexOf('=');
    String value = option.substring(equals + 1);
    switch (equals < 0 ? option : option.substring(0, equals + 1)) {
      case "minwidth=" -> settings.minWidth(size(option, value));
      case "tabwidth=" -> settings.tabWidth(size(option, value));
      case "padding=" -> settings.padding(size(option, value));
      case "padchar=" -> settings.padChar(character(option, value));
      case "alignright" -> settings.with(Option.ALIGN_RIGHT);
      case "discardempty" -> settings.with(Option.DISCARD_EMPTY_COLUMNS);
      case "tabindent" -> settings.with(Option.TAB_INDENT);
      case "debug" -> settings.with(Option.DEBUG);
      default ->
          throw new IllegalArgumentException(
              "unknown option \""
                  + option
                  + "\"; the options are "
                  + callersOptions
                  + "minwidth=N, tabwidth=N, padding=N, padchar=C,"
                  + " alignright, discardempty, tabindent and debug");
    }
  }

  private static int size(String option, String value) {
    try {
      return Integer.parseInt(value);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("the option \"" + option + "\" needs a whole number", e);
    }
  }

  private static char character(String option, String value) {
    if (value.length() != 1) {
      throw new IllegalArgumentException("the option \"" + option + "\" needs one character");
    }
    return value.charAt(0);
  }
}
