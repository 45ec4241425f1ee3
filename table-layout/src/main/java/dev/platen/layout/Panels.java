package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Splits a wide table into several that fit, to stand one below the other. Each starts with the key
 * columns, by which a reader finds a row again: a narrow first column, the rows' numbers, or both.
 */
final class Panels {
  private static final int SAMPLED_ROWS = 200;
  private static final Style NUMBERS =
      Style.NONE.align(Align.RIGHT).detectNumbers(false).keepWhole().minWidth(0).merge(Merge.NONE);

  private final SolvedTable solved;
  private final BorderMetrics metrics;
  private final ColumnNeeds needs;
  private final int keys;

  private Panels(SolvedTable solved, int keys) {
    this.solved = solved;
    this.keys = keys;
    metrics = solved.measured.metrics;
    needs = solved.needs();
  }

  /** Hands over the panels one by one, so that only one of them is held at a time. */
  static void split(SolvedTable table, Consumer<SolvedTable> action) {
    MeasuredTable measured = table.measured;
    int first = table.needs().usual[0];
    boolean narrow =
        first <= table.limit / 5 * 2 && measured.metrics.columns > 2 && isPlain(measured.body);
    if (measured.body.size() < 2 || (narrow && tellsRowsApart(measured.body))) {
      new Panels(table, narrow ? 1 : 0).split(action);
    } else {
      int keys = narrow && first <= table.limit / 5 ? 2 : 1;
      new Panels(new SolvedTable(measured.with(numbered(measured.table.parts)), table.limit), keys)
          .split(action);
    }
  }

  private void split(Consumer<SolvedTable> action) {
    int[] widths = plannedWidths();
    int limit = evenLimit(widths);
    for (int from = keys; from < metrics.columns; ) {
      int to = end(from, widths, limit);
      SolvedTable panel = panel(keys, from, to);
      // The plan leaves out spans and unusual borders, so it can be too hopeful.
      while (!panel.readsWell() && to > from + 1) {
        panel = panel(keys, from, --to);
      }
      for (int fewer = keys - 1; fewer >= 0 && !panel.keepsWords(); fewer--) {
        if (from == keys && fewer == keys - 1) {
          action.accept(
              new SolvedTable(
                  solved.measured.with(select(0, 0, keys).asPiece(true, false)), solved.limit));
        }
        panel = panel(fewer, from, to);
      }
      action.accept(panel);
      from = to;
    }
  }

  /**
   * A few long cells and the headers wrap, if that saves a panel and wrapping was not ruled out.
   */
  private int[] plannedWidths() {
    boolean wraps = solved.measured.settings.arrangement() == Fit.AUTO;
    return wraps && count(needs.usual, solved.limit) < count(needs.content, solved.limit)
        ? needs.usual
        : needs.content;
  }

  /**
   * Returns the least limit that gives no more panels, so that the last is not left nearly empty.
   */
  private int evenLimit(int[] widths) {
    int panels = count(widths, solved.limit);
    int low = 1;
    int high = solved.limit;
    while (low < high) {
      int middle = low + (high - low) / 2;
      if (count(widths, middle) > panels) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private int count(int[] widths, int limit) {
    int panels = 0;
    for (int from = keys; from < metrics.columns; from = end(from, widths, limit)) {
      panels++;
    }
    return panels;
  }

  /** Returns the column after the last one of the panel that starts at {@code from}. */
  private int end(int from, int[] widths, int limit) {
    long total = metrics.outerOverhead();
    for (int key = 0; key < keys; key++) {
      total += needs.usual[key] + metrics.overhead(key);
    }
    int to = from;
    for (; to < metrics.columns; to++) {
      total += planned(to, widths) + metrics.overhead(to);
      if (total > limit && to > from) {
        break;
      }
    }
    return to;
  }

  /** Text that wraps even in a panel of its own can as well leave room for a few narrow columns. */
  private int planned(int column, int[] widths) {
    return Math.max(needs.comfortable[column], Math.min(widths[column], solved.limit / 5 * 3));
  }

  private SolvedTable panel(int repeated, int from, int to) {
    TableParts parts =
        select(repeated, from, to).asPiece(from == keys && repeated == keys, to == metrics.columns);
    return new SolvedTable(solved.measured.with(parts), solved.limit);
  }

  private TableParts select(int repeated, int from, int to) {
    int[] sources = new int[repeated + to - from];
    Arrays.setAll(sources, at -> at < repeated ? at : from + at - repeated);
    return Reshape.select(solved.measured.table.parts, sources);
  }

  private static TableParts numbered(TableParts parts) {
    TableParts numbered = Reshape.index(parts, "#", row -> Integer.toString(row + 1));
    List<StyleRule> rules = new ArrayList<>(numbered.rules());
    rules.add(new StyleRule(Area.column(0), NUMBERS));
    return numbered.withRules(rules);
  }

  private static boolean isPlain(MeasuredSection body) {
    for (int row = 0; row < Math.min(SAMPLED_ROWS, body.size()); row++) {
      if (body.cell(row, 0).content instanceof NestedContent) {
        return false;
      }
    }
    return true;
  }

  private static boolean tellsRowsApart(MeasuredSection body) {
    int rows = Math.min(SAMPLED_ROWS, body.size());
    // A record's own hashCode would take a new JVM longer than all the rest of the table.
    Set<String> distinct = new HashSet<>();
    for (int row = 0; row < rows; row++) {
      distinct.add(Lines.join(body.cell(row, 0).lines));
    }
    return distinct.size() * 4 >= rows * 3;
  }
}
