package dev.platen.layout;

import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.text.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Finds the names of a record's fields, and their values. */
final class RecordFields {
  private static final ResolvedStyle PLAIN = new ResolvedStyle(Style.NONE);

  private RecordFields() {}

  /** Joins the header's rows into one line for each column. Without a header, they are numbered. */
  static List<MeasuredCell> names(MeasuredTable measured) {
    if (measured.table.isOneObject()) {
      return column(measured.body, 0);
    }
    MeasuredSection header = measured.header;
    StringJoiner[] names = new StringJoiner[header.columns];
    Arrays.setAll(names, column -> new StringJoiner(" "));
    for (int row = 0; row < header.size(); row++) {
      String text = "";
      int spanEnd = 0;
      for (int column = 0; column < names.length; column++) {
        Object entry = header.rows.entry(row, column);
        // A header that spans columns names each of them.
        if (column >= spanEnd || !Cell.isCovered(entry)) {
          MeasuredCell cell = header.cell(row, column);
          text = Lines.join(cell.lines).replace('\n', ' ');
          text = text.isEmpty() ? text : cell.style.pen.paint(text, measured.typesetter.palette);
          spanEnd = column + (entry instanceof Cell given ? given.columnSpan() : 1);
        }
        if (!text.isEmpty()) {
          names[column].add(text);
        }
      }
    }
    List<MeasuredCell> cells = new ArrayList<>(names.length);
    for (int column = 0; column < names.length; column++) {
      String name = header.size() == 0 ? Integer.toString(column + 1) : names[column].toString();
      MeasuredCell cell = new MeasuredCell(Section.HEADER, 0, column, name, PLAIN);
      cell.setLines(List.of(new Line(name, measured.typesetter.measure.width(name))));
      cells.add(cell);
    }
    return cells;
  }

  /** Returns the number of records in the body. The properties of one object are one record. */
  static int count(MeasuredTable measured) {
    return measured.table.isOneObject() ? Math.min(1, measured.body.size()) : measured.body.size();
  }

  static List<MeasuredCell> values(MeasuredTable measured, int record) {
    return measured.table.isOneObject() ? column(measured.body, 1) : row(measured.body, record);
  }

  static List<MeasuredCell> row(MeasuredSection cells, int row) {
    List<MeasuredCell> values = new ArrayList<>(cells.columns);
    for (int column = 0; column < cells.columns; column++) {
      values.add(cells.cell(row, column));
    }
    return values;
  }

  private static List<MeasuredCell> column(MeasuredSection cells, int column) {
    List<MeasuredCell> values = new ArrayList<>(cells.size());
    for (int row = 0; row < cells.size(); row++) {
      values.add(cells.cell(row, column));
    }
    return values;
  }
}
