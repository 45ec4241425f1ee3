package dev.platen.layout.internal.packed;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The body of a table in blocks. As a list it makes each row's values when they are asked for. A
 * table's builder takes it over as it is, and the table's {@code rows()} give it back.
 */
public final class PackedRows extends AbstractList<List<@Nullable Object>> implements RandomAccess {
  private static final int LANDMARK_BITS = 8;

  /** How many reordered rows are fetched from memory together. */
  private static final int BATCH = 32;

  public final ColumnShapes shapes;

  private final CellValues values;
  private final Blocks blocks;

  /** Each block's first row, and then the number of rows. */
  private final int[] firstRows;

  /** For every 256th row, its block. */
  private final int[] landmarks;

  /** The stored row at each place, or null if the rows are in their stored order. */
  private final int @Nullable [] order;

  /** The stored column at each place, or null if those are the same. */
  private final int @Nullable [] columns;

  /** Joins blocks, of which none is empty, and each has as many rows as {@code sizes} says. */
  public PackedRows(Blocks blocks, List<Integer> sizes, ColumnShapes shapes, CellValues values) {
    this.blocks = blocks;
    this.shapes = shapes;
    this.values = values;
    order = null;
    columns = null;
    firstRows = new int[sizes.size() + 1];
    for (int block = 0; block < sizes.size(); block++) {
      firstRows[block + 1] = Math.addExact(firstRows[block], sizes.get(block));
    }
    landmarks = new int[(size() >> LANDMARK_BITS) + 1];
    for (int i = 1; i << LANDMARK_BITS < size(); i++) {
      landmarks[i] = blockFrom(landmarks[i - 1], i << LANDMARK_BITS);
    }
  }

  private PackedRows(
      PackedRows source, ColumnShapes shapes, int @Nullable [] order, int @Nullable [] columns) {
    blocks = source.blocks;
    this.shapes = shapes;
    this.columns = columns;
    values = source.values;
    firstRows = source.firstRows;
    landmarks = source.landmarks;
    this.order = order;
  }

  /** Returns all the rows in another order. */
  public PackedRows reordered(int[] sources) {
    int[] stored = new int[sources.length];
    for (int row = 0; row < stored.length; row++) {
      stored[row] = order == null ? sources[row] : order[sources[row]];
    }
    return new PackedRows(this, shapes, stored, columns);
  }

  /** Returns the rows with the columns at these indexes. They no longer need their file. */
  public PackedRows selected(int[] sources) {
    blocks.expectAnyOrder();
    for (int block = 0; block < firstRows.length - 1; block++) {
      blocks.get(block);
    }
    int[] stored = new int[sources.length];
    for (int column = 0; column < stored.length; column++) {
      stored[column] = storedColumn(sources[column]);
    }
    return new PackedRows(this, shapes.selected(sources), order, stored);
  }

  /** Tells whether a column's integers and decimals are numbers, rather than text. */
  public boolean hasNumbers(int column) {
    return values.hasNumbers(storedColumn(column));
  }

  private int storedColumn(int column) {
    return columns == null ? column : columns[column];
  }

  /** Tells whether one row may lie in another block than the row before, however short they are. */
  public boolean isReordered() {
    return order != null;
  }

  /** Tells whether the shapes hold the width of each cell of a row. */
  public boolean isMeasured(int row) {
    return !shapes.unmeasuredRows.get(order == null ? row : order[row]);
  }

  /** Says that rows will be visited in any order from now on. */
  public void expectAnyOrder() {
    blocks.expectAnyOrder();
  }

  @Override
  public int size() {
    return firstRows[firstRows.length - 1];
  }

  @Override
  public Cursor get(int row) {
    return new Cursor().seek(Objects.checkIndex(row, size()));
  }

  private int blockOf(int stored) {
    return blockFrom(landmarks[stored >> LANDMARK_BITS], stored);
  }

  private int blockFrom(int first, int stored) {
    int index = first;
    while (firstRows[index + 1] <= stored) {
      index++;
    }
    return index;
  }

  /** Returns a place among the rows, for one thread. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** One row, and then another. As a list it holds the values of the row where it is. */
  public final class Cursor extends AbstractList<@Nullable Object> implements RandomAccess {
    private @Nullable Block block;
    private int blockStart;
    private int blockEnd;
    private int first;
    private int count;
    private int latest = -1;

    /** Keeps {@link #touch} from being optimised away. */
    private int touched;

    private Cursor() {}

    public Cursor seek(int row) {
      if (order != null && row % BATCH == 1 && row == latest + 1) {
        touch(order, row);
      }
      latest = row;
      int stored = order == null ? row : order[row];
      if (stored < blockStart || stored >= blockEnd) {
        int index = blockOf(stored);
        block = blocks.get(index);
        blockStart = firstRows[index];
        blockEnd = firstRows[index + 1];
      }
      first = block().firstCell(stored - blockStart);
      count = block().firstCell(stored - blockStart + 1) - first;
      return this;
    }

    /** Reads the next rows in a short loop, so that the processor waits for them all at once. */
    private void touch(int[] sources, int from) {
      int sum = touched;
      for (int row = from; row < Math.min(from + BATCH, sources.length); row++) {
        int index = blockOf(sources[row]);
        sum += blocks.get(index).touch(sources[row] - firstRows[index]);
      }
      touched = sum;
    }

    public Block block() {
      return Objects.requireNonNull(block);
    }

    /** Returns the block's cell for a column. It is one of the row's unless the tag is empty. */
    public int cell(int column) {
      return first + storedColumn(column);
    }

    public int tag(int column) {
      int stored = storedColumn(column);
      return stored < count ? block().tag(first + stored) : Tag.EMPTY;
    }

    @Override
    public @Nullable Object get(int column) {
      int stored = storedColumn(Objects.checkIndex(column, size()));
      return stored < count
          ? values.value(block(), first + stored, stored)
          : values.missing(stored);
    }

    @Override
    public @Nullable Object[] toArray() {
      @Nullable Object[] row = new Object[size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = get(column);
      }
      return row;
    }

    @Override
    public int size() {
      return shapes.count();
    }
  }
}
