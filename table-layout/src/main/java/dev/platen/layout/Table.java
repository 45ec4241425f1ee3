package dev.platen.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rows of values with a header, a footer and styles. A table knows nothing of formats or widths,
 * and is immutable as long as its values are.
 *
 * <pre>{@code
 * Table.of(people).sort("-age").select("name", "address.city");
 * Table.builder().header("Item", "Price").row("tea", 3.5).footer("Total", 3.5).build();
 * }</pre>
 *
 * <p>Where a method takes a column's name, that is its header, in any letter case. A table without
 * that header takes a number as a position, counted from 1.
 */
public final class Table {
  /** Stands for a separating line among the rows given to {@link #of} or {@link Builder#rows}. */
  public static final Object SEPARATOR = new Object();

  final Builder parts;
  private final int columnCount;

  private Table(Builder source) {
    parts = new Builder(source);
    columnCount =
        Math.max(
            parts.header.columnCount(),
            Math.max(parts.body.columnCount(), parts.footer.columnCount()));
    for (int i = 0; i < parts.rules.size(); i++) {
      Rule rule = parts.rules.get(i);
      parts.rules.set(i, new Rule(rule.area().resolve(this), rule.style()));
    }
  }

  /** Returns a builder of an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns any data as a table, in the way that {@link Adapter#table} describes. */
  public static Table of(@Nullable Object data) {
    return Adapter.defaults().table(data);
  }

  /** Returns a table with a row for each object, and these columns. */
  @SafeVarargs
  public static <T> Table of(Iterable<? extends T> objects, Column<T>... columns) {
    Builder table = builder();
    Object[] header = new Object[columns.length];
    for (int i = 0; i < columns.length; i++) {
      header[i] = columns[i].header;
      table.style(Area.column(i), columns[i].style);
    }
    for (T object : objects) {
      @Nullable Object[] row = new Object[columns.length];
      for (int i = 0; i < columns.length; i++) {
        row[i] = columns[i].value.apply(object);
      }
      table.body.add(row);
    }
    return table.header(header).build();
  }

  /** Returns a table with a row for each line of the text, split at tabs. It has no header. */
  public static Table ofTabSeparated(CharSequence text) {
    Builder table = builder();
    for (String line : text.toString().lines().toList()) {
      table.row((Object[]) line.split("\t", -1));
    }
    return table.build();
  }

  /** Returns a builder that starts with everything in this table. */
  public Builder toBuilder() {
    return new Builder(parts);
  }

  /** Returns the number of columns, which is that of the longest row. */
  public int columnCount() {
    return columnCount;
  }

  /**
   * Returns the text of each column's lowest header cell, or no names if there is no header. A
   * hidden header still gives names.
   */
  public List<String> columnNames() {
    return ColumnPath.names(this);
  }

  /** Returns the header rows, like {@link #rows}; none if the header is hidden. */
  public List<List<@Nullable Object>> header() {
    return shown(Section.HEADER).view(columnCount);
  }

  /**
   * Returns the body's values. Every row has {@link #columnCount} of them, with null where it was
   * short or a spanning cell covers the place.
   */
  public List<List<@Nullable Object>> rows() {
    return shown(Section.BODY).view(columnCount);
  }

  /** Returns the footer rows, like {@link #rows}; none if the footer is hidden. */
  public List<List<@Nullable Object>> footer() {
    return shown(Section.FOOTER).view(columnCount);
  }

  /** Returns the title, unless there is none or it is hidden. */
  public Optional<String> title() {
    return parts.hidden.contains(Section.TITLE)
        ? Optional.empty()
        : Optional.ofNullable(parts.title);
  }

  /** Returns the caption, unless there is none or it is hidden. */
  public Optional<String> caption() {
    return parts.hidden.contains(Section.CAPTION)
        ? Optional.empty()
        : Optional.ofNullable(parts.caption);
  }

  /** Returns the adapter that lists the properties of objects in this table's cells. */
  public Adapter adapter() {
    return parts.adapter;
  }

  /**
   * Returns a table of these columns, in this order. A dotted path such as {@code address.city} or
   * {@code ports.0} reaches into a column's values. Styles follow their columns.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Table select(String... columns) {
    return Reshape.select(this, ColumnPath.parse(this, columns));
  }

  /** Returns a table without these columns. */
  public Table remove(String... columns) {
    return Reshape.remove(this, columns);
  }

  /** Returns a table without the columns with only nulls and empty texts below the header. */
  public Table removeEmptyColumns() {
    return Reshape.removeEmptyColumns(this);
  }

  /** Returns a table in which a column has another header. */
  public Table rename(String column, String header) {
    Objects.requireNonNull(header, "header");
    return Reshape.rename(this, ColumnPath.index(this, column), header);
  }

  /**
   * Returns a table sorted by these columns or dotted paths, downwards for one that starts with
   * {@code -}. Numbers, also in text, sort by value and before other values; empty cells come last.
   * The sort is stable, and rows stay between their separating lines.
   */
  public Table sort(String... columns) {
    return RowOrder.sort(this, columns);
  }

  /**
   * Returns a table whose rows are this one's columns. Header and footer become the first and last
   * columns. Separating lines and the styles of rows and columns are left behind.
   */
  public Table transpose() {
    return Reshape.transpose(this);
  }

  /** Returns a table with a new first column that numbers the rows, starting at {@code first}. */
  public Table index(String header, long first) {
    Objects.requireNonNull(header, "header");
    return Reshape.index(this, header, row -> first + row);
  }

  /**
   * Returns a table with a new first column of these labels.
   *
   * @throws IllegalArgumentException unless there is one label for each row of the body
   */
  public Table index(String header, List<?> labels) {
    Objects.requireNonNull(header, "header");
    if (labels.size() != parts.body.size()) {
      throw new IllegalArgumentException(
          "the index has " + labels.size() + " labels for " + parts.body.size() + " rows");
    }
    return Reshape.index(this, header, new ArrayList<>(labels)::get);
  }

  /** Returns a table with this row in place of its header; without cells, it has no header. */
  public Table withHeader(@Nullable Object... cells) {
    return Reshape.withHeader(this, cells);
  }

  /** Returns a table whose header has a cell for each item. */
  public Table withHeader(Collection<?> cells) {
    return withHeader(cells.toArray());
  }

  /** Returns a table whose first row has left the body to take the header's place. */
  public Table withFirstRowAsHeader() {
    return Reshape.promoteFirstRow(this);
  }

  /** Returns the rows, one to a line, with their cells separated by commas. */
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  Rows shown(Section section) {
    return parts.hidden.contains(section) ? new Rows() : parts.rows(section);
  }

  /** A style and the cells that it is for. */
  record Rule(Area area, Style style) {}

  /** Collects the parts of a table. A value can be anything, a {@link Cell} or a table included. */
  public static final class Builder {
    final Rows header;
    final Rows body;
    final Rows footer;
    final List<Rule> rules = new ArrayList<>();

    /** How many separating lines lie above a body row. */
    final Map<Integer, Integer> separators = new HashMap<>();

    final Set<Section> hidden = EnumSet.noneOf(Section.class);
    @Nullable String title;
    @Nullable String caption;
    Adapter adapter = Adapter.defaults();

    private Builder() {
      header = new Rows();
      body = new Rows();
      footer = new Rows();
    }

    private Builder(Builder other) {
      this(other, new Rows(other.header), new Rows(other.body), new Rows(other.footer));
    }

    /** Copies all but the rows. */
    Builder(Builder other, Rows header, Rows body, Rows footer) {
      this.header = header;
      this.body = body;
      this.footer = footer;
      rules.addAll(other.rules);
      separators.putAll(other.separators);
      hidden.addAll(other.hidden);
      title = other.title;
      caption = other.caption;
      adapter = other.adapter;
    }

    /** Sets the text above the table. */
    public Builder title(String title) {
      this.title = Objects.requireNonNull(title, "title");
      return this;
    }

    /** Sets the text below the table. */
    public Builder caption(String caption) {
      this.caption = Objects.requireNonNull(caption, "caption");
      return this;
    }

    /** Adds a header row. One without cells is ignored. */
    public Builder header(@Nullable Object... cells) {
      if (cells.length > 0) {
        header.add(copy(cells));
      }
      return this;
    }

    /** Adds a header row with a cell for each item. */
    public Builder header(Collection<?> cells) {
      return header(cells.toArray());
    }

    /**
     * Adds a row with a cell for each item. A collection that is one cell goes in a {@link Cell}.
     */
    public Builder row(Collection<?> cells) {
      return row(cells.toArray());
    }

    /** Adds a row to the body. */
    public Builder row(@Nullable Object... cells) {
      body.add(copy(cells));
      return this;
    }

    /**
     * Adds rows to the body. Each is a list, an array, a record, a bean or a map. Their values fill
     * the columns in order, and their names are not used.
     *
     * @param rows an {@code Iterable}, an array, a {@code Stream} or an {@code Iterator}
     */
    public Builder rows(Object rows) {
      adapter.addRows(this, Objects.requireNonNull(rows, "rows"));
      return this;
    }

    /** Adds a separating line below the rows so far. */
    public Builder separator() {
      separators.put(body.size(), separators.getOrDefault(body.size(), 0) + 1);
      return this;
    }

    /** Adds a footer row. */
    public Builder footer(@Nullable Object... cells) {
      footer.add(copy(cells));
      return this;
    }

    /** Adds a footer row with a cell for each item. */
    public Builder footer(Collection<?> cells) {
      return footer(cells.toArray());
    }

    /** Replaces a value in the body. Rows and columns are counted from 0. */
    public Builder set(int row, int column, @Nullable Object value) {
      if (row < 0 || row >= body.size() || column < 0) {
        throw new IllegalArgumentException(
            "no cell at row " + row + ", column " + column + " of " + body.size() + " rows");
      }
      body.set(row, column, value);
      return this;
    }

    /** Adds a style for the whole table. */
    public Builder style(Style style) {
      return style(Area.TABLE, style);
    }

    /** Adds a style for some cells. */
    public Builder style(Area area, Style style) {
      rules.add(
          new Rule(Objects.requireNonNull(area, "area"), Objects.requireNonNull(style, "style")));
      return this;
    }

    /** Leaves a section out of every format. A hidden header still names the columns. */
    public Builder hide(Section section) {
      hidden.add(Objects.requireNonNull(section, "section"));
      return this;
    }

    /**
     * Returns the table. The builder can go on being used.
     *
     * @throws IllegalArgumentException if a style is for a column name that the header lacks
     */
    public Table build() {
      return new Table(this);
    }

    Rows rows(Section section) {
      return section == Section.HEADER ? header : section == Section.FOOTER ? footer : body;
    }

    private static @Nullable Object[] copy(@Nullable Object[] cells) {
      Objects.requireNonNull(cells, "cells; for one empty cell, pass (Object) null");
      return Arrays.copyOf(cells, cells.length, Object[].class);
    }
  }
}
