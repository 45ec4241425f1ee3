package dev.platen.layout;

import dev.platen.layout.internal.packed.PackedRows;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one section, each entry in the column where it is shown. The arrays are never changed
 * once they are here, so copies share them.
 */
final class SectionRows {
  private static final int[] NO_COLUMNS = {};

  private final ArrayList<@Nullable Object[]> rows;

  /** Holds the rows in place of the list, until one is added or changed. */
  private @Nullable PackedRows packed;

  private int columnCount;
  private boolean hasCells;

  /** For each column, the first row that no cell from above covers. It is replaced to change. */
  private int[] coveredUntil = NO_COLUMNS;

  private int lastCoveredRow = -1;

  SectionRows() {
    rows = new ArrayList<>();
  }

  SectionRows(SectionRows other) {
    rows = new ArrayList<>(other.rows);
    packed = other.packed;
    columnCount = other.columnCount;
    hasCells = other.hasCells;
    coveredUntil = other.coveredUntil;
    lastCoveredRow = other.lastCoveredRow;
  }

  int size() {
    return packed == null ? rows.size() : packed.size();
  }

  @Nullable PackedRows packed() {
    return packed;
  }

  /** Takes over packed rows, which stay so if there are no others. */
  void addAll(PackedRows more) {
    if (size() == 0 && lastCoveredRow < 0 && !more.isEmpty()) {
      packed = more;
      columnCount = more.shapes.count();
      return;
    }
    for (List<@Nullable Object> row : more) {
      add(row.toArray());
    }
  }

  private void unpack() {
    PackedRows source = packed;
    if (source != null) {
      packed = null;
      PackedRows.Cursor cursor = source.cursor();
      for (int row = 0; row < source.size(); row++) {
        rows.add(cursor.seek(row).toArray());
      }
    }
  }

  int columnCount() {
    return columnCount;
  }

  boolean hasCells() {
    return hasCells;
  }

  @Nullable Object[] row(int row) {
    return packed == null ? rows.get(row) : packed.get(row).toArray();
  }

  @Nullable Object entry(int row, int column) {
    if (packed != null) {
      return column < columnCount ? packed.get(row).get(column) : null;
    }
    return entry(rows.get(row), column);
  }

  static @Nullable Object entry(@Nullable Object[] row, int column) {
    return column < row.length ? row[column] : null;
  }

  /** Takes over a row that leaves out covered places, and moves its entries past them. */
  void add(@Nullable Object[] entries) {
    unpack();
    boolean cells = holdsCell(entries);
    append(cells || rows.size() <= lastCoveredRow ? spread(entries) : entries, cells);
  }

  /** Takes over a row whose entries are in their columns already. */
  void addPlaced(@Nullable Object[] entries) {
    unpack();
    append(entries, holdsCell(entries));
  }

  /** Changes a value. What it replaces keeps its span and style, unless the value is a cell. */
  void set(int row, int column, @Nullable Object value) {
    unpack();
    @Nullable Object old = entry(row, column);
    if (value instanceof Cell cell) {
      cover(row, column, cell);
      put(row, column, cell);
    } else if (old instanceof Cell cell) {
      Cell styled = Cell.of(value).withStyle(cell.style());
      put(row, column, styled.withColumnSpan(cell.columnSpan()).withRowSpan(cell.rowSpan()));
    } else {
      put(row, column, value);
    }
  }

  /** Fills an empty place in a row that no copy shares yet, without copying the row. */
  void fill(int row, int column, @Nullable Object entry) {
    rows.get(row)[column] = entry;
    hasCells |= entry instanceof Cell;
  }

  /** Returns the values as rows of equal length, with null where a row is short or covered. */
  List<List<@Nullable Object>> view(int columns) {
    return packed != null && columns == columnCount ? packed : new View(this, columns);
  }

  /** A span that is set later covers only empty places, so that no value is lost. */
  private void cover(int row, int column, Cell cell) {
    for (int r = row; r < rows.size() && r - row < cell.rowSpan(); r++) {
      for (int c = column; c - column < cell.columnSpan(); c++) {
        if (entry(r, c) == null) {
          put(r, c, Cell.COVERED);
        }
      }
    }
  }

  private void put(int row, int column, @Nullable Object entry) {
    @Nullable Object[] old = rows.get(row);
    @Nullable Object[] copy = Arrays.copyOf(old, Math.max(old.length, column + 1));
    copy[column] = entry;
    rows.set(row, copy);
    columnCount = Math.max(columnCount, copy.length);
    hasCells |= entry instanceof Cell;
  }

  private void append(@Nullable Object[] entries, boolean cells) {
    rows.add(entries);
    columnCount = Math.max(columnCount, entries.length);
    hasCells |= cells;
  }

  private static boolean holdsCell(@Nullable Object[] entries) {
    for (Object entry : entries) {
      if (entry instanceof Cell) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object[] spread(@Nullable Object[] entries) {
    List<@Nullable Object> placed = new ArrayList<>(entries.length);
    for (Object entry : entries) {
      while (isCovered(placed.size())) {
        placed.add(Cell.COVERED);
      }
      if (entry instanceof Cell cell) {
        reserve(placed.size(), cell);
      }
      placed.add(entry);
    }
    for (int column = placed.size(); column < coveredUntil.length; column++) {
      placed.add(isCovered(column) ? Cell.COVERED : null);
    }
    return placed.toArray();
  }

  private boolean isCovered(int column) {
    return column < coveredUntil.length && coveredUntil[column] > rows.size();
  }

  private void reserve(int from, Cell cell) {
    int to = from + cell.columnSpan();
    int until = (int) Math.min(Integer.MAX_VALUE, (long) rows.size() + cell.rowSpan());
    coveredUntil = Arrays.copyOf(coveredUntil, Math.max(coveredUntil.length, to));
    for (int column = from; column < to; column++) {
      if (isCovered(column)) {
        throw new IllegalArgumentException(
            "row "
                + rows.size()
                + ": the cell \""
                + cell
                + "\" reaches into column "
                + column
                + ", which a cell from above spans");
      }
      coveredUntil[column] = until;
    }
    lastCoveredRow = Math.max(lastCoveredRow, until - 1);
  }

  private static final class View extends AbstractList<List<@Nullable Object>>
      implements RandomAccess {
    private final SectionRows rows;
    private final int columns;

    View(SectionRows rows, int columns) {
      this.rows = rows;
      this.columns = columns;
    }

    @Override
    public List<@Nullable Object> get(int row) {
      return new RowView(rows.row(row), columns);
    }

    @Override
    public int size() {
      return rows.size();
    }
  }

  private static final class RowView extends AbstractList<@Nullable Object>
      implements RandomAccess {
    private final @Nullable Object[] entries;
    private final int columns;

    RowView(@Nullable Object[] entries, int columns) {
      this.entries = entries;
      this.columns = columns;
    }

    @Override
    public @Nullable Object get(int column) {
      return Cell.valueOf(entry(entries, Objects.checkIndex(column, columns)));
    }

    @Override
    public int size() {
      return columns;
    }
  }
}
