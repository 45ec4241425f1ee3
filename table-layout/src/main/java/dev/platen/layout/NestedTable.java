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
  private int leastSplit;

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
    // Tables within tables ask level by level, so that work would multiply without this.
    if (splits && leastSplit > 0) {
      return leastSplit;
    }
    int least = 0;
    for (MeasuredTable table : tables) {
      least = Math.max(least, splits ? widestColumn(table) : table.sizes.leastTotal(wholeWords));
    }
    leastSplit = least;
    return least;
  }

  /** A table that can split needs room for the words of one column at a time. */
  private static int widestColumn(MeasuredTable table) {
    int[] whole = new ColumnNeeds(table, NARROW_SCREEN).whole;
    int widest = 0;
    for (int column = 0; column < whole.length; column++) {
      widest = Math.max(widest, whole[column] + table.metrics.overhead(column));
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
