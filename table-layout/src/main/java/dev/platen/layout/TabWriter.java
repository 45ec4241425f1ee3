package dev.platen.layout;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lines up tab-separated text with elastic tabstops, as Go's text/tabwriter does, but by display
 * width.
 *
 * <p>A tab or a vertical tab ends a cell. Such cells in the same position of adjacent lines form a
 * column; the text after a line's last tab belongs to none. A form feed ends a line and all
 * columns. Lines are held back until their columns end, so call {@link #flush()} after the last
 * one. A writer serves one thread.
 */
public final class TabWriter implements Appendable, Flushable {
  /** A change to how cells are laid out. */
  public enum Option {
    /** Pads before the text. It has no effect when padding with tabs. */
    ALIGN_RIGHT,
    /** Gives no room to a column whose cells are all empty and all ended by vertical tabs. */
    DISCARD_EMPTY_COLUMNS,
    /** Pads a line's leading empty cells with tabs, whatever the pad character. */
    TAB_INDENT,
    /** Writes {@code |} between cells, and {@code ---} after a form feed. */
    DEBUG
  }

  private record Cell(String text, int width, boolean hardTab) {}

  /** The cells in one position of adjacent lines. */
  private static final class Column {
    int widest;
    boolean discardable = true;
  }

  /** A line's cells, with a column for each but the last. */
  private record Row(List<Cell> cells, List<Column> columns) {}

  private final Appendable out;
  private final int minWidth;
  private final int tabWidth;
  private final int padding;
  private final char padChar;
  private final Set<Option> options;
  private final DisplayWidth measure;

  private final List<Row> rows = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();

  private TabWriter(Builder builder, Appendable out) {
    this.out = Objects.requireNonNull(out, "out");
    this.minWidth = builder.minWidth;
    this.tabWidth = builder.tabWidth;
    this.padding = builder.padding;
    this.padChar = builder.padChar;
    this.options = EnumSet.copyOf(builder.options);
    this.measure = builder.measure;
  }

  /** Returns the text with its columns lined up, two spaces apart. */
  public static String align(CharSequence text) {
    Objects.requireNonNull(text, "text");
    StringBuilder aligned = new StringBuilder();
    try {
      builder().build(aligned).append(text).flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return aligned.toString();
  }

  /** Starts a writer that pads with spaces and keeps columns two apart. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public TabWriter append(@Nullable CharSequence text) throws IOException {
    return text == null ? append("null") : append(text, 0, text.length());
  }

  @Override
  public TabWriter append(@Nullable CharSequence text, int start, int end) throws IOException {
    CharSequence source = text == null ? "null" : text;
    Objects.checkFromToIndex(start, end, source.length());
    for (int i = start; i < end; i++) {
      append(source.charAt(i));
    }
    return this;
  }

  @Override
  public TabWriter append(char c) throws IOException {
    switch (c) {
      case '\t', '\013' -> endCell(c == '\t');
      case '\n', '\f' -> endLine(c == '\f');
      default -> cell.append(c);
    }
    return this;
  }

  /**
   * Writes all that is held back, and ends every column. The destination is not flushed.
   *
   * @throws IOException if writing fails
   */
  @Override
  public void flush() throws IOException {
    if (!cell.isEmpty()) {
      endCell(false);
    }
    Row unfinished = takeRow();
    writeRows();
    write(unfinished);
  }

  private void endCell(boolean hardTab) {
    String text = cell.toString();
    cells.add(new Cell(text, measure.width(text), hardTab));
    cell.setLength(0);
  }

  private void endLine(boolean formFeed) throws IOException {
    endCell(false);
    Row row = takeRow();
    rows.add(row);
    if (formFeed || row.columns().isEmpty()) {
      writeRows();
    }
    if (formFeed && options.contains(Option.DEBUG)) {
      out.append("---\n");
    }
  }

  private Row takeRow() {
    List<Column> above = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1).columns();
    List<Column> columns = new ArrayList<>(cells.size());
    for (int i = 0; i < cells.size() - 1; i++) {
      Column column = i < above.size() ? above.get(i) : new Column();
      Cell member = cells.get(i);
      column.widest = Math.max(column.widest, member.width());
      column.discardable &= member.width() == 0 && !member.hardTab();
      columns.add(column);
    }
    Row row = new Row(List.copyOf(cells), columns);
    cells.clear();
    return row;
  }

  private void writeRows() throws IOException {
    try {
      for (Row row : rows) {
        write(row);
        out.append('\n');
      }
    } finally {
      rows.clear();
    }
  }

  private void write(Row row) throws IOException {
    boolean indenting = options.contains(Option.TAB_INDENT);
    boolean padFirst = options.contains(Option.ALIGN_RIGHT) && padChar != '\t';
    for (int i = 0; i < row.cells().size(); i++) {
      Cell member = row.cells().get(i);
      indenting &= member.text().isEmpty();
      if (i > 0 && options.contains(Option.DEBUG)) {
        out.append('|');
      }
      if (!padFirst) {
        out.append(member.text());
      }
      if (i < row.columns().size()) {
        pad(member.width(), width(row.columns().get(i)), indenting ? '\t' : padChar);
      }
      if (padFirst) {
        out.append(member.text());
      }
    }
  }

  private long width(Column column) {
    boolean discarded = column.discardable && options.contains(Option.DISCARD_EMPTY_COLUMNS);
    return discarded ? 0 : Math.max(minWidth, (long) column.widest + padding);
  }

  private void pad(int textWidth, long columnWidth, char fill) throws IOException {
    long count = columnWidth - textWidth;
    if (fill == '\t') {
      count = tabWidth == 0 ? 0 : tabsFor(tabsFor(columnWidth) * tabWidth - textWidth);
    }
    for (long i = 0; i < count; i++) {
      out.append(fill);
    }
  }

  private long tabsFor(long width) {
    return (width + tabWidth - 1) / tabWidth;
  }

  /** Collects a writer's settings. */
  public static final class Builder {
    private int minWidth;
    private int tabWidth = 8;
    private int padding = 2;
    private char padChar = ' ';
    private final Set<Option> options = EnumSet.noneOf(Option.class);
    private DisplayWidth measure = DisplayWidth.standard();

    private Builder() {}

    /**
     * Sets the least width of a column, padding included. The default is 0.
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public Builder minWidth(int minWidth) {
      this.minWidth = notNegative("minWidth", minWidth);
      return this;
    }

    /**
     * Sets how wide the reader's tabs are, for padding with tabs. The default is 8.
     *
     * @throws IllegalArgumentException if the width is negative
     */
    public Builder tabWidth(int tabWidth) {
      this.tabWidth = notNegative("tabWidth", tabWidth);
      return this;
    }

    /**
     * Sets the room added to a column's widest cell. The default is 2.
     *
     * @throws IllegalArgumentException if the padding is negative
     */
    public Builder padding(int padding) {
      this.padding = notNegative("padding", padding);
      return this;
    }

    /** Sets the character to pad with: a tab, or one that is one cell wide. */
    public Builder padChar(char padChar) {
      this.padChar = padChar;
      return this;
    }

    /** Turns options on. */
    public Builder with(Option... options) {
      Collections.addAll(this.options, options);
      return this;
    }

    /** Sets how cells are measured. */
    public Builder displayWidth(DisplayWidth measure) {
      this.measure = Objects.requireNonNull(measure, "measure");
      return this;
    }

    /** Returns a new writer to {@code out}. */
    public TabWriter build(Appendable out) {
      return new TabWriter(this, out);
    }

    private static int notNegative(String name, int value) {
      if (value < 0) {
        throw new IllegalArgumentException(name + " must not be negative, but is " + value);
      }
      return value;
    }
  }
}
