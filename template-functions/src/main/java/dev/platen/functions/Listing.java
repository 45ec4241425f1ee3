package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.format.Declaration;
import dev.platen.layout.Column;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a tool shows one type of record. The author declares it once, and the user picks the {@link
 * OutputFormat}. It is immutable, and serves many threads.
 *
 * <pre>{@code
 * Listing<Pod> pods =
 *     Listing.of(
 *             Pod.class,
 *             Column.of("NAME", Pod::name),
 *             Column.of("NODE", Pod::node).withTags("wide"))
 *         .withEmptyMessage("No pods found.");
 * OutputFormat.parse("wide").withListing(pods).write(cluster.pods(), Terminal.detect());
 * }</pre>
 *
 * <p>Specs for people show the columns' headers and styles. Specs for programs, such as {@code
 * json}, {@code yaml} and {@code csv}, give the same columns by {@link Column#name}, with their raw
 * values. Templates and paths read the record itself.
 *
 * @param <T> the type of the records
 */
public final class Listing<T> {
  final Declaration declaration;
  private final Class<T> type;

  private Listing(Class<T> type, Declaration declaration) {
    this.type = type;
    this.declaration = declaration;
  }

  /**
   * Returns a listing with these columns. Without any, it has a column for each of the type's
   * properties, as {@link dev.platen.layout.TableColumn} adjusts them. For an abstract type, a map
   * or a JSON tree, the records then tell the columns.
   *
   * @throws IllegalArgumentException if two columns have one name
   */
  @SafeVarargs
  public static <T> Listing<T> of(Class<T> type, Column<T>... columns) {
    requireNonNull(type, "type");
    List<Column<T>> given = new ArrayList<>();
    for (Column<T> column : columns) {
      given.add(requireNonNull(column, "column"));
    }
    return new Listing<>(
        type, given.isEmpty() ? Declaration.ofClass(type) : Declaration.of(type, given));
  }

  /**
   * Returns a copy that passes the table for people through a function, to add a footer, a title or
   * styles. The function gets every column, under its header, and must leave the headers as they
   * are. The user's choice of columns is applied afterwards. The footer is left out if that takes
   * away its label or all its values, and when there are no headers.
   */
  public Listing<T> withTable(UnaryOperator<Table> finish) {
    return with(
        requireNonNull(finish, "finish"),
        declaration.emptyMessage(),
        declaration.converter(),
        declaration.wholeRecords());
  }

  /**
   * Returns a copy that gives people this line in place of a table without rows. Programs still get
   * their empty list, and without headers nothing is printed.
   */
  public Listing<T> withEmptyMessage(String message) {
    return with(
        declaration.table(),
        requireNonNull(message, "message"),
        declaration.converter(),
        declaration.wholeRecords());
  }

  /**
   * Returns a copy in which every spec asks a function what an object stands for. It is asked about
   * each record and each value in one, but not about strings, numbers, booleans, maps and lists. It
   * returns the object itself to leave it to Platen.
   *
   * <p>With {@code o -> mapper.convertValue(o, Object.class)}, JSON and YAML are what Jackson
   * writes. Whatever the converter returns is shown, so it must itself leave out what is to be
   * hidden: Jackson knows {@code @JsonIgnore}, but not {@code @TableColumn}. A column's own
   * function still gets the record as it was given.
   */
  public Listing<T> withConverter(Function<Object, ? extends @Nullable Object> converter) {
    return with(
        declaration.table(),
        declaration.emptyMessage(),
        requireNonNull(converter, "converter"),
        declaration.wholeRecords());
  }

  /**
   * Returns a copy that gives programs each record whole, as kubectl does, so that the declared
   * columns are only a summary for people.
   */
  public Listing<T> withWholeRecords() {
    return with(declaration.table(), declaration.emptyMessage(), declaration.converter(), true);
  }

  /** Returns the type of the records. */
  public Class<T> type() {
    return type;
  }

  /** Returns the names of the declared columns, tagged ones too, for help and completion. */
  public List<String> columnNames() {
    return declaration.columns().stream().map(Column::name).toList();
  }

  private Listing<T> with(
      @Nullable UnaryOperator<Table> table,
      @Nullable String emptyMessage,
      @Nullable Function<Object, ? extends @Nullable Object> converter,
      boolean wholeRecords) {
    return new Listing<>(
        type,
        new Declaration(
            type,
            declaration.columns(),
            declaration.fromClass(),
            table,
            emptyMessage,
            converter,
            wholeRecords));
  }
}
