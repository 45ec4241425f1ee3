package dev.platen.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cells that a style is for. Columns and rows are counted from 0, and rows are the body's.
 *
 * <pre>{@code
 * builder.style(Area.HEADER, bold)
 *     .style(Area.column("state").and(Area.where("down"::equals)), red)
 *     .style(Area.rows(row -> row % 2 == 1), striped);
 * }</pre>
 *
 * <p>Where areas overlap, the narrower one wins, setting by setting: a cell or a value, over a row,
 * over the header or footer, over a column, over the body, over the table. Among equals the later
 * one wins.
 */
public final class Area {
  static final int HIGHEST_RANK = 7;
  static final Area TABLE = new Area(null, List.of(), null, null, null, null);

  /** The title. */
  public static final Area TITLE = of(Section.TITLE);

  /** The header rows. */
  public static final Area HEADER = of(Section.HEADER);

  /** The rows of data. */
  public static final Area BODY = of(Section.BODY);

  /** The footer rows. */
  public static final Area FOOTER = of(Section.FOOTER);

  /** The caption. */
  public static final Area CAPTION = of(Section.CAPTION);

  private final @Nullable Section section;

  /** Columns that the table has yet to look up, by name or by index. */
  private final List<Object> references;

  /** The columns that were looked up, in order. */
  private final int @Nullable [] columns;

  private final @Nullable IntPredicate rows;
  private final @Nullable Predicate<Object> values;
  private final @Nullable RowChoice choice;

  /** A test that names its row, so that the other rows need not be put to it. */
  private record OneRow(int index, @Nullable IntPredicate also) implements IntPredicate {
    @Override
    public boolean test(int row) {
      return row == index && (also == null || also.test(row));
    }
  }

  private Area(
      @Nullable Section section,
      List<Object> references,
      int @Nullable [] columns,
      @Nullable IntPredicate rows,
      @Nullable Predicate<Object> values,
      @Nullable RowChoice choice) {
    this.section = section;
    this.references = references;
    this.columns = columns;
    this.rows = rows;
    this.values = values;
    this.choice = choice;
  }

  private static Area of(Section section) {
    return new Area(section, List.of(), null, null, null, null);
  }

  /** Returns the column with this header, its header and footer included. */
  public static Area column(String name) {
    return new Area(null, List.of(name), null, null, null, null);
  }

  /**
   * Returns the column at this index, its header and footer included.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  public static Area column(int index) {
    return new Area(null, List.of(checked(index, "column")), null, null, null, null);
  }

  /**
   * Returns the row that is shown at this index.
   *
   * @throws IllegalArgumentException if the index is negative
   */
  public static Area row(int index) {
    checked(index, "row");
    return rows(new OneRow(index, null));
  }

  /** Returns the rows whose index passes the test. */
  public static Area rows(IntPredicate test) {
    return new Area(null, List.of(), null, Objects.requireNonNull(test, "test"), null, null);
  }

  /**
   * Returns the body's rows whose values pass the test. The map finds a value by its column's name,
   * and gives null for an empty cell or an unknown name.
   *
   * <pre>{@code
   * Area.rowsWhere(row -> "down".equals(row.get("state")))
   * }</pre>
   *
   * <p>A row is tested when a table is first built with it, and again if {@code set} changes it. It
   * keeps its style through sorting, and when the tested columns are renamed or removed.
   */
  public static Area rowsWhere(Predicate<Map<String, @Nullable Object>> test) {
    return new Area(
        null, List.of(), null, null, null, RowChoice.of(Objects.requireNonNull(test, "test")));
  }

  /** Returns the cells whose value passes the test. It is never given null. */
  public static Area where(Predicate<Object> test) {
    return new Area(null, List.of(), null, null, Objects.requireNonNull(test, "test"), null);
  }

  /**
   * Returns the cells that are in both areas. Joined with the header or footer, rows and values are
   * those of that section instead of the body.
   *
   * @throws IllegalArgumentException if both name a section, or both a column
   */
  public Area and(Area other) {
    if ((section != null && other.section != null) || (hasColumn() && other.hasColumn())) {
      throw new IllegalArgumentException(
          "no cell is in two sections or in two columns; style each area by itself");
    }
    return new Area(
        section != null ? section : other.section,
        hasColumn() ? references : other.references,
        null,
        both(rows, other.rows),
        values == null ? other.values : other.values == null ? values : values.and(other.values),
        choice == null
            ? other.choice
            : other.choice == null ? choice : RowChoice.of(choice.test().and(other.choice.test())));
  }

  private static @Nullable IntPredicate both(@Nullable IntPredicate a, @Nullable IntPredicate b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return a instanceof OneRow one
        ? new OneRow(one.index, both(one.also, b))
        : b instanceof OneRow ? both(b, a) : a.and(b);
  }

  private static int checked(int index, String what) {
    if (index < 0) {
      throw new IllegalArgumentException("a " + what + "'s index cannot be negative: " + index);
    }
    return index;
  }

  private boolean hasColumn() {
    return columns != null || !references.isEmpty();
  }

  /**
   * Looks the column up, and tests the rows. An index past the last column is allowed, since a
   * stream may yet reach it.
   */
  Area resolve(ColumnNames names, SectionRows body) {
    RowChoice decided = choice == null ? null : choice.decided(body, names);
    if (references.isEmpty()) {
      return choice == null ? this : new Area(section, references, columns, rows, values, decided);
    }

    Object reference = references.get(0);
    int[] found = {reference instanceof Integer index ? index : names.index(reference.toString())};
    return new Area(section, List.of(), found, rows, values, decided);
  }

  /** Returns the test of whole rows, if there is one. */
  @Nullable RowChoice choice() {
    return choice;
  }

  Area withChoice(UnaryOperator<RowChoice> change) {
    return choice == null
        ? this
        : new Area(section, references, columns, rows, values, change.apply(choice));
  }

  /** Follows the columns to their new places. Returns null if none of them is left. */
  @Nullable Area moved(Map<Integer, List<Integer>> places) {
    if (columns == null) {
      return this;
    }
    List<Integer> moved = new ArrayList<>(1);
    for (int column : columns) {
      moved.addAll(places.getOrDefault(column, List.of()));
    }
    Collections.sort(moved);
    int[] sorted = new int[moved.size()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = moved.get(i);
    }
    return moved.isEmpty() ? null : new Area(section, references, sorted, rows, values, choice);
  }

  /** Returns the columns that the area is confined to, or null if it is not. */
  int @Nullable [] columns() {
    return columns;
  }

  /** Returns the row that the area is confined to, or -1. */
  int onlyRow() {
    return rows instanceof OneRow one ? one.index : -1;
  }

  /** Tells whether the area picks single rows or cells, so that it is tested for each. */
  boolean isSelective() {
    return rows != null || values != null || choice != null;
  }

  boolean isPositional() {
    return hasColumn() || rows != null || choice != null;
  }

  /** Tests the section, or none for the column as a whole, and the column. */
  boolean touches(@Nullable Section at, int column) {
    if (hasColumn() && (at == Section.TITLE || at == Section.CAPTION)) {
      return false;
    }
    if (choice != null && at != Section.BODY) {
      return false;
    }
    Section own = section == null && isSelective() ? Section.BODY : section;
    return (own == null || own == at)
        && (columns == null || Arrays.binarySearch(columns, column) >= 0);
  }

  boolean selects(int row, @Nullable Object value) {
    return (choice == null || choice.chosen().get(row)) && selectsIfChosen(row, value);
  }

  boolean selectsIfChosen(int row, @Nullable Object value) {
    return (rows == null || rows.test(row))
        && (values == null || (value != null && values.test(value)));
  }

  /** Higher ranks win. */
  int rank() {
    if (isSelective()) {
      return values != null || hasColumn() ? HIGHEST_RANK : HIGHEST_RANK - 1;
    }
    int ofSection = section == null ? 0 : section == Section.BODY ? 1 : 3;
    return ofSection + (hasColumn() ? 2 : 0) + (ofSection == 1 && hasColumn() ? 1 : 0);
  }
}
