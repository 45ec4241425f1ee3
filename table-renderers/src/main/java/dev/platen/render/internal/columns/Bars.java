package dev.platen.render.internal.columns;

import dev.platen.layout.DisplayWidth;
import java.util.ArrayList;
import java.util.List;

/**
 * The bars of a drawn table, which split its lines into cells.
 *
 * @param marks the characters that serve as bars
 * @param places the display cells in which they stand, outer ones too
 * @param framed whether there are bars around the row
 */
record Bars(String marks, List<Integer> places, boolean framed) {
  /** Returns the bars that meet a rule's joints. */
  static Bars under(String rule) {
    List<Integer> places = new ArrayList<>();
    boolean box = false;
    for (int i = 0; i < rule.length(); i++) {
      box |= Rules.isBox(rule.charAt(i));
      if (Rules.isJoint(rule.charAt(i))) {
        places.add(i);
      }
    }
    boolean framed = places.size() > 1 && Rules.isJoint(rule.strip().charAt(0));
    return new Bars(box ? Rules.BOX_BARS : "|", places, framed);
  }

  /** Returns the bars that stand at the same places in every line that is not blank. */
  static Bars commonTo(List<String> lines, String marks) {
    List<Integer> common = List.of();
    boolean first = true;
    boolean framed = true;
    for (String line : lines) {
      if (!line.isBlank()) {
        List<Integer> places = places(line, indexes(line, marks));
        places.retainAll(first ? List.copyOf(places) : common);
        common = places;
        first = false;
        String bare = line.strip();
        framed &= bare.charAt(0) == line.charAt(0) && isMark(bare, 0, marks);
        framed &= isMark(bare, bare.length() - 1, marks);
      }
    }
    return new Bars(marks, common, framed && common.size() > 1);
  }

  /** Returns a line's cells, or none if it has no bar. */
  List<String> cells(String line) {
    List<Integer> indexes = indexes(line, marks);
    if (indexes.isEmpty()) {
      return List.of();
    }
    // Bars may be out of line, as MySQL's are beside CJK. Places only help if there are too many.
    List<String> cells = indexes.size() == places.size() ? List.of() : byPlace(line, indexes);
    if (cells.isEmpty()) {
      cells = split(line, indexes);
    }
    int from = framed && cells.get(0).isEmpty() ? 1 : 0;
    int to = cells.size() - (framed && cells.get(cells.size() - 1).isEmpty() ? 1 : 0);
    return cells.subList(from, Math.max(from, to));
  }

  /** A bar inside a cell stays in it, and a cell that spans columns goes into the first. */
  private List<String> byPlace(String line, List<Integer> indexes) {
    List<Integer> found = places(line, indexes);
    if (places.isEmpty() || (framed && !found.contains(places.get(places.size() - 1)))) {
      return List.of();
    }
    List<String> cells = new ArrayList<>();
    int from = 0;
    int spanned = 0;
    for (Integer place : places) {
      int bar = found.indexOf(place);
      if (bar < 0) {
        spanned++;
        continue;
      }
      cells.add(line.substring(from, indexes.get(bar)).strip());
      for (; spanned > 0; spanned--) {
        cells.add("");
      }
      from = indexes.get(bar) + 1;
    }
    cells.add(line.substring(from).strip());
    return from == 0 ? List.of() : cells;
  }

  static List<String> split(String line, List<Integer> indexes) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int index : indexes) {
      cells.add(line.substring(from, index).strip());
      from = index + 1;
    }
    cells.add(line.substring(from).strip());
    return cells;
  }

  static List<Integer> indexes(String line, String marks) {
    List<Integer> indexes = new ArrayList<>();
    for (int i = 0; i < line.length(); i++) {
      if (isMark(line, i, marks)) {
        indexes.add(i);
      }
    }
    return indexes;
  }

  private static boolean isMark(String line, int index, String marks) {
    return marks.indexOf(line.charAt(index)) >= 0;
  }

  private static List<Integer> places(String line, List<Integer> indexes) {
    List<Integer> places = new ArrayList<>();
    int from = 0;
    int cell = 0;
    for (int index : indexes) {
      cell += DisplayWidth.of(line.substring(from, index));
      places.add(cell++);
      from = index + 1;
    }
    return places;
  }
}
