package dev.platen.render.internal.columns;

import java.util.ArrayList;
import java.util.List;

/** Undoes the escapes in the cells of Markdown and Org tables. Other markup stays as it is. */
final class MarkupCells {
  private static final String[][] ORG_ENTITIES = {
    {"\\vert{}", "|"},
    {"\\ast{}", "*"},
    {"\\slash{}", "/"},
    {"\\plus{}", "+"},
    {"\\tilde{}", "~"},
    {"\\dollar{}", "$"},
    {"\\equal{}", "="},
    {"\u200b", ""}
  };

  private MarkupCells() {}

  /** Returns the cells of a Markdown row, or none if it has no bar. The outer bars are optional. */
  static List<String> markdownRow(String line) {
    String row = line.strip();
    List<Integer> bars = new ArrayList<>();
    for (int index : Bars.indexes(row, "|")) {
      if (index == 0 || row.charAt(index - 1) != '\\') {
        bars.add(index);
      }
    }
    if (bars.isEmpty()) {
      return List.of();
    }
    List<String> parts = Bars.split(row, bars);
    int from = bars.get(0) == 0 ? 1 : 0;
    int to = parts.size() - (bars.get(bars.size() - 1) == row.length() - 1 ? 1 : 0);
    List<String> cells = new ArrayList<>();
    for (String cell : parts.subList(from, Math.max(from, to))) {
      cells.add(markdown(cell));
    }
    return cells;
  }

  static String org(String cell) {
    String text = cell;
    for (String[] entity : ORG_ENTITIES) {
      text = text.replace(entity[0], entity[1]);
    }
    return text;
  }

  private static String markdown(String cell) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) == '\\' && i + 1 < cell.length() && isPunctuation(cell.charAt(i + 1))) {
        text.append(cell.charAt(++i));
      } else if (cell.startsWith("<br>", i)) {
        text.append('\n');
        i += "<br>".length() - 1;
      } else {
        text.append(cell.charAt(i));
      }
    }
    return text.toString();
  }

  private static boolean isPunctuation(char c) {
    return c > ' ' && c < 0x7f && !Character.isLetterOrDigit(c);
  }
}
