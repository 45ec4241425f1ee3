package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Stroke;
import dev.platen.layout.internal.text.Measure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules, bars and padding of a drawn table. The junctions that spans and hidden borders need
 * are worked out from these.
 *
 * <pre>{@code
 * Borders.of("╭─┬╮", "│││", "├─┼┤", "╰─┴╯")
 * Borders.BOX.withRule(Borders.Rule.ROW, "├┄┼┤").withoutOutline()
 * }</pre>
 */
public final class Borders {
  /** The horizontal lines of a table. */
  public enum Rule {
    /** Above the first row. */
    TOP,
    /** Below the header and above the footer. Without {@link #ROW}, also a separating line. */
    HEADER,
    /** Between any two rows. */
    ROW,
    /** Below the last row. */
    BOTTOM
  }

  /** No lines and no padding; two spaces lie between columns. */
  public static final Borders NONE = new Borders();

  /** An outline of {@code +}, {@code -} and {@code |}. */
  public static final Borders ASCII = of("+-++", "|||", "+-++", "+-++");

  /** An outline of light lines. */
  public static final Borders BOX = of("┌─┬┐", "│││", "├─┼┤", "└─┴┘");

  /** An outline of light lines with round corners. */
  public static final Borders ROUNDED = of("╭─┬╮", "│││", "├─┼┤", "╰─┴╯");

  /** An outline of double lines. */
  public static final Borders DOUBLE = of("╔═╦╗", "║║║", "╠═╬╣", "╚═╩╝");

  /** An outline of heavy lines. */
  public static final Borders HEAVY = of("┏━┳┓", "┃┃┃", "┣━╋┫", "┗━┻┛");

  // Only a copy that no caller has seen yet is ever changed.
  final Map<Rule, Stroke> rules = new HashMap<>();
  Stroke bars = new Stroke("", "", "  ", "");
  @Nullable Stroke headerBars;
  Style style = Style.NONE;
  int headerMargin;
  boolean openWithHeader;
  boolean marksAlignment;
  boolean keepsTextLeft;
  boolean titleInside;
  boolean rulesLoneHeader;

  private Borders() {}

  private Borders(Borders other) {
    rules.putAll(other.rules);
    bars = other.bars;
    headerBars = other.headerBars;
    style = other.style;
    headerMargin = other.headerMargin;
    openWithHeader = other.openWithHeader;
    marksAlignment = other.marksAlignment;
    keepsTextLeft = other.keepsTextLeft;
    titleInside = other.titleInside;
    rulesLoneHeader = other.rulesLoneHeader;
  }

  /**
   * Returns an outline with one space of padding. Each rule is four characters: the left end, the
   * line, a crossing and the right end; or it is empty and left out.
   *
   * @param bars three characters: on the left, between columns and on the right
   * @throws IllegalArgumentException if a part has another number of characters
   */
  public static Borders of(String top, String bars, String belowHeader, String bottom) {
    requireNonNull(top, "top");
    requireNonNull(bars, "bars");
    requireNonNull(belowHeader, "belowHeader");
    requireNonNull(bottom, "bottom");
    List<String> three = characters(bars, 3, "the bars need 3 characters (left, between, right)");
    Borders borders = new Borders();
    borders.bars = new Stroke(three.get(0), "", three.get(1), three.get(2));
    borders.style = Style.NONE.padding(1);
    borders.put(Rule.TOP, top);
    borders.put(Rule.HEADER, belowHeader);
    borders.put(Rule.BOTTOM, bottom);
    return borders;
  }

  /**
   * Returns a copy with a rule of four characters, as in {@link #of}; an empty text removes it.
   *
   * @throws IllegalArgumentException if the text has another number of characters, or a control
   *     character
   */
  public Borders withRule(Rule rule, String characters) {
    Borders copy = new Borders(this);
    copy.put(requireNonNull(rule, "rule"), characters);
    return copy;
  }

  /**
   * Returns a copy with a rule whose parts have any length. Only {@code line} cannot be empty.
   *
   * @throws IllegalArgumentException if the line is empty, or a part has a control character
   */
  public Borders withRule(Rule rule, String left, String line, String crossing, String right) {
    if (line.isEmpty()) {
      throw new IllegalArgumentException("the line of the rule " + rule + " cannot be empty");
    }
    Borders copy = new Borders(this);
    copy.rules.put(requireNonNull(rule, "rule"), stroke(left, line, crossing, right));
    return copy;
  }

  /**
   * Returns a copy with other bars, of any length. {@code between} is the gutter.
   *
   * @throws IllegalArgumentException if a bar has a control character
   */
  public Borders withBars(String left, String between, String right) {
    Borders copy = new Borders(this);
    copy.bars = stroke(left, "", between, right);
    return copy;
  }

  /**
   * Returns a copy whose header has bars of its own.
   *
   * @throws IllegalArgumentException if a bar has a control character
   */
  public Borders withHeaderBars(String left, String between, String right) {
    Borders copy = new Borders(this);
    copy.headerBars = stroke(left, "", between, right);
    return copy;
  }

  /** Returns a copy without the top, the bottom and the outer bars. */
  public Borders withoutOutline() {
    Borders copy = reshaped(true);
    copy.rules.remove(Rule.TOP);
    copy.rules.remove(Rule.BOTTOM);
    return copy;
  }

  /** Returns a copy that has its top and bottom rules only when the table has no header. */
  public Borders withOutlineOnlyIfHeadless() {
    Borders copy = new Borders(this);
    copy.openWithHeader = true;
    return copy;
  }

  /** Returns a copy with more defaults, such as padding or a colour. A table's own styles win. */
  public Borders withStyle(Style defaults) {
    Borders copy = new Borders(this);
    copy.style = style.and(defaults).with(Setting.WHOLE_NUMBERS, true);
    return copy;
  }

  /**
   * Returns a copy whose columns are this much wider than their headers, if there is room.
   *
   * @throws IllegalArgumentException if the margin is negative
   */
  public Borders withHeaderMargin(int margin) {
    Borders copy = new Borders(this);
    copy.headerMargin = Style.atLeast(0, margin, "margin");
    return copy;
  }

  /**
   * Returns a copy that keeps all text on the left, and shows each column's {@link Style#align} by
   * colons in the rule below the header, as Pandoc's grid tables do.
   */
  public Borders withAlignmentMarks() {
    Borders copy = new Borders(this);
    copy.marksAlignment = true;
    copy.keepsTextLeft = true;
    return copy;
  }

  /**
   * Returns a copy that shows each column's alignment by colons in the rule below the header.
   * Unlike {@link #withAlignmentMarks}, it leaves the text aligned, and marks numbers as on the
   * right.
   */
  public Borders withAlignmentColons() {
    Borders copy = new Borders(this);
    copy.marksAlignment = true;
    copy.keepsTextLeft = false;
    return copy;
  }

  /** Returns a copy that draws a table's title inside the frame, as a row across all columns. */
  public Borders withTitleInside() {
    Borders copy = new Borders(this);
    copy.titleInside = true;
    return copy;
  }

  /**
   * Returns a copy that draws the rule below the header even if no row follows, as python-tabulate
   * does. By default the bottom rule alone closes such a table.
   */
  public Borders withRuleBelowLoneHeader() {
    Borders copy = new Borders(this);
    copy.rulesLoneHeader = true;
    return copy;
  }

  /** Returns a copy without padding, header margin or spaces around the bars. */
  public Borders compact() {
    Borders copy = reshaped(false);
    copy.style = style.padding(0);
    copy.headerMargin = 0;
    return copy;
  }

  /** Borders are equal if they have the same rules, bars and settings, however they were made. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Borders borders && borders.parts().equals(parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  /** Lists the rules, the bars, and the settings that are not the defaults. */
  @Override
  public String toString() {
    return "Borders" + parts().entrySet();
  }

  private Map<String, @Nullable Object> parts() {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      parts.put(rule.name().toLowerCase(Locale.ROOT), rules.get(rule));
    }
    parts.put("bars", bars);
    parts.put("headerBars", headerBars);
    parts.put("style", style);
    parts.put("headerMargin", headerMargin);
    parts.put("outlineOnlyIfHeadless", openWithHeader);
    parts.put("alignmentMarks", keepsTextLeft);
    parts.put("alignmentColons", marksAlignment && !keepsTextLeft);
    parts.put("titleInside", titleInside);
    parts.put("ruleBelowLoneHeader", rulesLoneHeader);
    parts.values().removeAll(Arrays.asList(null, false, 0, Style.NONE));
    return parts;
  }

  private Borders reshaped(boolean open) {
    Borders copy = new Borders(this);
    copy.bars = open ? bars.open() : bars.tight();
    copy.headerBars = headerBars == null ? null : open ? headerBars.open() : headerBars.tight();
    for (Map.Entry<Rule, Stroke> rule : copy.rules.entrySet()) {
      rule.setValue(open ? rule.getValue().open() : rule.getValue().tight());
    }
    return copy;
  }

  private void put(Rule rule, String characters) {
    if (characters.isEmpty()) {
      rules.remove(rule);
      return;
    }
    List<String> four =
        characters(characters, 4, "a rule needs 4 characters (left, line, crossing, right)");
    rules.put(rule, new Stroke(four.get(0), four.get(1), four.get(2), four.get(3)));
  }

  private static Stroke stroke(String left, String line, String crossing, String right) {
    return new Stroke(
        Style.glyph(left), Style.glyph(line), Style.glyph(crossing), Style.glyph(right));
  }

  /** A character is a grapheme cluster, so a flag or an emoji sequence is one. */
  private static List<String> characters(String text, int count, String need) {
    List<String> found = Measure.NARROW.clusters(Style.glyph(text));
    if (found.size() != count) {
      throw new IllegalArgumentException(need + ", but \"" + text + "\" has " + found.size());
    }
    return found;
  }
}
