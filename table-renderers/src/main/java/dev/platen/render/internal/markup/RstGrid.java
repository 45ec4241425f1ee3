package dev.platen.render.internal.markup;

import dev.platen.layout.CellLayout;
import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.layout.Section;
import dev.platen.render.internal.escape.RstText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a reStructuredText grid table. */
final class RstGrid {
  /** What lies at a place: the cell that covers it, and the row in which that starts. */
  private record Place(CellLayout cell, int row) {}

  private final String indent;
  private final int headerRows;
  private final int[] widths;
  private final List<Place[]> rows = new ArrayList<>();

  RstGrid(Layout layout, String indent) {
    this.indent = indent;
    headerRows = layout.header().size();
    widths = new int[layout.columnCount()];
    Arrays.setAll(widths, layout::width);
    for (List<RowLayout> section : List.of(layout.header(), layout.rows(), layout.footer())) {
      section.forEach(this::add);
    }
    if (rows.size() == headerRows) {
      add(layout.laterRow(Section.BODY, 0, "")); // docutils wants a body
    }
  }

  void write(StringBuilder out) {
    for (int row = 0; row < rows.size(); row++) {
      rule(row, out);
      text(row, out);
    }
    rule(rows.size(), out);
  }

  private void add(RowLayout row) {
    Place[] places = new Place[widths.length];
    for (int column = 0; column < places.length; ) {
      CellLayout cell = row.cells().get(column);
      Place place =
          cell.isCovered() ? rows.get(rows.size() - 1)[column] : new Place(cell, rows.size());
      int end = column + place.cell.columnSpan();
      Arrays.fill(places, column, end, place);
      for (String line : cell.text().split("\n", -1)) {
        widths[end - 1] += Math.max(0, RstText.width(line) - room(place.cell));
      }
      column = end;
    }
    rows.add(places);
  }

  private int room(CellLayout cell) {
    int room = -3;
    for (int column = cell.column(); column < cell.column() + cell.columnSpan(); column++) {
      room += widths[column] + 3;
    }
    return room;
  }

  private void text(int row, StringBuilder out) {
    List<String[]> cells = new ArrayList<>();
    List<Integer> rooms = new ArrayList<>();
    int height = 1;
    for (int column = 0; column < widths.length; ) {
      Place place = rows.get(row)[column];
      String text = place.row == row ? place.cell.text() : "";
      // Bars that run the whole height of a spanning cell could be read as a border.
      boolean barred = place.cell.columnSpan() > 1 && (text.contains("|") || text.contains("+"));
      String[] lines = (barred ? text + "\n" : text).split("\n", -1);
      cells.add(aligned(place.cell, lines));
      rooms.add(room(place.cell));
      height = Math.max(height, lines.length);
      column += place.cell.columnSpan();
    }
    for (int line = 0; line < height; line++) {
      out.append(indent);
      for (int i = 0; i < cells.size(); i++) {
        String text = line < cells.get(i).length ? cells.get(i)[line] : "";
        out.append("| ").append(text).append(" ".repeat(rooms.get(i) - RstText.width(text) + 1));
      }
      out.append("|\n");
    }
  }

  /** Moves a cell's lines as one block, since a line that is indented further would be a quote. */
  private String[] aligned(CellLayout cell, String[] lines) {
    int slack = room(cell) - Arrays.stream(lines).mapToInt(RstText::width).max().orElse(0);
    String padded = cell.alignedText();
    int indent =
        switch (cell.align()) {
          case LEFT, NONE -> 0;
          case CENTER -> slack / 2;
          case RIGHT -> slack;
          case DECIMAL ->
              lines.length > 1
                  ? slack
                  : slack - (padded.length() - padded.stripTrailing().length());
        };
    String spaces = " ".repeat(Math.max(0, indent));
    return Arrays.stream(lines).map(line -> spaces + line).toArray(String[]::new);
  }

  /** Draws the rule above a row. */
  private void rule(int row, StringBuilder out) {
    char line = row == headerRows && row > 0 ? '=' : '-';
    out.append(indent);
    for (int column = 0; column <= widths.length; column++) {
      boolean across = isRuled(row, column - 1) || isRuled(row, column);
      boolean down = isBarred(row - 1, column) || isBarred(row, column);
      out.append(across ? (down ? '+' : line) : down ? '|' : ' ');
      if (column < widths.length) {
        out.append(String.valueOf(isRuled(row, column) ? line : ' ').repeat(widths[column] + 2));
      }
    }
    out.append('\n');
  }

  private boolean isRuled(int row, int column) {
    return column >= 0
        && column < widths.length
        && (row == rows.size() || rows.get(row)[column].row == row);
  }

  private boolean isBarred(int row, int column) {
    return row >= 0
        && row < rows.size()
        && (column == widths.length || rows.get(row)[column].cell.column() == column);
  }
}
