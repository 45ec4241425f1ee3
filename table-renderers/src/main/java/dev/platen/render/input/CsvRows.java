package dev.platen.render.input;

import dev.platen.layout.Table;
import java.io.IOException;
import java.util.ArrayList;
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
  /** About how many bytes a sample may take. */
  private static final long SAMPLE_WEIGHT = 20 << 20;

  /** About how many bytes a row or a cell takes beside its text. */
  private static final int OVERHEAD = 48;

  private static final int MANY_ROWS = 1000;
  private static final int SHARED_VALUES = 1 << 17;

  private final RecordScanner scanner;
  private final String title;
  private final List<String> header;
  private final ColumnTypes types;
  private final HeaderCheck check;
  private RecentValues recent = new RecentValues(1);

  /** Whether the scanner holds a row that {@link #hasNext} found and nobody has taken. */
  private boolean ahead;

  CsvRows(RecordScanner scanner, String title, RowOptions options, boolean commaIsDecimal)
      throws IOException {
    this.scanner = scanner;
    this.title = title;
    this.types = new ColumnTypes(commaIsDecimal, options.nullTexts());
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
    List<@Nullable Object[]> drafts = new ArrayList<>();
    long weight = 0;
    while (drafts.size() < mostRows
        && weight < SAMPLE_WEIGHT
        && (drafts.isEmpty() || scanner.ready())
        && scan()) {
      if (!scanner.isBlank()) {
        Fields row = scanner.fields();
        drafts.add(types.draft(row, recent));
        weight += 2L * row.length() + (row.count() + 1L) * OVERHEAD;
      }
    }
    return table(drafts);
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
    return Arrays.asList(types.settle(types.draft(scanner.fields(), recent), width()));
  }

  /**
   * Reads a second opening of the same text to its end, without keeping it. The rows taken here
   * then have the types that they would have in a table of the whole text.
   */
  public void learnTypes(CsvRows sameText) throws IOException {
    while (sameText.advance()) {
      sameText.types.observe(sameText.scanner.fields());
    }
    types.addAll(sameText.types);
  }

  Table rest() throws IOException {
    List<@Nullable Object[]> drafts = new ArrayList<>();
    while (advance()) {
      if (drafts.size() == MANY_ROWS) {
        recent = new RecentValues(SHARED_VALUES);
      }
      drafts.add(types.draft(scanner.fields(), recent));
    }
    return table(drafts);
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

  private Table table(List<@Nullable Object[]> drafts) {
    Table.Builder table = Table.builder();
    if (!title.isEmpty()) {
      table.title(title);
    }
    int width = width();
    if (!header.isEmpty()) {
      Object[] names = Arrays.copyOf(header.toArray(), width);
      Arrays.fill(names, header.size(), width, "");
      table.header(names);
    }
    for (@Nullable Object[] draft : drafts) {
      table.row(types.settle(draft, width));
    }
    return table.build();
  }
}
