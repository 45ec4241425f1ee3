package dev.platen.functions.internal.gh;

import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows that {@code tablerow} has collected in one run, laid out as gh lays them out. */
final class PendingTable {
  private static final String GAP = "  ";

  private final List<String[]> rows = new ArrayList<>();
  private final Values values;
  private final int width;
  private long characters;
  private int[] wanted = new int[0];

  PendingTable(Values values, int width) {
    this.values = values;
    this.width = width;
  }

  void add(String[] row) {
    if (row.length == 0) {
      return;
    }
    if (row.length > wanted.length) {
      wanted = Arrays.copyOf(wanted, row.length);
    }
    for (int column = 0; column < row.length; column++) {
      wanted[column] = Math.max(wanted[column], Shortening.width(row[column]));
      characters += row[column].length() + GAP.length();
    }
    values.checkTextSize(characters);
    values.checkListSize(rows.size() + 1L);
    rows.add(row);
  }

  /** Returns the table's text, and starts the next table. */
  String drain() {
    if (rows.isEmpty()) {
      return "";
    }
    int[] widths = fit();
    StringBuilder out = new StringBuilder();
    for (String[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        String cell = Shortening.toWidth(values, firstLine(row[column]), widths[column]);
        out.append(column == 0 ? "" : GAP).append(cell);
        if (column < widths.length - 1) {
          out.append(" ".repeat(Math.max(0, widths[column] - Shortening.width(cell))));
        }
        values.checkTextSize(out.length());
      }
      out.append('\n');
    }
    values.step(out.length());
    rows.clear();
    characters = 0;
    wanted = new int[0];
    return out.toString();
  }

  /**
   * Narrow columns get their full width, and wide ones share the rest equally. Any room left over
   * goes to the leftmost that need it.
   */
  private int[] fit() {
    int room = Math.max(0, width - GAP.length() * (wanted.length - 1));
    int evenShare = room / wanted.length;
    int wideColumns = 0;
    int roomForWide = room;
    for (int want : wanted) {
      if (want == 0 || want >= evenShare) {
        wideColumns++;
      } else {
        roomForWide -= want;
      }
    }
    int share = wideColumns == 0 ? evenShare : roomForWide / wideColumns;
    int[] widths = new int[wanted.length];
    for (int column = 0; column < widths.length; column++) {
      widths[column] = Math.min(wanted[column], share);
      room -= widths[column];
    }
    for (int column = 0; column < widths.length; column++) {
      int extra = Math.min(room, wanted[column] - widths[column]);
      widths[column] += extra;
      room -= extra;
    }
    return widths;
  }

  private static String firstLine(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) == '\n' || cell.charAt(i) == '\r') {
        return cell.substring(0, i) + "...";
      }
    }
    return cell;
  }
}
