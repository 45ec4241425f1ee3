package dev.platen.layout;

import dev.platen.layout.internal.draw.Guide;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.number.NumberSpec;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Palette;
import dev.platen.layout.internal.text.Pen;
import dev.platen.layout.internal.text.Wrapper;
import dev.platen.layout.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** All the styles of a cell merged into one, with the defaults filled in. */
final class ResolvedStyle {
  private static final long AFFIXES = Setting.PREFIX.bit() | Setting.SUFFIX.bit();
  private static final long TEXT_CHANGES = Setting.FORMATTERS.bit() | Setting.LETTER_CASE.bit();
  private static final long FILLINGS = Setting.PAD_CHAR_LEFT.bit() | Setting.FILL_CHAR.bit();

  final Style merged;
  final Pen pen;
  final int padTop;
  final int padRight;
  final int padBottom;
  final int padLeft;
  final int minWidth;
  final int maxWidth;
  final boolean detectsNumbers;
  final boolean preservesWhitespace;
  final boolean touchesBorder;
  final boolean hasAffixes;

  /** Whether a formatter or a letter case may change any text. */
  final boolean changesText;

  final @Nullable Align textAlign;
  final @Nullable Align numberAlign;
  final @Nullable Guide guide;
  final @Nullable NumberSpec floatFormat;
  final @Nullable NumberSpec integerFormat;

  /** A number format set for a row or a cell applies whatever else the column holds. */
  final boolean hasOwnNumberFormat;

  private final @Nullable Style added;

  /** Saves merging the same style again for row after row. A race only loses the saving. */
  private @Nullable ResolvedStyle lastNarrowed;

  ResolvedStyle(Style style) {
    this(style, null, false);
  }

  private ResolvedStyle(Style style, @Nullable Style added, boolean hasOwnNumberFormat) {
    merged = style;
    this.added = added;
    this.hasOwnNumberFormat = hasOwnNumberFormat;
    pen = style.pen();
    padTop = number(style, Setting.PAD_TOP, 0);
    padRight = number(style, Setting.PAD_RIGHT, 0);
    padBottom = number(style, Setting.PAD_BOTTOM, 0);
    guide = (Guide) style.get(Setting.GUIDE);
    padLeft = number(style, Setting.PAD_LEFT, 0) + (guide == null ? 0 : guide.width());
    maxWidth = number(style, Setting.MAX_WIDTH, Integer.MAX_VALUE);
    minWidth = Math.min(maxWidth, number(style, Setting.MIN_WIDTH, 0));
    detectsNumbers = !Boolean.FALSE.equals(style.get(Setting.DETECT_NUMBERS));
    preservesWhitespace = style.get(Setting.PRESERVE_WHITESPACE) instanceof Boolean on && on;
    touchesBorder = style.touchesBorder();
    textAlign = (Align) style.get(Setting.TEXT_ALIGN);
    numberAlign = (Align) style.get(Setting.NUMBER_ALIGN);
    hasAffixes = style.hasAny(AFFIXES);
    changesText = style.hasAny(TEXT_CHANGES);
    floatFormat = (NumberSpec) style.get(Setting.FLOAT_FORMAT);
    NumberSpec integers = (NumberSpec) style.get(Setting.INTEGER_FORMAT);
    integerFormat = integers == null || integers.toString().isEmpty() ? null : integers;
  }

  /** Returns this style with the style of a row or a cell laid over it. */
  @SuppressWarnings("ReferenceEquality") // Comparing settings would cost as much as merging them.
  ResolvedStyle narrowed(Style nearer) {
    if (nearer == Style.NONE) {
      return this;
    }
    ResolvedStyle last = lastNarrowed;
    if (last == null || last.added != nearer) {
      boolean formats =
          nearer.get(Setting.FLOAT_FORMAT) != null || nearer.get(Setting.INTEGER_FORMAT) != null;
      last = new ResolvedStyle(merged.and(nearer), nearer, hasOwnNumberFormat || formats);
      lastNarrowed = last;
    }
    return last;
  }

  ResolvedStyle withoutGuide() {
    return new ResolvedStyle(merged.with(Setting.GUIDE, null), null, hasOwnNumberFormat);
  }

  @Nullable Object get(Setting setting) {
    return merged.get(setting);
  }

  /** Tells whether the value is a number that must not be wrapped or cut. */
  boolean keepsWhole(@Nullable Object value) {
    return !Boolean.FALSE.equals(get(Setting.WHOLE_NUMBERS)) && Values.numberKind(value).isNumber();
  }

  int padding() {
    return padLeft + padRight;
  }

  boolean has(Setting setting) {
    return get(setting) != null;
  }

  String text(Setting setting, String fallback) {
    return get(setting) instanceof String text ? text : fallback;
  }

  @Nullable Align align(boolean numeric) {
    return numeric ? numberAlign : textAlign;
  }

  Merge merge() {
    return get(Setting.MERGE) instanceof Merge merge ? merge : Merge.NONE;
  }

  @Nullable NumberSpec format(NumberKind kind) {
    return kind == NumberKind.FLOAT
        ? floatFormat
        : kind == NumberKind.INTEGER ? integerFormat : null;
  }

  boolean breaksLongWords() {
    return !Boolean.FALSE.equals(get(Setting.BREAK_LONG_WORDS));
  }

  Wrapper wrapper(Measure measure) {
    return new Wrapper(
        measure, breaksLongWords(), !Boolean.FALSE.equals(get(Setting.BREAK_ON_HYPHENS)));
  }

  /** Tells whether a line of text is drawn between spaces, with nothing else around it. */
  boolean isBare(Palette palette) {
    return (pen.isPlain() || palette == Palette.NONE)
        && !touchesBorder
        && guide == null
        && padTop + padBottom == 0
        && !merged.hasAny(FILLINGS | AFFIXES);
  }

  private static int number(Style style, Setting setting, int fallback) {
    return style.get(setting) instanceof Integer number ? number : fallback;
  }
}
