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

  /** Returns the cell's lines at this width, or as near to it as they get. */
  List<Line> fit(MeasuredCell cell, int room) {
    int width = staysWhole(cell) ? Integer.MAX_VALUE : room;
    if (cell.content instanceof NestedContent nested && nested.givesWayToText(width)) {
      return fit(asText(cell, nested), width);
    }
    if (cell.content != null) {
      String text = cell.content.layOut(Math.max(1, width));
      return sanitizer.lines(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }
    if (cell.width <= width) {
      return cell.lines;
    }
    List<Line> fitted = new ArrayList<>(4);
    Truncation truncation = truncation(cell.style);
    Wrapper wrapper = cell.style.wrapper(measure);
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
      boolean text = !wholeWords && nested.givesWayToText(1);
      return Math.min(
          cell.width, text ? least(asText(cell, nested), false) : nested.least(wholeWords));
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

  private MeasuredCell asText(MeasuredCell cell, NestedContent nested) {
    MeasuredCell text =
        new MeasuredCell(cell.section, cell.row, cell.column, cell.value, cell.style);
    text.setLines(sanitizer.lines(ValueText.of(cell.value, nested.adapter())));
    return text;
  }

  private @Nullable Truncation truncation(ResolvedStyle style) {
    Object own = style.get(Setting.TRUNCATION);
    if (own != null) {
      return own instanceof Truncation truncation ? truncation : null;
    }
    return settings.has(Fit.TRUNCATE) ? Truncation.end(settings.ellipsis()) : null;
  }
}
