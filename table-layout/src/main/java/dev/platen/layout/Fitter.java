package dev.platen.layout;

import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.PlainWords;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.text.Wrapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Brings a block to a width, and knows how narrow it can get. */
final class Fitter {
  /** A longer word, such as an address, is broken before it squeezes the other columns. */
  static final int LONGEST_KEPT_WORD = 16;

  /** What a truncated cell keeps, with its marker, while there is room for that. */
  private static final int SHORTEST_USEFUL_CUT = 5;

  private final Layout.Builder settings;
  private final Sanitizer sanitizer;
  private final Measure measure;

  Fitter(Layout.Builder settings, Sanitizer sanitizer) {
    this.settings = settings;
    this.sanitizer = sanitizer;
    measure = settings.displayWidth.measure();
  }

  boolean wraps(Block block) {
    return !staysWhole(block) && truncation(block.look) == null;
  }

  /** Returns the block's lines at this width, or as near to it as they get. */
  List<Line> fit(Block block, int room) {
    int width = staysWhole(block) ? Integer.MAX_VALUE : room;
    if (block.content instanceof NestedTable nested && nested.givesWayToText(width)) {
      return fit(asText(block, nested), width);
    }
    if (block.content != null) {
      String text = block.content.layOut(Math.max(1, width));
      return sanitizer.lines(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
    }
    if (block.width <= width) {
      return block.lines;
    }
    List<Line> fitted = new ArrayList<>(4);
    Truncation truncation = truncation(block.look);
    Wrapper wrapper = block.look.wrapper(measure);
    for (Line line : block.lines) {
      boolean plain = block.plain || measure.plainWidth(line.text()) >= 0;
      if (truncation != null) {
        fitted.add(truncation.truncator().truncate(line, width, measure));
      } else if (!plain || !PlainWords.wrap(line.text(), width, fitted)) {
        wrapper.wrap(line, width, fitted);
      }
    }
    return fitted;
  }

  /** Returns the least width of a block, either with its words whole or at any cost. */
  int least(Block block, boolean wholeWords) {
    if (staysWhole(block) || settings.escape != null) {
      return block.width;
    }
    if (block.content instanceof NestedTable nested) {
      boolean text = !wholeWords && nested.givesWayToText(1);
      return Math.min(
          block.width, text ? least(asText(block, nested), false) : nested.least(wholeWords));
    }
    if (block.content != null) {
      return Math.min(block.width, Block.widest(fit(block, 1)));
    }
    if (truncation(block.look) != null) {
      return Math.min(block.width, wholeWords ? SHORTEST_USEFUL_CUT : 1);
    }
    Wrapper wrapper = block.look.wrapper(measure);
    int least = 0;
    for (Line line : block.lines) {
      least = Math.max(least, wrapper.narrowest(line));
      if (wholeWords) {
        least = Math.max(least, Math.min(LONGEST_KEPT_WORD, wrapper.widestWord(line)));
      }
    }
    return Math.min(block.width, least);
  }

  private static boolean staysWhole(Block block) {
    return block.number || Boolean.TRUE.equals(block.look.style.get(Setting.TRUNCATION));
  }

  private Block asText(Block block, NestedTable nested) {
    Block text = new Block(block.section, block.row, block.column, block.value, block.look);
    text.setLines(sanitizer.lines(ValueText.of(block.value, nested.adapter())));
    return text;
  }

  private @Nullable Truncation truncation(Look look) {
    Object own = look.style.get(Setting.TRUNCATION);
    if (own != null) {
      return own instanceof Truncation truncation ? truncation : null;
    }
    return settings.has(Fit.TRUNCATE) ? Truncation.end(settings.ellipsis()) : null;
  }
}
