package dev.platen.layout;

import dev.platen.layout.internal.object.PropertyHeaders;
import dev.platen.layout.internal.packed.PackedRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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

  private static final Function<@Nullable Object, String> SPELLING =
      new Function<>() {
        @Override
        public String apply(@Nullable Object header) {
          return ValueText.of(header);
        }
      };

  final TableParts parts;
  final ColumnNames names;
  private final Adapter adapter;
  private final int columnCount;
  private final boolean ofObject;

  /** Takes over the parts, and looks up the columns that their styles name. */
  private Table(TableParts given, Adapter adapter, boolean ofObject) {
    this.ofObject = ofObject;
    this.adapter = adapter;
    columnCount = given.columnCount();
    names = new ColumnNames(given.header(), columnCount, SPELLING);
    List<StyleRule> rules = new ArrayList<>(given.rules().size());
    for (StyleRule rule : given.rules()) {
      rules.add(new StyleRule(rule.area().resolve(names, given.body()), rule.style()));
    }
    parts = given.withRules(rules);
  }

  /** Returns a builder of an empty table. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns any data as a table, in the way that {@link Adapter#table} describes.
   *
   * @throws IllegalArgumentException if a getter fails
   */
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
    return new Builder(this);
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
    return PropertyHeaders.of(names.list(), adapter.propertyNames());
  }

  /** Returns the header rows, like {@link #rows}; none if the header is hidden. */
  public List<List<@Nullable Object>> header() {
    return parts.shown(Section.HEADER).view(columnCount);
  }

  /**
   * Returns the body's values. Every row has {@link #columnCount} of them, with null where it was
   * short or a spanning cell covers the place.
   */
  public List<List<@Nullable Object>> rows() {
    return parts.shown(Section.BODY).view(columnCount);
  }

  /** Returns the footer rows, like {@link #rows}; none if the footer is hidden. */
  public List<List<@Nullable Object>> footer() {
    return parts.shown(Section.FOOTER).view(columnCount);
  }

  /** Returns the title, unless there is none or it is hidden. */
  public Optional<String> title() {
    return parts.hidden().contains(Section.TITLE)
        ? Optional.empty()
        : Optional.ofNullable(parts.title());
  }

  /** Returns the caption, unless there is none or it is hidden. */
  public Optional<String> caption() {
    return parts.hidden().contains(Section.CAPTION)
        ? Optional.empty()
        : Optional.ofNullable(parts.caption());
  }

  /** Returns the adapter that lists the properties of objects in this table's cells. */
  public Adapter adapter() {
    return adapter;
  }

  /**
   * Returns a table of these columns, in this order. Styles follow their columns.
   *
   * <p>A path such as {@code address.city} or {@code ports[0].name} reaches into a column's values.
   * {@code [-1]} is a list's last item, and {@code [*]} gives a list with a value from each item. A
   * path may start with a dot. A key that holds dots is found as it is written, and {@code ["a.b"]}
   * settles any doubt.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Table select(String... columns) {
    return with(ColumnPath.select(this, columns));
  }

  /**
   * Returns a function that does to one row what {@link #select} does to this table. It is for the
   * later rows of a stream that starts with this table.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public UnaryOperator<List<@Nullable Object>> selector(String... columns) {
    return ColumnPath.selector(this, columns);
  }

  /**
   * Returns a table in which each key of the objects in a column has a column of its own, under a
   * dotted name such as {@code address.city}. Lists stay in one cell.
   *
   * @throws IllegalArgumentException if an object contains itself
   */
  public Table flatten() {
    return with(new Flattening(parts, names.list(), adapter::properties).parts());
  }

  /**
   * Returns a table of the rows that pass a test. The test is called once for each row, in order.
   * Its map finds a value by its column's name, and gives null for an empty cell or an unknown
   * name.
   *
   * <pre>{@code
   * table.filter(row -> "down".equals(row.get("state")))
   * }</pre>
   */
  public Table filter(Predicate<Map<String, @Nullable Object>> test) {
    Objects.requireNonNull(test, "test");
    BitSet kept = new BitSet();
    List<List<@Nullable Object>> rows = parts.body().view(columnCount);
    for (int row = 0; row < rows.size(); row++) {
      kept.set(row, test.test(new NamedValues(rows.get(row), names)));
    }
    return with(RowSelection.keep(parts, kept));
  }

  /**
   * Returns a table of at most this many of the first rows.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public Table head(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of rows cannot be " + count);
    }
    if (count >= parts.body().size()) {
      return this;
    }
    BitSet kept = new BitSet();
    kept.set(0, count);
    return with(RowSelection.keep(parts, kept));
  }

  /**
   * Returns a table with the values of another table's body below this one's. Columns are matched
   * by their exact names, and those that are new come last. If either table has no header, they are
   * matched by position. The title, the footer and the styles are this table's.
   */
  public Table append(Table other) {
    return with(RowSelection.append(parts, names.list(), other.parts, other.names.list()));
  }

  /**
   * Returns a table without these columns.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Table remove(String... columns) {
    BitSet removed = new BitSet();
    for (String column : columns) {
      removed.set(names.index(column));
    }
    return with(Reshape.remove(parts, removed));
  }

  /** Returns a table without the columns with only nulls and empty texts below the header. */
  public Table removeEmptyColumns() {
    return with(Reshape.removeEmptyColumns(parts));
  }

  /**
   * Returns a table in which a column has another header.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public Table rename(String column, String header) {
    Objects.requireNonNull(header, "header");
    return with(Reshape.rename(parts, names.index(column), header));
  }

  /**
   * Returns a table sorted by these columns or dotted paths, downwards for one that starts with
   * {@code -}. The sort is stable, and rows stay between their separating lines.
   *
   * <p>Numbers, also in text, sort by value and before other values. A column whose texts are all
   * percentages, amounts of money, sizes, durations, versions, IP addresses or ISO times sorts by
   * what they mean. There and among numbers, {@code NA}, {@code n/a} and {@code #N/A} come last in
   * both directions, as empty cells always do. Other text sorts by its characters' codes.
   *
   * <p>An order can follow the name: {@code name:text} takes every value as text, {@code
   * name:natural} compares digits by value and sets case and accents aside, and a language tag, as
   * in {@code name:sv}, gives that language's alphabetical order.
   *
   * @throws IllegalArgumentException if there is no such column or order
   */
  public Table sort(String... columns) {
    return with(new RowOrder(this).sortedBy(columns));
  }

  /**
   * Returns a table sorted by one column or dotted path, in an order of your own. The comparator
   * never sees an empty cell; those come last. For several columns, sort by the least important one
   * first.
   *
   * @throws IllegalArgumentException if there is no such column, or the type is primitive
   * @throws ClassCastException if a value is not of the type
   */
  public <T> Table sort(String column, Class<T> type, Comparator<? super T> order) {
    Objects.requireNonNull(column, "column");
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(order, "order");
    if (type.isPrimitive()) {
      throw new IllegalArgumentException(
          "cells hold objects, so an order needs the wrapper class of " + type);
    }
    return with(
        new RowOrder(this).sortedBy(column, (a, b) -> order.compare(type.cast(a), type.cast(b))));
  }

  /**
   * Returns a table with one more footer row, which sums up these columns of the body as it is now.
   * The label goes in the first column that has no aggregate.
   *
   * <pre>{@code
   * table.summarize("Total", Map.of("price", Aggregate.SUM, "rating", Aggregate.MEAN))
   * }</pre>
   *
   * @throws IllegalArgumentException if there is no such column, or a value cannot be added
   */
  public Table summarize(String label, Map<String, Aggregate> aggregates) {
    Objects.requireNonNull(label, "label");
    Map<String, Aggregate> wanted = Map.copyOf(aggregates);
    return columnCount == 0 ? this : with(Summary.add(parts, names, label, wanted));
  }

  /**
   * Returns a table whose rows are this one's columns. Header and footer become the first and last
   * columns. Separating lines and the styles of rows and columns are left behind.
   */
  public Table transpose() {
    return with(Reshape.transpose(parts));
  }

  /** Returns a table with a new first column that numbers the rows, starting at {@code first}. */
  public Table index(String header, long first) {
    Objects.requireNonNull(header, "header");
    return with(Reshape.index(parts, header, row -> first + row));
  }

  /**
   * Returns a table with a new first column of these labels.
   *
   * @throws IllegalArgumentException unless there is one label for each row of the body
   */
  public Table index(String header, List<?> labels) {
    Objects.requireNonNull(header, "header");
    if (labels.size() != parts.body().size()) {
      throw new IllegalArgumentException(
          "the index has " + labels.size() + " labels for " + parts.body().size() + " rows");
    }
    return with(Reshape.index(parts, header, new ArrayList<>(labels)::get));
  }

  /** Returns a table with this row in place of its header; without cells, it has no header. */
  public Table withHeader(@Nullable Object... cells) {
    Objects.requireNonNull(cells, "cells; for one empty cell, pass (Object) null");
    return with(Reshape.withHeader(parts, cells));
  }

  /** Returns a table whose header has a cell for each item. */
  public Table withHeader(Collection<?> cells) {
    return withHeader(cells.toArray());
  }

  /** Returns a table whose first row has left the body to take the header's place. */
  public Table withFirstRowAsHeader() {
    return with(Reshape.promoteFirstRow(parts));
  }

  /** Returns the rows, one to a line, with their cells separated by commas. */
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  /** Returns a table of other parts, with this one's adapter. */
  Table with(TableParts other) {
    // Other columns have another header, and no longer hold an object's names and values.
    return new Table(other, adapter, ofObject && other.header() == parts.header());
  }

  /** Tells whether the rows are the properties of one object: each is a name and a value. */
  boolean isOneObject() {
    return ofObject && columnCount == 2;
  }

  /** Tells whether the table is an object's only property: its name over the items of its list. */
  boolean isOneList() {
    return ofObject && columnCount == 1 && parts.header().size() == 1;
  }

  /** Collects the parts of a table. A value can be anything, a {@link Cell} or a table included. */
  public static final class Builder {
    final SectionRows header;
    final SectionRows body;
    final SectionRows footer;
    private final List<StyleRule> rules = new ArrayList<>();

    /** How many separating lines lie above a body row. */
    private final Map<Integer, Integer> separators = new HashMap<>();

    private final Set<Section> hidden = EnumSet.noneOf(Section.class);
    private @Nullable String title;
    private @Nullable String caption;
    Adapter adapter = Adapter.defaults();
    boolean ofObject;

    private Builder() {
      header = new SectionRows();
      body = new SectionRows();
      footer = new SectionRows();
    }

    private Builder(Table table) {
      TableParts parts = table.parts;
      header = new SectionRows(parts.header());
      body = new SectionRows(parts.body());
      footer = new SectionRows(parts.footer());
      rules.addAll(parts.rules());
      separators.putAll(parts.separators());
      hidden.addAll(parts.hidden());
      title = parts.title();
      caption = parts.caption();
      adapter = table.adapter;
      ofObject = table.ofObject;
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
     * @throws IllegalArgumentException if the rows are none of those, or a getter fails
     */
    public Builder rows(Object rows) {
      if (rows instanceof PackedRows packed) {
        body.addAll(packed);
      } else {
        adapter.addRows(this, Objects.requireNonNull(rows, "rows"));
      }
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

    /**
     * Replaces a value in the body. Rows and columns are counted from 0.
     *
     * @throws IllegalArgumentException if there is no such row, or the column is negative
     */
    public Builder set(int row, int column, @Nullable Object value) {
      if (row < 0 || row >= body.size() || column < 0) {
        throw new IllegalArgumentException(
            "no cell at row " + row + ", column " + column + " of " + body.size() + " rows");
      }
      body.set(row, column, value);
      rules.replaceAll(
          rule ->
              new StyleRule(
                  rule.area().withChoice(choice -> choice.forgetting(row)), rule.style()));
      return this;
    }

    /** Adds a style for the whole table. */
    public Builder style(Style style) {
      return style(Area.TABLE, style);
    }

    /** Adds a style for some cells. */
    public Builder style(Area area, Style style) {
      rules.add(
          new StyleRule(
              Objects.requireNonNull(area, "area"), Objects.requireNonNull(style, "style")));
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
      return new Table(
          new TableParts(
              new SectionRows(header),
              new SectionRows(body),
              new SectionRows(footer),
              rules,
              separators.isEmpty() ? Map.of() : new HashMap<>(separators),
              hidden.isEmpty() ? Set.of() : Set.copyOf(hidden),
              title,
              caption),
          adapter,
          ofObject);
    }

    private static @Nullable Object[] copy(@Nullable Object[] cells) {
      Objects.requireNonNull(cells, "cells; for one empty cell, pass (Object) null");
      return Arrays.copyOf(cells, cells.length, Object[].class);
    }
  }
}
