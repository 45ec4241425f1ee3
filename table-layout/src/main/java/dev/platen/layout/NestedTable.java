package dev.platen.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in a cell, or several one below the other. They are measured once, however often the
 * outer tables ask for their lines.
 */
final class NestedTable implements NestedContent {
  /** Long words are reckoned as on a narrow screen, which is when the least width matters. */
  private static final int NARROW_SCREEN = 40;

  private final List<MeasuredTable> tables = new ArrayList<>(1);
  private final boolean splits;
  private final int likedWidth;
  private @Nullable String liked;
  private final int[] least = new int[2];

  NestedTable(List<Table> given, LayoutSettings outer, Nesting nesting) {
    splits = outer.keepsWords();
    int widest = 0;
    for (Table table : given) {
      MeasuredTable measured = new MeasuredTable(table, outer.forNestedTable(), nesting);
      tables.add(measured);
      widest = Math.max(widest, measured.sizes.likedTotal());
    }
    likedWidth = widest;
  }

  /** Tells whether nothing wraps at this width. */
  boolean fits(int width) {
    for (int i = 0; i < tables.size() && width < likedWidth; i++) {
      if (tables.get(i).sizes.contentTotal() > width) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isObject() {
    return false;
  }

  @Override
  public int least(boolean wholeWords) {
    // Tables within tables ask level by level, so the answers are kept.
    int index = wholeWords ? 1 : 0;
    if (least[index] == 0) {
      int widest = 0;
      for (MeasuredTable table : tables) {
        widest =
            Math.max(
                widest,
                splits ? widestColumn(table, wholeWords) : table.sizes.leastTotal(wholeWords));
      }
      least[index] = widest;
    }
    return least[index];
  }

  /** A table that can split needs room for one column at a time. */
  private static int widestColumn(MeasuredTable table, boolean wholeWords) {
    int[] widths =
        wholeWords ? new ColumnNeeds(table, NARROW_SCREEN).whole : table.sizes.narrowest();
    int widest = 0;
    for (int column = 0; column < widths.length; column++) {
      widest = Math.max(widest, widths[column] + table.metrics.overhead(column));
    }
    return widest + table.metrics.outerOverhead();
  }

  @Override
  public String layOut(int width) {
    if (width < likedWidth) {
      return draw(width);
    }
    if (liked == null) {
      liked = draw(Integer.MAX_VALUE);
    }
    return liked;
  }

  private String draw(int width) {
    StringBuilder text = new StringBuilder();
    for (MeasuredTable table : tables) {
      text.append(Arrangement.text(Arrangement.solve(table, width)));
    }
    return text.toString();
  }
}
