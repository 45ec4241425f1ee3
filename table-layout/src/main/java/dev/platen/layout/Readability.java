package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.value.DateText;
import java.util.regex.Pattern;

/** Says how narrow a cell can get before it reads badly, in a table of a given width. */
final class Readability {
  /** Text that would take more lines than this asks for a wider column. */
  private static final int USUAL_LINES = 3;

  static final int NARROWEST_TEXT = 10;
  private static final int WIDEST_PROSE = 40;
  private static final Pattern NAME_PARTS = Pattern.compile("\\s|(?<=_)");

  /** Over more rows than this, a narrower column is worth a long name in two or three lines. */
  private static final int FEW_ROWS = 10;

  /** Text of up to this width is not wrapped, and longer text gets at least this. */
  private final int shortText;

  private final Typesetter typesetter;
  private final int longestName;
  private final int prose;
  private final boolean breaksHeaders;

  Readability(Typesetter typesetter, int limit) {
    this.typesetter = typesetter;
    breaksHeaders = typesetter.table.parts.body().size() > FEW_ROWS;
    shortText = Math.max(NARROWEST_TEXT, Math.min(Fitter.LONGEST_KEPT_WORD, limit / 5));
    longestName = Math.max(Fitter.LONGEST_KEPT_WORD, limit / 2);
    prose = Math.max(shortText, Math.min(WIDEST_PROSE, limit / 5 * 2));
  }

  /** Returns the least width at which no short word, number, date or time is broken. */
  int whole(MeasuredCell cell) {
    int least = 0;
    if (cell.content != null || !typesetter.fitter.wraps(cell) || !cell.style.breaksLongWords()) {
      least = typesetter.fitter.least(cell, true);
    }
    return typesetter.fitter.wraps(cell)
        ? Math.max(least, words(cell, Fitter.LONGEST_KEPT_WORD))
        : least;
  }

  /**
   * Returns the least width at which the cell takes few lines, and names and addresses are whole.
   */
  int comfortable(MeasuredCell cell) {
    int width = cell.section == Section.HEADER ? 0 : shortText;
    if (cell.content instanceof NestedContent) {
      width = longestName;
    } else if (typesetter.fitter.wraps(cell)) {
      width = Math.max(width, Math.min(prose, (cell.width + USUAL_LINES - 1) / USUAL_LINES));
      boolean parts = breaksHeaders && cell.section == Section.HEADER;
      width = Math.max(width, parts ? widestPart(cell) : words(cell, longestName));
    }
    return Math.max(whole(cell), Math.min(cell.width, width));
  }

  /** Tells whether ASCII text can wrap to this width with nothing broken. */
  boolean breaksOnlyAtSpaces(String text, int width, ResolvedStyle style) {
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      if (end - start > width) {
        return false;
      }
    }
    return !style.has(Setting.TRUNCATION) && !DateText.isDate(text);
  }

  /** Returns the width of the widest part of a name such as {@code total_flights_per_week}. */
  private int widestPart(MeasuredCell cell) {
    int widest = 0;
    for (String part : NAME_PARTS.split(Escapes.strip(Lines.join(cell.lines)), -1)) {
      widest = Math.max(widest, Math.min(longestName, typesetter.measure.width(part)));
    }
    return widest;
  }

  private int words(MeasuredCell cell, int longestKept) {
    int narrowest = cell.section == Section.HEADER ? NARROWEST_TEXT : shortText;
    int least = 0;
    for (Line line : cell.lines) {
      if (line.width() > least) {
        least = Math.max(least, words(line, typesetter.measure, longestKept, narrowest));
      }
    }
    return least;
  }

  /** Returns the least width at which a line's short words, numbers and dates are whole. */
  static int wholeWidth(Line line, Measure measure) {
    return words(line, measure, Fitter.LONGEST_KEPT_WORD, NARROWEST_TEXT);
  }

  /** A longer word than {@code longestKept} is broken anyway, but not below {@code shortText}. */
  private static int words(Line line, Measure measure, int longestKept, int shortText) {
    String text = Escapes.strip(line.text());
    if (text.indexOf(' ') >= 0 && DateText.isDate(text)) {
      return line.width();
    }
    int least = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      String word = text.substring(start, end);
      int width = measure.width(word);
      boolean kept = width <= longestKept || DateText.isFigures(word);
      least =
          Math.max(
              least,
              kept ? width : Math.min(longestKept, Math.max(shortText, width / USUAL_LINES)));
    }
    return least;
  }
}
