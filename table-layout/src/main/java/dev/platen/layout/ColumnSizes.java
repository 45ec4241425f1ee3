package dev.platen.layout;

import dev.platen.layout.internal.solve.WidthSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What the cells of each column need, and the widths that follow from it. */
final class ColumnSizes {
  private static final int ROOM_FOR_A_NUMBER = 7;

  /** For each column, the longest way from a decimal point to the end of its number. */
  final int[] tails;

  private final Typesetter typesetter;
  private final BorderMetrics metrics;
  private final List<MeasuredSection> sections;
  private final int columns;
  private final int[] wholes;
  private final int[] content;
  private final int[] liked;
  private final int[] minimum;
  private final int[] most;
  private final int[] percents;
  private final List<MeasuredCell> spanning = new ArrayList<>();
  private final Map<Boolean, int[]> least = new HashMap<>();
  private int tallestObject;

  ColumnSizes(
      Typesetter typesetter,
      BorderMetrics metrics,
      List<MeasuredSection> sections,
      @Nullable MeasuredCell title) {
    this.typesetter = typesetter;
    this.metrics = metrics;
    this.sections = sections;
    columns = metrics.columns;
    tails = new int[columns];
    wholes = new int[columns];
    content = new int[columns];
    liked = new int[columns];
    minimum = new int[columns];
    most = new int[columns];
    percents = new int[columns];
    for (int column = 0; column < columns; column++) {
      ResolvedStyle style = typesetter.styles.of(null, column);
      most[column] = style.maxWidth;
      percents[column] = style.get(Setting.WIDTH_SHARE) instanceof Integer percent ? percent : 0;
    }
    for (MeasuredSection cells : sections) {
      add(cells);
    }
    for (int column = 0; column < columns; column++) {
      int decimal = wholes[column] + tails[column];
      content[column] = Math.max(Math.max(content[column], decimal), minimum[column]);
      liked[column] = Math.max(Math.min(liked[column], most[column]), content[column]);
    }
    if (title != null) {
      spanning.add(title);
    }
    if (spanning.size() > 1) {
      spanning.sort(Comparator.comparingInt(cell -> cell.columnSpan));
    }
  }

  /** Returns the widths for a table of at most {@code limit}, where that can be done. */
  int[] solve(int limit, boolean fill) {
    if (limit == Integer.MAX_VALUE && spanning.isEmpty()) {
      return finished(liked.clone(), limit, fill);
    }
    int room = limit - metrics.overhead();
    WidthSolver solver = solver(null, false);
    if (solver.contentTotal() > room) {
      solver = solver(least(true), true);
      solver = solver.leastTotal() > room ? solver(least(false), false) : solver;
    }
    return finished(solver.fit(room), limit, fill);
  }

  /** Spends what is left of the limit: on filling it, on a stream's later rows, on wide rules. */
  int[] finished(int[] widths, int limit, boolean fill) {
    int room = limit - metrics.overhead();
    if (fill) {
      int[] ceilings = new int[columns];
      Arrays.setAll(ceilings, column -> percents[column] > 0 ? widths[column] : most[column]);
      WidthSolver.fill(widths, ceilings, room);
    } else if (typesetter.settings.shortSample() && typesetter.settings.draws()) {
      leaveRoom(widths, room, false, Fitter.LONGEST_KEPT_WORD);
      leaveRoom(widths, room, true, ROOM_FOR_A_NUMBER);
    }
    roundToWideLines(widths, room);
    return widths;
  }

  /** Returns the widths that styles demand. */
  int[] minimum() {
    return minimum.clone();
  }

  /** Returns the widths below which the cells cannot be brought at any cost. */
  int[] narrowest() {
    return solver(least(false), false).fit(0);
  }

  /** Returns the widths at which nothing wraps. */
  int[] content() {
    return solver(null, false).content();
  }

  /** Returns the width of the table when nothing wraps. */
  long contentTotal() {
    return metrics.overhead() + solver(null, false).contentTotal();
  }

  boolean hasShares() {
    return sum(percents) > 0;
  }

  /** Returns each column's share of the room, or 0. Shares of more than all are scaled down. */
  int[] shares(int room) {
    int[] widths = new int[columns];
    long all = Math.max(100, sum(percents));
    long before = 0;
    for (int column = 0; column < columns; column++) {
      long after = before + percents[column];
      int share = (int) (room * after / all - room * before / all);
      widths[column] = after == before ? 0 : Math.max(1, Math.min(most[column], share));
      before = after;
    }
    return widths;
  }

  /** Returns the most lines that a nested object takes, or 0 if there is none. */
  int tallestObject() {
    return tallestObject;
  }

  /** Widens columns until each cell that spans them has what it needs. */
  void widenForSpans(int[] widths, ToIntFunction<MeasuredCell> need) {
    WidthSolver solver = new WidthSolver(widths, content.clone(), liked.clone(), most);
    for (MeasuredCell cell : spanning) {
      int extra = metrics.extraRoom(cell.style, cell.column, cell.columnSpan);
      int least = Math.max(cell.style.minWidth, need.applyAsInt(cell)) - extra;
      solver.makeRoomForSpan(cell.column, cell.column + cell.columnSpan, least, least);
    }
  }

  /** Returns what a column needs beside a cell's text, for its padding and its decimal point. */
  int roomBeside(MeasuredCell cell) {
    int point = cell.number && cell.align == Align.DECIMAL ? tails[cell.column] - cell.tail : 0;
    return point - metrics.extraRoom(cell.style, cell.column, 1);
  }

  int likedTotal() {
    return metrics.overhead() + sum(solve(Integer.MAX_VALUE, false));
  }

  int leastTotal(boolean wholeWords) {
    return metrics.overhead() + (int) solver(least(wholeWords), wholeWords).leastTotal();
  }

  /** Returns how many columns fit, with whole words, beside a last one of this width. */
  int columnsWithin(int limit, int lastWidth) {
    int[] widths = least(true);
    long total = metrics.overhead() + (long) lastWidth + sum(widths);
    int kept = columns;
    while (kept > 1 && (kept == columns || total > limit)) {
      kept--;
      total -=
          widths[kept] + (kept == columns - 1 ? 0 : metrics.gaps[kept] + metrics.padding(kept));
    }
    return kept;
  }

  static int sum(int[] widths) {
    int sum = 0;
    for (int width : widths) {
      sum += width;
    }
    return sum;
  }

  private void add(MeasuredSection cells) {
    if (cells.size() == 0) {
      for (int column = 0; column < columns && cells.section == Section.BODY; column++) {
        add(Section.BODY, column, cells.styles[column], 0, -1);
      }
      return;
    }
    Extents extents = cells.isUniform() ? cells.extents : addRows(cells);
    for (int column = 0; column < columns; column++) {
      boolean decimal = cells.linesUpPoints(column);
      int tail = decimal ? extents.longestTail[column] : -1;
      int width = decimal ? extents.widestWhole[column] + tail : extents.widest[column];
      add(cells.section, column, cells.styles[column], width, tail);
    }
  }

  /** Adds the unpacked cells, and returns the extents of the others. */
  private Extents addRows(MeasuredSection cells) {
    PackedMeasure packed = cells.packed;
    boolean known = !cells.hasSpans();
    Extents extents = known ? cells.extents : new Extents(columns);
    for (int row = 0; row < cells.size(); row++) {
      if (packed != null && !packed.rowsWithContent.get(row)) {
        continue;
      }
      for (int column = 0; column < columns && (!known || cells.hasUnpacked(row)); column++) {
        MeasuredCell cell = cells.unpacked(row, column);
        if (cell == null && !known) {
          extents.add(column, cells.width(row, column), cells.tail(row, column));
        } else if (cell != null && cells.startsAt(cell, row, column)) {
          add(cell);
        }
      }
    }
    return extents;
  }

  private void add(MeasuredCell cell) {
    if (cell.content instanceof NestedContent nested && nested.isObject()) {
      tallestObject = Math.max(tallestObject, cell.lines.size());
    }
    if (cell.columnSpan > 1) {
      metrics.admit(cell.style, cell.column, cell.columnSpan);
      spanning.add(cell);
    } else {
      int tail = cell.align == Align.DECIMAL ? cell.tail : -1;
      add(cell.section, cell.column, cell.style, cell.width, tail);
    }
  }

  /** {@code tail} is negative for a cell that is not aligned at its decimal point. */
  private void add(Section section, int column, ResolvedStyle style, int width, int tail) {
    metrics.admit(style, column, 1);
    int extra = metrics.extraRoom(style, column, 1);
    content[column] = Math.max(content[column], width - extra);
    minimum[column] = Math.max(minimum[column], style.minWidth - extra);
    if (tail >= 0) {
      wholes[column] = Math.max(wholes[column], width - extra - tail);
      tails[column] = Math.max(tails[column], tail);
    }
    if (section == Section.HEADER) {
      liked[column] = Math.max(liked[column], width - extra + typesetter.settings.headerMargin());
    }
  }

  /** Without {@code floors} the solver is good only for a table that has all the room it needs. */
  private WidthSolver solver(int @Nullable [] floors, boolean wholeWords) {
    WidthSolver solver =
        new WidthSolver(
            (floors == null ? minimum : floors).clone(), content.clone(), liked.clone(), most);
    for (MeasuredCell cell : spanning) {
      int extra = metrics.extraRoom(cell.style, cell.column, cell.columnSpan);
      int need = Math.max(cell.style.minWidth, typesetter.fitter.least(cell, wholeWords));
      solver.makeRoomForSpan(
          cell.column, cell.column + cell.columnSpan, need - extra, cell.width - extra);
    }
    return solver;
  }

  /** Reads the cells again, which only a table that is too wide has to pay for. */
  private synchronized int[] least(boolean wholeWords) {
    int[] known = least.get(wholeWords);
    if (known != null) {
      return known;
    }
    int[] widths = minimum.clone();
    for (MeasuredSection cells : sections) {
      for (int row = 0; row < cells.size(); row++) {
        for (int column = 0; column < columns; column++) {
          if (widths[column] < content[column]) {
            widths[column] = Math.max(widths[column], least(cells.cell(row, column), wholeWords));
          }
        }
      }
    }
    least.put(wholeWords, widths);
    return widths;
  }

  private int least(MeasuredCell cell, boolean wholeWords) {
    if (cell.columnSpan > 1) {
      return 0;
    }
    return Math.min(
        content[cell.column], typesetter.fitter.least(cell, wholeWords) + roomBeside(cell));
  }

  /** Widens the columns of text or of numbers evenly, so that those of later rows fit them. */
  private void leaveRoom(int[] widths, int room, boolean numbers, int wanted) {
    long spare = (long) room - sum(widths);
    ResolvedStyle[] body = typesetter.styles.of(Section.BODY);
    for (int width = 1; width <= wanted; width++) {
      for (int column = 0; column < columns && spare > 0; column++) {
        if (widths[column] < Math.min(width, body[column].maxWidth)
            && typesetter.formatter.kind(column).isNumber() == numbers) {
          widths[column]++;
          spare--;
        }
      }
    }
  }

  /** A rule of wide glyphs has no gap only where its length is a multiple of their width. */
  private void roundToWideLines(int[] widths, int room) {
    int step = metrics.lineWidth();
    long spare = (long) room - sum(widths);
    for (int column = 0; column < columns && step > 1; column++) {
      int missing = Math.floorMod(-widths[column] - metrics.padding(column), step);
      if (missing <= spare) {
        widths[column] += missing;
        spare -= missing;
      }
    }
  }
}
