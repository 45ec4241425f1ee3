package dev.platen.layout.internal.solve;

import java.util.Arrays;

/**
 * Decides the widths of columns. It knows three numbers of each: the least it can do with, what its
 * content takes, and what it would like with its header's margin.
 *
 * <p>Its steps, in the order in which a caller takes them:
 *
 * <ol>
 *   <li>{@link #makeRoomForSpan}: columns under a spanning cell grow until it fits.
 *   <li>{@link #fit}: headers give up their margin; then narrow columns settle at their content's
 *       width and the wide ones share the rest. If even the least widths are too wide, those are
 *       the result and the table overflows.
 *   <li>{@link #fill}: columns share what is left of the width.
 * </ol>
 */
public final class WidthSolver {
  private final int[] least;
  private final int[] content;
  private final int[] liked;
  private final int[] most;

  /** Takes over the arrays. {@code most} limits only growth that no content of the column needs. */
  public WidthSolver(int[] least, int[] content, int[] liked, int[] most) {
    this.least = least;
    this.content = content;
    this.liked = liked;
    this.most = most;
  }

  /** Widens the columns from {@code from} up to {@code to} for a cell that lies over them. */
  public void makeRoomForSpan(int from, int to, int leastWidth, int contentWidth) {
    if (sum(least, from, to) >= leastWidth && sum(content, from, to) >= contentWidth) {
      return;
    }
    int[] unlimited = new int[most.length];
    Arrays.fill(unlimited, Integer.MAX_VALUE);
    share(least, content, from, to, leastWidth);
    share(least, unlimited, from, to, leastWidth);
    for (int column = from; column < to; column++) {
      content[column] = Math.max(content[column], least[column]);
    }
    share(content, liked, from, to, contentWidth);
    share(content, most, from, to, contentWidth);
    for (int column = from; column < to; column++) {
      liked[column] = Math.max(liked[column], content[column]);
    }
  }

  public long leastTotal() {
    return sum(least, 0, least.length);
  }

  public long contentTotal() {
    return sum(content, 0, content.length);
  }

  /** Returns widths that add up to no more than {@code room}, if there are any. */
  public int[] fit(int room) {
    if (sum(liked, 0, liked.length) <= room) {
      return liked.clone();
    }
    if (sum(content, 0, content.length) <= room) {
      return content.clone();
    }
    int[] widths = least.clone();
    share(widths, content, 0, widths.length, room);
    return widths;
  }

  /** Widens the columns in proportion until they add up to {@code room}. */
  public static void fill(int[] widths, int[] most, int room) {
    long total = Math.max(1, sum(widths, 0, widths.length));
    int[] scaled = new int[widths.length];
    for (int column = 0; column < widths.length; column++) {
      scaled[column] = (int) Math.min(most[column], widths[column] * (long) room / total);
    }
    share(widths, scaled, 0, widths.length, room);
    share(widths, most, 0, widths.length, room);
  }

  /** Widens the columns towards their ceilings, as far as the total allows. */
  public static void raise(int[] widths, int[] ceilings, int total) {
    share(widths, ceilings, 0, widths.length, total);
  }

  /** Returns the widths that the content takes, with room for the spans. */
  public int[] content() {
    return content.clone();
  }

  /** Raises the narrowest columns, like water, to the total or else to their ceilings. */
  private static void share(int[] widths, int[] ceilings, int from, int to, int total) {
    int level = highestLevel(widths, ceilings, from, to, total);
    for (int column = from; column < to; column++) {
      widths[column] = raised(widths[column], ceilings[column], level);
    }
    long spare = total - sum(widths, from, to);
    for (int column = from; column < to && spare > 0; column++) {
      if (widths[column] == level && level < ceilings[column]) {
        widths[column]++;
        spare--;
      }
    }
  }

  private static int highestLevel(int[] widths, int[] ceilings, int from, int to, int total) {
    int low = 0;
    int high = Math.max(0, total);
    while (low < high) {
      int level = high - (high - low) / 2;
      long sum = 0;
      for (int column = from; column < to; column++) {
        sum += raised(widths[column], ceilings[column], level);
      }
      if (sum <= total) {
        low = level;
      } else {
        high = level - 1;
      }
    }
    return low;
  }

  private static int raised(int width, int ceiling, int level) {
    return Math.max(width, Math.min(ceiling, level));
  }

  private static long sum(int[] widths, int from, int to) {
    long sum = 0;
    for (int column = from; column < to; column++) {
      sum += widths[column];
    }
    return sum;
  }
}
