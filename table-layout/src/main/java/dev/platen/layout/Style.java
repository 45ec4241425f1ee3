package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.number.NumberSpec;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Palette;
import dev.platen.layout.internal.text.Pen;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.value.Formatters;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How cells look, and how their values become text. One type serves a table, a column, a row and a
 * cell; see {@link Area}. Each method returns a copy with one more setting. What a style does not
 * set comes from the wider styles around it.
 *
 * <pre>{@code
 * Style.of().bold().color(Color.RED).align(Align.RIGHT).floatFormat(",.2f")
 * }</pre>
 */
public final class Style {
  private static final long BORDER_SLOTS = -Setting.BORDER_GLYPH.bit();

  static final Style NONE = new Style(new Object[Setting.SLOTS], 0, 0, 0);

  private final @Nullable Object[] values;

  /** Has a bit for each slot that holds a value. */
  private final long slots;

  private final int attributesOn;
  private final int attributesOff;

  private Style(@Nullable Object[] values, long slots, int attributesOn, int attributesOff) {
    this.slots = slots;
    this.values = values;
    this.attributesOn = attributesOn;
    this.attributesOff = attributesOff;
  }

  /** Returns the style that sets nothing. */
  public static Style of() {
    return NONE;
  }

  /** Returns the style of a pen. */
  static Style of(Pen pen) {
    Style style = new Style(NONE.values, 0, pen.attributes(), 0);
    style = pen.foreground() == Pen.NO_COLOR ? style : style.color(new Color(pen.foreground()));
    style =
        pen.background() == Pen.NO_COLOR ? style : style.background(new Color(pen.background()));
    return pen.link() == null ? style : style.link(pen.link());
  }

  /** Returns both styles together. Where both set something, the other one wins. */
  public Style and(Style other) {
    if (other.isEmpty() || isEmpty()) {
      return isEmpty() ? other : this;
    }
    @Nullable Object[] merged = values.clone();
    for (long rest = other.slots; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      merged[slot] =
          other.values[slot] instanceof Formatters nearer
              ? nearer.then((Formatters) values[slot])
              : other.values[slot];
    }
    return new Style(
        merged,
        slots | other.slots,
        (attributesOn & ~other.attributesOff) | other.attributesOn,
        (attributesOff & ~other.attributesOn) | other.attributesOff);
  }

  /** Makes text bold. */
  public Style bold() {
    return with(Pen.BOLD);
  }

  /** Makes text faint. */
  public Style dim() {
    return with(Pen.DIM);
  }

  /** Makes text italic. */
  public Style italic() {
    return with(Pen.ITALIC);
  }

  /** Underlines text. */
  public Style underline() {
    return with(Pen.UNDERLINE);
  }

  /** Makes text blink. */
  public Style blink() {
    return with(Pen.BLINK);
  }

  /** Swaps the text's colour and the background. */
  public Style reverse() {
    return with(Pen.REVERSE);
  }

  /** Makes text invisible on a terminal. It is still in the output. */
  public Style hidden() {
    return with(Pen.HIDDEN);
  }

  /** Strikes text through. */
  public Style strikethrough() {
    return with(Pen.STRIKE);
  }

  /** Turns off an attribute that a wider style sets. */
  public Style without(Attribute attribute) {
    return new Style(values, slots, attributesOn & ~attribute.bit, attributesOff | attribute.bit);
  }

  /** Tells whether the style turns an attribute on. */
  public boolean has(Attribute attribute) {
    return (attributesOn & attribute.bit) != 0;
  }

  /** Sets the text's colour. */
  public Style color(Color color) {
    return with(Setting.COLOR, requireNonNull(color, "color"));
  }

  /** Returns the text's colour. */
  public Optional<Color> color() {
    return Optional.ofNullable((Color) get(Setting.COLOR));
  }

  /** Sets the colour behind the text and its padding. */
  public Style background(Color color) {
    return with(Setting.BACKGROUND, requireNonNull(color, "color"));
  }

  /** Returns the colour behind the text. */
  public Optional<Color> background() {
    return Optional.ofNullable((Color) get(Setting.BACKGROUND));
  }

  /** Makes the text a link to this address. */
  public Style link(String target) {
    return with(Setting.LINK, requireNonNull(target, "target"));
  }

  /** Returns the address that the text links to. */
  public Optional<String> link() {
    return Optional.ofNullable((String) get(Setting.LINK));
  }

  /** Sets the {@code class} attribute in HTML. */
  public Style cssClass(String names) {
    return with(Setting.CSS_CLASS, requireNonNull(names, "names"));
  }

  /** Returns the {@code class} attribute for HTML. */
  public Optional<String> cssClass() {
    return Optional.ofNullable((String) get(Setting.CSS_CLASS));
  }

  /** Lets the background run through the bars between cells, as one unbroken band. */
  public Style band() {
    return with(Setting.BAND, true);
  }

  /** Aligns cells. By default, columns of numbers are decimal and others are left. */
  public Style align(Align align) {
    return alignText(align).alignNumbers(align).with(Setting.ALIGN, align);
  }

  /** Aligns only the columns that are not numeric. */
  public Style alignText(Align align) {
    return with(Setting.TEXT_ALIGN, requireNonNull(align, "align"));
  }

  /** Aligns only the columns of numbers. */
  public Style alignNumbers(Align align) {
    return with(Setting.NUMBER_ALIGN, requireNonNull(align, "align"));
  }

  /** Places text in a row that is taller than it. The default is the top. */
  public Style verticalAlign(VerticalAlign align) {
    return with(Setting.VERTICAL_ALIGN, requireNonNull(align, "align"));
  }

  /** Returns where text stands in a taller row. */
  public Optional<VerticalAlign> verticalAlign() {
    return Optional.ofNullable((VerticalAlign) get(Setting.VERTICAL_ALIGN));
  }

  /**
   * Sets the room on the left and on the right of the text, in place of the format's.
   *
   * @throws IllegalArgumentException if a padding is negative
   */
  public Style padding(int sides) {
    return withBoth(Setting.PAD_LEFT, Setting.PAD_RIGHT, atLeast(0, sides, "padding"));
  }

  /**
   * Sets the room on each side of the text, in the order that CSS uses.
   *
   * @throws IllegalArgumentException if a padding is negative
   */
  public Style padding(int top, int right, int bottom, int left) {
    return with(Setting.PAD_TOP, atLeast(0, top, "padding"))
        .with(Setting.PAD_RIGHT, atLeast(0, right, "padding"))
        .with(Setting.PAD_BOTTOM, atLeast(0, bottom, "padding"))
        .with(Setting.PAD_LEFT, atLeast(0, left, "padding"));
  }

  /**
   * Sets the character of the padding on the left and right.
   *
   * @throws IllegalArgumentException for a control character
   */
  public Style padChar(char pad) {
    return with(Setting.PAD_CHAR_LEFT, glyph(pad)).with(Setting.PAD_CHAR_RIGHT, glyph(pad));
  }

  /**
   * Sets the character of the padding on each side, in the order that CSS uses.
   *
   * @throws IllegalArgumentException for a control character
   */
  public Style padChar(char top, char right, char bottom, char left) {
    return with(Setting.PAD_CHAR_TOP, glyph(top))
        .with(Setting.PAD_CHAR_RIGHT, glyph(right))
        .with(Setting.PAD_CHAR_BOTTOM, glyph(bottom))
        .with(Setting.PAD_CHAR_LEFT, glyph(left));
  }

  /**
   * Sets the character that fills the text up to its column's width.
   *
   * @throws IllegalArgumentException for a control character
   */
  public Style fillChar(char fill) {
    return with(Setting.FILL_CHAR, glyph(fill));
  }

  /**
   * Sets whether the fill, the padding's character and the background go on after the last text of
   * a line, as by default. If not, a line without a bar on its right ends with its text.
   */
  public Style trailingFill(boolean enabled) {
    return with(Setting.TRAILING_FILL, enabled);
  }

  /** Puts text before each line of the table, or of the rows that this style is for. */
  public Style linePrefix(String prefix) {
    return with(Setting.PREFIX, glyph(prefix));
  }

  /** Puts text after each line of the table, or of the rows that this style is for. */
  public Style lineSuffix(String suffix) {
    return with(Setting.SUFFIX, glyph(suffix));
  }

  /**
   * Fixes the width of the text, without padding: it is both the least and the greatest.
   *
   * @throws IllegalArgumentException if the width is below 1
   */
  public Style width(int width) {
    return maxWidth(width).minWidth(width);
  }

  /**
   * Sets the least width of the column, without padding.
   *
   * @throws IllegalArgumentException if the width is negative
   */
  public Style minWidth(int width) {
    return with(Setting.MIN_WIDTH, atLeast(0, width, "width"));
  }

  /**
   * Wraps or truncates text that is wider than this. Numbers stay whole.
   *
   * @throws IllegalArgumentException if the width is below 1
   */
  public Style maxWidth(int width) {
    return with(Setting.MAX_WIDTH, atLeast(1, width, "width"));
  }

  /**
   * Gives a column this part of the room that the table's width leaves for text. The other columns
   * divide the rest. It has no effect without a width.
   *
   * @throws IllegalArgumentException unless it is from 1 to 100
   */
  public Style widthShare(int percent) {
    if (percent < 1 || percent > 100) {
      throw new IllegalArgumentException("the share must be from 1 to 100 percent, not " + percent);
    }
    return with(Setting.WIDTH_SHARE, percent);
  }

  /**
   * Says how much a column matters to {@link Fit#HIDE_BY_PRIORITY}. Lower numbers are hidden first,
   * and among equals the last column. The default is 0.
   */
  public Style priority(int priority) {
    return with(Setting.PRIORITY, priority);
  }

  /** Cuts text that is too wide, instead of wrapping it. */
  public Style truncate(Truncation truncation) {
    return with(Setting.TRUNCATION, requireNonNull(truncation, "truncation"));
  }

  /** Wraps text that is too wide, even if a wider style or {@link Fit#TRUNCATE} would cut it. */
  public Style wrap() {
    return with(Setting.TRUNCATION, false);
  }

  /**
   * Neither wraps nor cuts text, as for numbers. Other columns give way, or the table overflows.
   */
  public Style keepWhole() {
    return with(Setting.TRUNCATION, true);
  }

  /** Sets whether a word that is wider than its column is broken, as by default, or widens it. */
  public Style breakLongWords(boolean enabled) {
    return with(Setting.BREAK_LONG_WORDS, enabled);
  }

  /** Sets whether a line can break after a hyphen, as it can by default. */
  public Style breakOnHyphens(boolean enabled) {
    return with(Setting.BREAK_ON_HYPHENS, enabled);
  }

  /** Sets whether white space at the start and end of a cell stays. By default it is dropped. */
  public Style preserveWhitespace(boolean enabled) {
    return with(Setting.PRESERVE_WHITESPACE, enabled);
  }

  /** Sets whether each line of a cell loses the white space at its ends. By default it does not. */
  public Style trimLines(boolean enabled) {
    return with(Setting.TRIM_LINES, enabled);
  }

  /** Sets whether numbers are told from text, as by default. If not, everything is text. */
  public Style detectNumbers(boolean enabled) {
    return withBoth(Setting.DETECT_NUMBERS, Setting.WHOLE_NUMBERS, enabled);
  }

  /**
   * Formats the numbers of a numeric column in which some are not integers.
   *
   * @param format in Python's syntax, such as {@code .2f}, {@code ,.0f}, {@code .1%} or {@code g}
   * @throws IllegalArgumentException if it is no format for floats
   */
  public Style floatFormat(String format) {
    return with(Setting.FLOAT_FORMAT, NumberSpec.forFloats(requireNonNull(format, "format")));
  }

  /**
   * Formats the numbers of a column of integers.
   *
   * @param format in Python's syntax, such as {@code ,}, {@code 05d}, {@code #x} or {@code .2f}
   * @throws IllegalArgumentException if it is no format for integers
   */
  public Style integerFormat(String format) {
    return with(Setting.INTEGER_FORMAT, NumberSpec.forIntegers(requireNonNull(format, "format")));
  }

  /**
   * Turns the values of one type into text, below the header. Formatters for several types add up,
   * and win over number formats. Sorting and alignment still go by the value.
   */
  public <T> Style formatter(Class<T> type, Function<? super T, String> formatter) {
    return and(NONE.with(Setting.FORMATTERS, Formatters.of(type, formatter)));
  }

  /** Sets the text for a null in the body. By default it is empty. */
  public Style missing(String text) {
    return with(Setting.MISSING, requireNonNull(text, "text"));
  }

  /** Changes the letters of names; meant for {@link Area#HEADER}. */
  public Style letterCase(LetterCase letterCase) {
    return with(Setting.LETTER_CASE, requireNonNull(letterCase, "letterCase"));
  }

  /** Makes neighbours with equal values one cell, in formats that have spans. */
  public Style merge(Merge merge) {
    return with(Setting.MERGE, requireNonNull(merge, "merge"));
  }

  /**
   * Draws these edges of each cell, or all if none is named, with other characters.
   *
   * @throws IllegalArgumentException if the text has a control character
   */
  public Style border(String characters, Edge... edges) {
    return with(Setting.BORDER_GLYPH, glyph(characters), edges);
  }

  /** Leaves these edges of each cell blank, or all if none is named. */
  public Style hideBorder(Edge... edges) {
    return border("", edges);
  }

  /** Colours these edges of each cell, or all if none is named. */
  public Style borderColor(Color color, Edge... edges) {
    return with(Setting.BORDER_COLOR, requireNonNull(color, "color"), edges);
  }

  /** Sets the colour behind these edges of each cell, or behind all if none is named. */
  public Style borderBackground(Color color, Edge... edges) {
    return with(Setting.BORDER_BACKGROUND, requireNonNull(color, "color"), edges);
  }

  /** Returns any text with the escape sequences for this style's attributes, colours and link. */
  public String paint(String text) {
    return paint(text, ColorDepth.TRUE_COLOR);
  }

  /** Paints text with the colours that an output of this depth shows. */
  public String paint(String text, ColorDepth depth) {
    return pen().paint(requireNonNull(text, "text"), depth.palette());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Style style
        && attributesOn == style.attributesOn
        && attributesOff == style.attributesOff
        && Arrays.equals(values, style.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + attributesOn;
  }

  /** Lists the settings, for debugging. The wording may change. */
  @Override
  public String toString() {
    return StyleText.of(this);
  }

  @Nullable Object get(Setting setting) {
    return values[setting.slot()];
  }

  @Nullable Object get(Setting setting, Edge edge) {
    return values[setting.slot(edge)];
  }

  /** Tells whether any of these {@link Setting#bit}s has a value. */
  boolean hasAny(long settings) {
    return (slots & settings) != 0;
  }

  boolean turnsOff(Attribute attribute) {
    return (attributesOff & attribute.bit) != 0;
  }

  /** Returns only the settings for what is drawn around cells: borders, prefix and suffix. */
  Style frame() {
    @Nullable Object[] kept = values.clone();
    Arrays.fill(kept, 0, Setting.BORDER_GLYPH.slot(), null);
    kept[Setting.PREFIX.slot()] = get(Setting.PREFIX);
    kept[Setting.SUFFIX.slot()] = get(Setting.SUFFIX);
    long keptSlots = BORDER_SLOTS | Setting.PREFIX.bit() | Setting.SUFFIX.bit();
    return new Style(kept, slots & keptSlots, 0, 0);
  }

  boolean touchesBorder() {
    return hasAny(BORDER_SLOTS | Setting.BAND.bit());
  }

  Pen pen() {
    return new Pen(
        attributesOn,
        code(get(Setting.COLOR)),
        code(get(Setting.BACKGROUND)),
        (String) get(Setting.LINK));
  }

  static int code(@Nullable Object color) {
    return color instanceof Color given ? given.code() : Pen.NO_COLOR;
  }

  private boolean isEmpty() {
    return slots == 0 && (attributesOn | attributesOff) == 0;
  }

  private static String glyph(char character) {
    return glyph(String.valueOf(character));
  }

  /** Checks text that is drawn as it is. */
  static String glyph(String text) {
    String visible = Escapes.strip(requireNonNull(text, "characters"));
    for (int i = 0; i < visible.length(); i++) {
      if (Character.isISOControl(visible.charAt(i))) {
        throw new IllegalArgumentException(
            "cannot draw with the control character in \""
                + Lines.join(new Sanitizer(Measure.NARROW, Palette.NONE, false).lines(text))
                + "\"");
      }
    }
    return text;
  }

  static int atLeast(int least, int value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(
          "the " + name + " must be at least " + least + ", not " + value);
    }
    return value;
  }

  private Style with(int attribute) {
    return new Style(values, slots, attributesOn | attribute, attributesOff & ~attribute);
  }

  Style with(Setting setting, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[setting.slot()] = value;
    long set = value == null ? slots & ~setting.bit() : slots | setting.bit();
    return new Style(changed, set, attributesOn, attributesOff);
  }

  private Style withBoth(Setting one, Setting other, Object value) {
    @Nullable Object[] changed = values.clone();
    changed[one.slot()] = value;
    changed[other.slot()] = value;
    return new Style(changed, slots | one.bit() | other.bit(), attributesOn, attributesOff);
  }

  private Style with(Setting setting, Object value, Edge[] edges) {
    @Nullable Object[] changed = values.clone();
    long set = slots;
    for (Edge edge : edges.length == 0 ? Edge.values() : edges) {
      changed[setting.slot(edge)] = value;
      set |= 1L << setting.slot(edge);
    }
    return new Style(changed, set, attributesOn, attributesOff);
  }
}
