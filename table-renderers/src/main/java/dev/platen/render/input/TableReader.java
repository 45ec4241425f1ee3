package dev.platen.render.input;

import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.render.input.RowOptions.Header;
import dev.platen.render.internal.columns.AlignedLayout;
import dev.platen.render.internal.columns.BarredTable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * Reads a table that was laid out for the eye. It is immutable, and closes no reader.
 *
 * <pre>{@code
 * Table processes = TableReader.aligned().read(ps.inputReader());
 * Table prices = TableReader.drawn().read(Path.of("prices.md"));
 * }</pre>
 *
 * <p>Cells get their types as a {@link CsvReader}'s do. Lines above the table become its title. Any
 * text gives some table; only bytes that cannot be decoded are an {@link InputException}.
 */
public final class TableReader {
  /** How many lines settle where aligned columns are. */
  private static final int SAMPLE = 5000;

  private final boolean drawn;
  private final RowOptions options;

  private TableReader(boolean drawn, RowOptions options) {
    this.drawn = drawn;
    this.options = options;
  }

  /**
   * Returns a reader of columns that are lined up with spaces, as {@code ps}, {@code df} and {@code
   * kubectl} print them. A cell belongs to the name that it stands under, and the last column takes
   * the rest of the line. The first row is the header.
   */
  public static TableReader aligned() {
    return new TableReader(false, RowOptions.DEFAULTS);
  }

  /**
   * Returns a reader of tables with bars or rules: those of Markdown, psql and MySQL, and Platen's
   * own drawn formats. The rules show whether there is a header.
   */
  public static TableReader drawn() {
    return new TableReader(true, RowOptions.DEFAULTS);
  }

  /** Returns a copy that takes the first row as the header, however it looks. */
  public TableReader withFirstRowAsHeader() {
    return new TableReader(drawn, options.withHeader(Header.FIRST_ROW));
  }

  /** Returns a copy that takes no row as the header. */
  public TableReader withoutHeader() {
    return new TableReader(drawn, options.withHeader(Header.NONE));
  }

  /** Returns a copy for which a cell with this text is null. It may be called for several. */
  public TableReader withNullText(String text) {
    return new TableReader(drawn, options.withNullText(text));
  }

  /** Returns a copy that tells a listener where it had to guess, or left a line out. */
  public TableReader withNotes(Consumer<InputNote> notes) {
    return new TableReader(drawn, options.withNotes(notes));
  }

  /**
   * Reads a file, in the encoding that {@link TextInput} finds.
   *
   * @throws IOException if reading fails
   */
  public Table read(Path file) throws IOException {
    try (Reader in = TextInput.reader(Files.newInputStream(file))) {
      return read(in);
    }
  }

  /**
   * Reads text to its end.
   *
   * @throws IOException if reading fails
   */
  public Table read(Reader in) throws IOException {
    return open(new Lines(in), true).rest();
  }

  /**
   * Leaves the rows to be taken one by one. Aligned columns are judged by the lines that are ready,
   * so the text may be endless or slow. A drawn table is read to its end first.
   *
   * @throws IOException if reading fails
   */
  public CsvRows open(Reader in) throws IOException {
    return open(new Lines(in), false);
  }

  private CsvRows open(Lines lines, boolean patient) throws IOException {
    if (!drawn) {
      return alignedRows(lines.take(SAMPLE, patient), lines);
    }
    List<String> all = lines.take(Integer.MAX_VALUE, true);
    all.replaceAll(Text::strip);
    BarredTable table = BarredTable.of(all);
    if (table == null) {
      return alignedRows(all, lines);
    }
    for (int index : table.strays()) {
      options.note(
          InputNote.Kind.STRAY_LINE, index + 1L, "this line is outside the table, and is left out");
    }
    String title = title(all.subList(0, table.start()));
    return new CsvRows(new BarredScanner(table.rows()), title, headed(table.hasHeader()), false);
  }

  private CsvRows alignedRows(List<String> first, Lines rest) throws IOException {
    AlignedLayout layout = AlignedLayout.of(first);
    boolean ruled = layout.isRuled();
    RowOptions settled = ruled ? headed(!layout.isHeadless()) : options;
    String title = title(first.subList(0, layout.start()));
    if (!ruled && !title.isEmpty() && !isTotal(title)) {
      options.noteTitle(layout.start() + 1L);
    }
    boolean hasHeader = settled.header() != Header.NONE;
    return new CsvRows(new AlignedScanner(layout, first, rest, hasHeader), title, settled, false);
  }

  /** Tells whether a title is a word and a figure, as the "total 12" of {@code ls -l} is. */
  private static boolean isTotal(String title) {
    String[] words = title.split(" ", -1);
    return words.length == 2 && !words[1].isEmpty() && Character.isDigit(words[1].charAt(0));
  }

  /** What the rules show leaves no doubt about the header. */
  private RowOptions headed(boolean hasHeader) {
    return options.header() == Header.FOUND
        ? options.withHeader(hasHeader ? Header.FIRST_ROW : Header.NONE)
        : options;
  }

  private static String title(List<String> lines) {
    StringJoiner title = new StringJoiner("\n");
    for (String line : lines) {
      if (!line.isBlank()) {
        title.add(line.strip());
      }
    }
    return title.toString();
  }
}
