package dev.platen.render.input;

import dev.platen.layout.Table;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.layout.internal.packed.PackedRows;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of text that is being read, for sources too long or too slow to hold whole. One thread
 * uses it. Its methods throw {@link InputException} for malformed text.
 *
 * <p>A cell has the type that the rows read so far give its column, so a column of numbers can turn
 * into text further down. {@link #sample} and {@link #learnTypes} look ahead to avoid that.
 */
public final class CsvRows {
  /** About how many bytes a sample may take once its cells are objects. */
  private static final long SAMPLE_WEIGHT = 20 << 20;

  /** About how many bytes such a row or cell takes beside its text. */
  private static final int OVERHEAD = 48;

  private final RecordScanner scanner;
  private final BlockBuilder fields;
  private final RowOptions options;
  private final String title;
  private final List<String> header;
  private final ColumnTypes types;
  private final HeaderCheck check;

  /** Whether the scanner holds a row that {@link #hasNext} found and nobody has taken. */
  private boolean ahead;

  CsvRows(RecordScanner scanner, String title, RowOptions options, boolean commaIsDecimal)
      throws IOException {
    this.scanner = scanner;
    this.fields = scanner.fields();
    this.options = options;
    this.title = title;
    this.types = new ColumnTypes(commaIsDecimal, options.emptyIsNull());
    this.header = options.header() == RowOptions.Header.NONE ? List.of() : firstRow(scanner);
    this.check = new HeaderCheck(header, scanner, options);
  }

  private static List<String> firstRow(RecordScanner scanner) throws IOException {
    while (scanner.next()) {
      if (!scanner.isBlank()) {
        return scanner.fields().texts().subList(0, scanner.fields().usedCount());
      }
    }
    return List.of();
  }

  /**
   * Takes the next rows, with the title and the header. It stops early where the source would make
   * it wait, though not before the first row, and where the rows would take more than about 20 MiB.
   */
  public Table sample(int mostRows) throws IOException {
    Packer packer = Packer.inMemory(fields);
    long weight = 0;
    for (int rows = 0;
        rows < mostRows && weight < SAMPLE_WEIGHT && (rows == 0 || scanner.ready()) && scan(); ) {
      if (!scanner.isBlank()) {
        weight += 2L * fields.rowLength() + (fields.count() + 1L) * OVERHEAD;
        options.endRow(fields);
        endFullBlock(packer);
        rows++;
      }
    }
    return table(packer);
  }

  /** Tells whether another row follows. */
  public boolean hasNext() throws IOException {
    ahead = advance();
    return ahead;
  }

  /**
   * Takes the next row, which is at least as long as the header.
   *
   * @throws NoSuchElementException if there is none
   */
  public List<@Nullable Object> next() throws IOException {
    if (!advance()) {
      throw new NoSuchElementException("no more rows");
    }
    options.endRow(fields);
    Block row = fields.view();
    types.observe(row);
    @Nullable Object[] values = new Object[width()];
    int count = row.firstCell(1);
    for (int column = 0; column < values.length; column++) {
      values[column] = column < count ? types.value(row, column, column) : types.missing(column);
    }
    fields.clear();
    return Arrays.asList(values);
  }

  /**
   * Reads a second opening of the same text to its end, without keeping it. The rows taken here
   * then have the types that they would have in a table of the whole text.
   */
  public void learnTypes(CsvRows sameText) throws IOException {
    sameText.observeRest();
    types.addAll(sameText.types);
  }

  private void observeRest() throws IOException {
    while (advance()) {
      options.endRow(fields);
      packPlainRows();
      if (fields.isFull()) {
        types.observe(fields.view());
        fields.clear();
      }
    }
    types.observe(fields.view());
    fields.clear();
  }

  Table rest() throws IOException {
    return rest(Packer.inMemory(fields));
  }

  Table rest(Packer packer) throws IOException {
    while (advance()) {
      options.endRow(fields);
      packPlainRows();
      endFullBlock(packer);
    }
    return table(packer);
  }

  private void packPlainRows() {
    while (!fields.isFull() && scanner.nextIfPlain()) {
      if (!scanner.isBlank()) {
        check.row(scanner);
        options.endRow(fields);
      }
    }
  }

  private void endFullBlock(Packer packer) {
    if (fields.isFull()) {
      types.observe(fields.view());
      packer.endBlock();
    }
  }

  private boolean advance() throws IOException {
    while (scan()) {
      if (!scanner.isBlank()) {
        return true;
      }
    }
    return false;
  }

  private boolean scan() throws IOException {
    if (ahead) {
      ahead = false;
      return true;
    }
    if (!scanner.next()) {
      check.end();
      return false;
    }
    if (!scanner.isBlank()) {
      check.row(scanner);
    }
    return true;
  }

  private int width() {
    return Math.max(1, Math.max(header.size(), types.count()));
  }

  private Table table(Packer packer) {
    types.observe(fields.view());
    int width = width();
    PackedRows rows = packer.finish(width, types.copy());
    Table.Builder table = Table.builder();
    if (!title.isEmpty()) {
      table.title(title);
    }
    if (!header.isEmpty()) {
      Object[] names = Arrays.copyOf(header.toArray(), width);
      Arrays.fill(names, header.size(), width, "");
      table.header(names);
    }
    return table.rows(rows).build();
  }
}
