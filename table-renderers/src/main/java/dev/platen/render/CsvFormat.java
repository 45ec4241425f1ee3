package dev.platen.render;

import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import dev.platen.render.internal.data.CsvWriter;

/**
 * The formats {@code csv} and {@code tabs}: a line for each row, quoted as RFC 4180 says.
 *
 * <p>Header, body and footer are written as the text that their styles give them. Where no style
 * says otherwise, nested data is JSON and a time is in RFC 3339's form. The title and the caption
 * are no data and are left out. Unless the options are raw, escape sequences are dropped, and text
 * that a spreadsheet would run as a formula gets {@code '} before it.
 */
public final class CsvFormat implements Renderer {
  /** Commas between the fields, and LF after each line. */
  public static final CsvFormat CSV = new CsvFormat("csv", ',', "\n");

  /** Tabs between the fields, without the padding of {@code tsv}. */
  public static final CsvFormat TABS = new CsvFormat("tabs", '\t', "\n");

  private final String name;
  private final char delimiter;
  private final String lineEnd;

  private CsvFormat(String name, char delimiter, String lineEnd) {
    this.name = name;
    this.delimiter = delimiter;
    this.lineEnd = lineEnd;
  }

  /**
   * Returns a copy with this character between the fields.
   *
   * @throws IllegalArgumentException if it is a quote or a line end
   */
  @Override
  public CsvFormat withDelimiter(char delimiter) {
    if (delimiter == '"' || delimiter == '\n' || delimiter == '\r') {
      throw new IllegalArgumentException("a quote or a line end cannot be the delimiter");
    }
    return new CsvFormat(name, delimiter, lineEnd);
  }

  /** Returns a copy that ends its lines with CR LF. */
  @Override
  public CsvFormat withCrlf() {
    return new CsvFormat(name, delimiter, "\r\n");
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    open(table, options, out).close();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    return new CsvWriter(head, delimiter, lineEnd, options.isRaw(), out).begin();
  }

  @Override
  public boolean isForPrograms() {
    return true;
  }

  @Override
  public boolean streams() {
    return true;
  }
}
