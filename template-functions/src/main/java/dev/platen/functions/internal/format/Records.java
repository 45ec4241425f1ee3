package dev.platen.functions.internal.format;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Table;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.ResultRows;
import dev.platen.render.Terminal;
import dev.platen.render.input.RecordKeys;
import dev.platen.render.internal.data.TableRecords;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records in a tool's data. A stream of them can be gone through once. */
public final class Records implements Iterable<@Nullable Object> {
  private final @Nullable Object data;
  private final boolean many;
  private final List<String> names;
  private final List<String> labels;
  private final @Nullable Collection<?> held;
  private final @Nullable Arrivals arrivals;

  private Records(@Nullable Object data, boolean many, List<String> labels, Collection<?> held) {
    this.data = data;
    this.many = many;
    this.labels = labels;
    this.names = RecordKeys.of(labels, labels.size());
    this.held = held;
    this.arrivals = null;
  }

  private Records(Object data, List<String> labels, Arrivals arrivals) {
    this.data = data;
    this.many = true;
    this.labels = labels;
    this.names = RecordKeys.of(labels, labels.size());
    this.held = null;
    this.arrivals = arrivals;
  }

  /**
   * Finds the records, in the chosen order. A stream of them ends early if the destination fails.
   */
  public static Records of(@Nullable Object data, Choices choices, Terminal out) {
    Records records = find(Plain.content(data), choices.declaration(), out);
    return choices.sort().isEmpty() || !records.many ? records : records.sorted(choices);
  }

  /**
   * Checks the chosen columns and sort keys as far as can be done without records.
   *
   * @throws IllegalArgumentException if the declared type has no such column
   */
  public static void checkNames(Choices choices) {
    Declaration declared = choices.declaration();
    if (declared != null) {
      Selection selection = Selection.ofDeclared(declared);
      for (String column : choices.columns()) {
        selection.named(column);
      }
      RecordOrder.check(choices.sort(), selection);
    }
  }

  /** Returns the author's message if there is one and there are no records, or else null. */
  public @Nullable String emptyMessage(Choices choices) {
    Declaration declared = choices.declaration();
    String message = declared == null ? null : declared.emptyMessage();
    return message != null && sample().isEmpty() ? message : null;
  }

  /** Returns one record as if it were all the data. */
  static Records one(@Nullable Object record) {
    return new Records(record, false, List.of(), Collections.singleton(record));
  }

  private static Records find(@Nullable Object data, @Nullable Declaration declared, Terminal out) {
    if (data instanceof Table table) {
      return of(table);
    } else if (data != null && Plain.isResultSet(data)) {
      ResultRows rows = new ResultRows(data);
      return new Records(data, rows.labels(), new Arrivals(new KeyedRows(rows), out));
    }
    Object plain = Plain.lazy(data);
    if (data == null || plain == null) {
      return new Records(null, false, List.of(), List.of());
    } else if (declared != null && isDeclaredRecord(data, declared)) {
      return one(data);
    } else if (plain instanceof Collection<?> items) {
      // Columns that were written for a JSON tree's nodes want the nodes.
      boolean nodes = declared != null && !(data instanceof Collection) && data instanceof Iterable;
      return new Records(
          data, true, List.of(), nodes ? list(((Iterable<?>) data).iterator()) : items);
    } else if (plain.getClass().isArray()) {
      return new Records(data, true, List.of(), Containers.list(plain));
    }
    Iterator<?> items = Containers.iteratorOrNull(plain);
    return items == null ? one(data) : new Records(data, List.of(), new Arrivals(items, out));
  }

  private static Records of(Table table) {
    TableRecords rows = TableRecords.of(table);
    return new Records(table, true, rows.keys(), rows.all());
  }

  /** A bean may be iterable and still be one record. */
  private static boolean isDeclaredRecord(Object data, Declaration declared) {
    return declared.type().isInstance(data)
        && !(data instanceof Collection)
        && !ClassShape.of(declared.type()).properties().isEmpty();
  }

  private Records sorted(Choices choices) {
    if (data instanceof Table table) {
      return of(table.sort(choices.sort().toArray(new String[0])));
    }
    Records all = held();
    List<@Nullable Object> sorted =
        RecordOrder.sort(list(all.iterator()), choices.sort(), Selection.of(all, choices));
    return new Records(sorted, true, labels, sorted);
  }

  /** Returns the records read to their end. */
  Records held() {
    if (held != null) {
      return this;
    }
    List<@Nullable Object> all = list(iterator());
    return new Records(all, true, labels, all);
  }

  /** Returns the data as it was given, but for its order. A stream is read through this object. */
  @Nullable Object data() {
    if (arrivals == null) {
      return data;
    }
    return data instanceof Iterable && !arrivals.hasStarted()
        ? arrivals.repeating((Iterable<?>) data)
        : arrivals;
  }

  /** Returns the table that the records are the rows of, if they are. */
  @Nullable Table table() {
    return data instanceof Table table ? table : null;
  }

  boolean areMany() {
    return many;
  }

  boolean areHeld() {
    return held != null;
  }

  /** Returns the keys that a table or a result set gives every record; other data gives none. */
  List<String> names() {
    return names;
  }

  /** Returns the header over each of {@link #names}. A result set can have one label twice. */
  List<String> labels() {
    return labels;
  }

  /** Returns the records that can be seen without using any up: all, or a stream's first. */
  Collection<?> sample() {
    return held != null ? held : requireNonNull(arrivals).peek();
  }

  @Override
  @SuppressWarnings("unchecked") // Any record can be read as an Object.
  public Iterator<@Nullable Object> iterator() {
    return held != null ? (Iterator<@Nullable Object>) held.iterator() : requireNonNull(arrivals);
  }

  private static List<@Nullable Object> list(Iterator<?> items) {
    List<@Nullable Object> list = new ArrayList<>();
    while (items.hasNext()) {
      list.add(items.next());
    }
    return list;
  }
}
