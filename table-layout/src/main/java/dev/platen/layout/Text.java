package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Palette;
import dev.platen.layout.internal.text.Run;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.text.Wrapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * Strips, pads, wraps and truncates text by its display width, without a table. {@link Style#paint}
 * colours it.
 *
 * <p>Padding, wrapping and truncating work on each line, never split a grapheme cluster, expand
 * tabs, and close colours and links at the end of each line. Other control characters stay as they
 * are: {@link #printable} makes them visible.
 */
public final class Text {
  private static final Truncation ELLIPSIS = Truncation.end("…");

  private Text() {}

  /** Returns the text without its escape sequences. */
  public static String strip(String text) {
    return Escapes.strip(text);
  }

  /**
   * Returns the text as a table's cell would show it, so that it is safe to print. Colours step
   * down to the depth, and end with each line as links do. Tabs become spaces, every line break
   * becomes {@code \n}, and other control characters are made visible.
   */
  public static String printable(String text, ColorDepth depth) {
    return Lines.join(new Sanitizer(Measure.NARROW, depth.palette(), false).lines(text));
  }

  /**
   * Hands over each stretch of the text, without escape sequences, with the colours, attributes and
   * link that they have set for it. {@link Style#paint} goes the other way.
   */
  public static void forEachRun(String text, BiConsumer<String, Style> action) {
    for (Run run : Run.split(text)) {
      action.accept(run.text(), Style.of(run.pen()));
    }
  }

  /**
   * Fills each narrower line with spaces to a width. {@link Align#DECIMAL} counts as right.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static String pad(String text, int width, Align align) {
    return pad(text, width, align, DisplayWidth.standard());
  }

  /**
   * Fills each narrower line to a width by another measure.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static String pad(String text, int width, Align align, DisplayWidth measure) {
    checkWidth(width, 0);
    Objects.requireNonNull(align, "align");
    StringJoiner joined = new StringJoiner("\n");
    for (Line line : lines(text, measure)) {
      int slack = align == Align.NONE ? 0 : Math.max(0, width - line.width());
      int before = align.spaceBefore(slack, 0);
      joined.add(" ".repeat(before) + line.text() + " ".repeat(slack - before));
    }
    return joined.toString();
  }

  /**
   * Wraps text at spaces and hyphens. A word is broken only if it is wider than a line.
   *
   * @throws IllegalArgumentException if the width is below 1
   */
  public static List<String> wrap(String text, int width) {
    return wrap(text, width, DisplayWidth.standard());
  }

  /**
   * Wraps text by another measure. A glyph wider than {@code width} gets a line of its own.
   *
   * @throws IllegalArgumentException if the width is below 1
   */
  public static List<String> wrap(String text, int width, DisplayWidth measure) {
    checkWidth(width, 1);
    Wrapper wrapper = new Wrapper(measure.measure(), true, true);
    List<Line> wrapped = new ArrayList<>();
    for (Line line : lines(text, measure)) {
      wrapper.wrap(line, width, wrapped);
    }
    return wrapped.stream().map(Line::text).toList();
  }

  /**
   * Shortens each line that is wider than {@code width}, and ends it with "…".
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static String truncate(String text, int width) {
    return truncate(text, width, ELLIPSIS);
  }

  /**
   * Shortens each line that is too wide. The marker counts, and is left out if it cannot fit.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static String truncate(String text, int width, Truncation truncation) {
    return truncate(text, width, truncation, DisplayWidth.standard());
  }

  /**
   * Shortens each line that is too wide by another measure.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public static String truncate(
      String text, int width, Truncation truncation, DisplayWidth measure) {
    checkWidth(width, 0);
    StringJoiner joined = new StringJoiner("\n");
    for (Line line : lines(text, measure)) {
      joined.add(truncation.truncator().truncate(line, width, measure.measure()).text());
    }
    return joined.toString();
  }

  private static List<Line> lines(String text, DisplayWidth measure) {
    return new Sanitizer(measure.measure(), Palette.TRUE_COLOR, true).lines(text);
  }

  private static void checkWidth(int width, int least) {
    if (width < least) {
      throw new IllegalArgumentException("the width must be at least " + least + ", not " + width);
    }
  }
}
