package dev.platen.render.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.render.input.InputNote.Kind;
import dev.platen.render.internal.columns.Figures;
import java.util.List;

/** Compares rows with their header, and makes a note where it does not seem to be theirs. */
final class HeaderCheck {
  private final List<String> header;
  private final long headerLine;
  private final RowOptions options;
  private boolean doubtsHeader;
  private int mostCells;

  private boolean watchesForTables;
  private long lastLine;

  /** The header's last name. Comparing its bytes spares most rows the making of their texts. */
  private final byte[] lastName;

  /** The scanner has just read the header, whose empty last cells count as columns. */
  HeaderCheck(List<String> header, RecordScanner scanner, RowOptions options) {
    this.header = header;
    this.headerLine = scanner.line();
    this.options = options;
    boolean checks = options.notes() != null && !header.isEmpty();
    doubtsHeader = checks && options.header() == RowOptions.Header.FOUND;
    watchesForTables = options.notes() != null;
    lastLine = headerLine;
    lastName = (header.isEmpty() ? "" : header.get(header.size() - 1)).getBytes(UTF_8);
    mostCells = checks ? scanner.fields().count() : Integer.MAX_VALUE;
  }

  void row(RecordScanner scanner) {
    BlockBuilder row = scanner.fields();
    if (doubtsHeader) {
      compare(row.texts());
    }
    if (watchesForTables) {
      watchForTable(scanner);
    }
    if (row.count() > mostCells && row.usedCount() > mostCells) {
      String counts = row.usedCount() + " cells, and the header has " + mostCells;
      mostCells = Integer.MAX_VALUE;
      options.note(Kind.LONG_ROW, scanner.line(), "this row has " + counts);
    }
  }

  private void watchForTable(RecordScanner scanner) {
    boolean headed = !header.isEmpty();
    boolean afterGap = scanner.line() > lastLine + 1;
    lastLine = scanner.line();
    if (headed && repeatsHeader(scanner.fields())) {
      noteTable("the header comes again here, and is read as a row");
    } else if (scanner.startsAnotherTable()
        || (headed && afterGap && startsAsHeader(scanner.fields().texts()))) {
      noteTable("another table seems to start here, but is read as rows of the first");
    }
  }

  private void noteTable(String reason) {
    watchesForTables = false;
    options.note(Kind.STRAY_LINE, lastLine, reason);
  }

  /** As in files that {@code cat} has joined, each of which may start with a byte-order mark. */
  private boolean repeatsHeader(BlockBuilder row) {
    if (!row.hasCell(header.size() - 1, lastName) || row.usedCount() != header.size()) {
      return false;
    }
    List<String> texts = row.texts();
    int from = texts.get(0).startsWith("\ufeff") ? 1 : 0;
    return texts.subList(from, header.size()).equals(header.subList(from, header.size()));
  }

  /** As each table of {@code kubectl get all} does, below a blank line. */
  private boolean startsAsHeader(List<String> row) {
    return !row.isEmpty() && !row.get(0).isEmpty() && row.get(0).equals(header.get(0));
  }

  /** A header without rows is compared with itself. */
  void end() {
    if (doubtsHeader) {
      compare(header);
    }
  }

  /** Data has figures in the same columns as the row below. A year may head other figures. */
  private void compare(List<String> row) {
    doubtsHeader = false;
    boolean alike = false;
    for (int column = 0; column < Math.min(header.size(), row.size()); column++) {
      String name = header.get(column);
      boolean figure = Figures.isFigure(name);
      boolean unitBelow = Figures.hasUnit(row.get(column));
      if (Figures.hasUnit(name) && unitBelow) {
        alike = true;
      } else if (!name.isEmpty() && !figure && (unitBelow || Figures.isFigure(row.get(column)))) {
        return;
      }
      alike |= figure && (!isYear(name) || isYear(row.get(column)));
    }
    if (alike) {
      options.note(Kind.HEADER, headerLine, "this row is taken as the header, but looks like data");
    }
  }

  private static boolean isYear(String figure) {
    return figure.length() == 4 && (figure.startsWith("19") || figure.startsWith("20"));
  }
}
