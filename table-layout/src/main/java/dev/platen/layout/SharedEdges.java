package dev.platen.layout;

import dev.platen.layout.internal.text.Palette;
import org.jspecify.annotations.Nullable;

/** Decides what lies on an edge that two cells share, or at a corner that four do. */
final class SharedEdges {
  private final BorderMetrics metrics;

  SharedEdges(BorderMetrics metrics) {
    this.metrics = metrics;
  }

  /** Returns the bar on the left of a column, or null where there is none. */
  @Nullable String bar(DrawnCell @Nullable [] row, int boundary) {
    if (row == null) {
      return null;
    }
    DrawnCell left = at(row, boundary - 1);
    DrawnCell right = at(row, boundary);
    if (left == right || isBand(left, right)) {
      return null;
    }
    if (between(Setting.BORDER_GLYPH, left, Edge.RIGHT, right, Edge.LEFT) instanceof String own) {
      return own.isEmpty() ? null : metrics.shown(own);
    }
    return metrics.bars(row[0].measured.section).at(boundary, metrics.columns);
  }

  /** Returns a row's bar as it is drawn: painted, and as wide as its gap. */
  String paintedBar(DrawnCell[] row, int boundary, Palette palette) {
    DrawnCell left = at(row, boundary - 1);
    DrawnCell right = at(row, boundary);
    String bar = bar(row, boundary);
    String text = metrics.padded(bar == null ? "" : bar, boundary);
    if (left != null && isBand(left, right)) {
      return left.ground().paint(text, palette);
    }
    return metrics.paint(
        text,
        bar == null ? null : between(Setting.BORDER_COLOR, left, Edge.RIGHT, right, Edge.LEFT),
        between(Setting.BORDER_BACKGROUND, left, Edge.RIGHT, right, Edge.LEFT));
  }

  /** Returns a setting of the edge between a cell and the one below or beside it. */
  @Nullable Object between(
      Setting setting,
      @Nullable DrawnCell first,
      Edge ofFirst,
      @Nullable DrawnCell second,
      Edge ofSecond) {
    return nearer(setting, get(setting, first, ofFirst), second, ofSecond);
  }

  /** Returns a setting of the corner on the left of a column, between two rows. */
  @Nullable Object corner(
      Setting setting, DrawnCell @Nullable [] above, DrawnCell @Nullable [] below, int boundary) {
    DrawnCell upperLeft = at(above, boundary - 1);
    DrawnCell upperRight = at(above, boundary);
    DrawnCell lowerLeft = at(below, boundary - 1);
    DrawnCell lowerRight = at(below, boundary);
    Object value = null;
    // On the side of a spanning cell, the point lies on its edge and is none of its corners.
    value =
        nearer(
            setting,
            value,
            upperLeft,
            upperLeft == upperRight,
            Edge.BOTTOM_RIGHT,
            Edge.BOTTOM,
            upperLeft == lowerLeft,
            Edge.RIGHT);
    value =
        nearer(
            setting,
            value,
            upperRight,
            upperLeft == upperRight,
            Edge.BOTTOM_LEFT,
            Edge.BOTTOM,
            upperRight == lowerRight,
            Edge.LEFT);
    value =
        nearer(
            setting,
            value,
            lowerLeft,
            lowerLeft == lowerRight,
            Edge.TOP_RIGHT,
            Edge.TOP,
            upperLeft == lowerLeft,
            Edge.RIGHT);
    return nearer(
        setting,
        value,
        lowerRight,
        lowerLeft == lowerRight,
        Edge.TOP_LEFT,
        Edge.TOP,
        upperRight == lowerRight,
        Edge.LEFT);
  }

  static @Nullable DrawnCell at(DrawnCell @Nullable [] row, int column) {
    return row == null || column < 0 || column >= row.length ? null : row[column];
  }

  private @Nullable Object nearer(
      Setting setting,
      @Nullable Object known,
      @Nullable DrawnCell cell,
      boolean spansAcross,
      Edge corner,
      Edge across,
      boolean spansDown,
      Edge down) {
    if (setting == Setting.BORDER_GLYPH && (spansAcross || spansDown)) {
      return known;
    }
    return nearer(setting, known, cell, spansAcross ? across : spansDown ? down : corner);
  }

  /** The later cell wins, unless it only repeats what is set for the whole table. */
  private @Nullable Object nearer(
      Setting setting, @Nullable Object known, @Nullable DrawnCell cell, Edge edge) {
    Object value = get(setting, cell, edge);
    return value == null
            || (known != null && value.equals(metrics.tableStyle.merged.get(setting, edge)))
        ? known
        : value;
  }

  private static @Nullable Object get(Setting setting, @Nullable DrawnCell cell, Edge edge) {
    return cell == null ? null : cell.style.merged.get(setting, edge);
  }

  private static boolean isBand(@Nullable DrawnCell left, @Nullable DrawnCell right) {
    return left != null
        && right != null
        && left.style.has(Setting.BAND)
        && right.style.has(Setting.BAND);
  }
}
