package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.PlainWords;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.text.Wrapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a cell to a width, and knows how narrow it can get. */
final class Fitter {
  /** A longer word, such as an address, is broken before it squeezes the other columns. */
  static final int LONGEST_KEPT_WORD = 16;

  /** What a truncated cell keeps, with its marker, while there is room for that. */
  private static final int SHORTEST_USEFUL_CUT = 5;

  private final LayoutSettings settings;
  private final Sanitizer sanitizer;
  private final Measure measure;

  Fitter(LayoutSettings settings, Sanitizer sanitizer) {
    this.settings = settings;
    this.sanitizer = sanitizer;
    measure = settings.displayWidth().measure();
  }

  boolean wraps(MeasuredCell cell) {
    return !staysWhole(cell) && truncation(cell.style) == null;
  }

  /** Returns the cell's lines at its style's width, or as near to it as they get. */
  List<Line> fit(MeasuredCell cell, int room) {
    return fit(cell, room, false);
  }

  /** Returns the cell's lines in the room that the table's width leaves it. */
  List<Line> refit(MeasuredCell cell, int room) {
    return fit(cell, room, settings.keepsWords());
  }

  private List<Line> fit(MeasuredCell cell, int room, boolean keepsWords) {
    int width = staysWhole(cell) ? Integer.MAX_VALUE : room;
    if (cell.content != null) {
      String text = cell.content.layOut(Math.max(1, width));
      return sanitizer.lines(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }
    if (cell.width <= width) {
      return cell.lines;
    }
    List<Line> fitted = new ArrayList<>(4);
    Truncation truncation = truncation(cell.style);
    Wrapper wrapper =
        keepsWords
            ? Wrapper.keepingWords(measure, cell.style.breaksLongWords())
            : cell.style.wrapper(measure);
    for (Line line : cell.lines) {
      boolean plain = cell.plain || measure.plainWidth(line.text()) >= 0;
      if (truncation != null) {
        fitted.add(truncation.truncator().truncate(line, width, measure));
      } else if (!plain || !PlainWords.wrap(line.text(), width, fitted)) {
        wrapper.wrap(line, width, fitted);
      }
    }
    return fitted;
  }

  /** Returns the least width of a cell, either with its words whole or at any cost. */
  int least(MeasuredCell cell, boolean wholeWords) {
    if (staysWhole(cell) || settings.escape() != null) {
      return cell.width;
    }
    if (cell.content instanceof NestedContent nested) {
      return Math.min(cell.width, nested.least(wholeWords));
    }
    if (cell.content != null) {
      return Math.min(cell.width, Lines.widest(fit(cell, 1)));
    }
    if (truncation(cell.style) != null) {
      return Math.min(cell.width, wholeWords ? SHORTEST_USEFUL_CUT : 1);
    }
    Wrapper wrapper = cell.style.wrapper(measure);
    int least = 0;
    for (Line line : cell.lines) {
      least = Math.max(least, wrapper.narrowest(line));
      if (wholeWords) {
        least = Math.max(least, Math.min(LONGEST_KEPT_WORD, wrapper.widestWord(line)));
      }
    }
    return Math.min(cell.width, least);
  }

  private static boolean staysWhole(MeasuredCell cell) {
    return cell.number || Boolean.TRUE.equals(cell.style.get(Setting.TRUNCATION));
  }

  private @Nullable Truncation truncation(ResolvedStyle style) {
    Object own = style.get(Setting.TRUNCATION);
    if (own != null) {
      return own instanceof Truncation truncation ? truncation : null;
    }
    return settings.has(Fit.TRUNCATE) ? Truncation.end(settings.ellipsis()) : null;
  }
}
