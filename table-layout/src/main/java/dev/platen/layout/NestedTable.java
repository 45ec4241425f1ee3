package dev.platen.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in a cell, or several one below the other. They are measured once, however often the
 * outer tables ask for their lines.
 */
final class NestedTable implements NestedContent {
  /** A table that can split needs room for one word between its borders. */
  private static final int NARROWEST_SPLIT = Fitter.LONGEST_KEPT_WORD + 4;

  private final List<MeasuredTable> tables = new ArrayList<>(1);
  private final boolean splits;
  private final int likedWidth;
  private @Nullable String liked;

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
    int least = 0;
    for (MeasuredTable table : tables) {
      least = Math.max(least, table.sizes.leastTotal(wholeWords || splits));
    }
    return splits ? Math.min(least, NARROWEST_SPLIT) : least;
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
