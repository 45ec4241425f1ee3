package dev.platen.cli.print;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.cli.input.Pace;
import dev.platen.cli.input.Source;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.StreamHead;
import dev.platen.layout.RowWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Prints an input while it is being read. The first rows become the head of a table, which settles
 * the columns; each later row goes straight to its writer.
 */
final class Streaming implements Pace.Listener {
  /** A head of objects with very many keys between them has fewer rows. */
  private static final int SAMPLE_CELLS = 1_000_000;

  private final Source source;
  private final Shaping shaping;
  private final RowPrinter printer;

  /** Whether {@code --stream} was given. Without it, exact columns matter more than early rows. */
  private final boolean asked;

  private final List<@Nullable Object> held = new ArrayList<>();

  /** How many items are held before the table starts. It grows if the first ones do not do. */
  private int enough = Pace.FIRST_ROWS;

  private ItemColumns columns = new ItemColumns(false);
  private @Nullable Tail tail;

  /** Takes the rows that follow the head. */
  private record Tail(RowWriter writer, StreamHead head) {
    void row(List<@Nullable Object> cells) {
      List<@Nullable Object> row = head.selector() == null ? cells : head.selector().apply(cells);
      if (head.totals() != null) {
        head.totals().add(row);
      }
      writer.row(row);
    }

    void close() {
      if (head.totals() != null) {
        writer.footer(head.totals().row());
      }
      writer.close();
    }
  }

  Streaming(Source source, Shaping shaping, RowPrinter printer, boolean asked) {
    this.source = source;
    this.shaping = shaping;
    this.printer = printer;
    this.asked = asked;
  }

  void run() throws IOException {
    int sampleRows = asked || shaping.stopsEarly() ? Pace.FIRST_ROWS : Pace.ALL_ROWS;
    boolean takesView = !asked && printer.printsTables() && shaping.keepsRows();
    Flow flow = shaping.select(source.stream(new Pace(this, sampleRows, eagerness(), takesView)));
    if (flow instanceof Flow.Whole whole) {
      printer.print(shaping.apply(whole.data()));
    } else if (flow instanceof Flow.Rows rows) {
      Tail started = start(rows.head());
      while (rows.rest().hasNext()) {
        started.row(Collections.unmodifiableList(rows.rest().next()));
      }
    } else {
      streamItems(((Flow.Items) flow).items());
    }
    if (tail != null) {
      tail.close();
    }
  }

  /**
   * A log's first line is printed without waiting for a second, if one object and a list of one
   * object would look the same.
   */
  private Pace.Eagerness eagerness() {
    if (asked) {
      return Pace.Eagerness.ALL;
    }
    boolean alike = printer.printsOneAsList() && shaping.shapesOneAsList();
    return alike ? Pace.Eagerness.OBJECTS : Pace.Eagerness.NONE;
  }

  @Override
  public void paused() throws IOException {
    if (tail == null && !held.isEmpty() && enough == Pace.FIRST_ROWS) {
      startWithHeld();
    }
    if (tail != null) {
      tail.writer.flush();
    }
    printer.flush();
  }

  private void streamItems(Iterator<?> all) throws IOException {
    Iterator<?> items = all;
    if (items.hasNext()) {
      Object first = items.next();
      items = Cursor.startingWith(first, items);
      if (printer.printAsTheyAre(items, first instanceof Map, shaping)) {
        return;
      }
    }
    while (items.hasNext()) {
      accept(items.next());
    }
    if (tail == null && !shaping.choosesColumns() && Sparseness.isTooSparse(held)) {
      start(learned(held.iterator()));
    } else if (tail == null) {
      printer.print(shaping.applyToSelected(new Data.Items(held)));
    }
  }

  private void accept(@Nullable Object item) throws IOException {
    if (tail == null) {
      held.add(item);
      if (held.size() >= enough) {
        startWithHeld();
      }
    } else if (Data.Items.SEPARATOR.equals(item)) {
      tail.writer.separator();
    } else {
      tail.row(columns.cells(item));
    }
  }

  /** Starts the table, unless later items may still change its columns in a way that shows. */
  private void startWithHeld() throws IOException {
    ItemColumns known = learned(held.iterator());
    boolean keysMayGrow = !asked && known.count() > 0 && !shaping.choosesColumns();
    if (keysMayGrow && source.isRegularFile()) {
      known = columnsOfWholeFile();
    } else if (!asked && printer.needsAll(new Data.Items(held), keysMayGrow)) {
      enough = Integer.MAX_VALUE;
      return;
    }
    try {
      start(known);
    } catch (IllegalArgumentException columnNotSeenYet) {
      if (asked || tail != null) {
        throw columnNotSeenYet;
      }
      enough = 2 * Math.max(held.size(), Pace.FIRST_ROWS);
    }
  }

  private ItemColumns columnsOfWholeFile() throws IOException {
    try (Source again = source.again()) {
      Flow flow = shaping.select(again.stream(new Pace(this, Pace.ALL_ROWS, Pace.Eagerness.ALL)));
      return learned(flow instanceof Flow.Items all ? all.items() : held.iterator());
    }
  }

  private ItemColumns learned(Iterator<?> items) {
    ItemColumns known = new ItemColumns(shaping.flattens());
    while (items.hasNext()) {
      known.learn(items.next());
    }
    known.settle();
    return known;
  }

  private void start(ItemColumns known) throws IOException {
    int size = Math.min(held.size(), 2 + SAMPLE_CELLS / Math.max(1, known.count()));
    start(new Data.Items(known.head(held.subList(0, size))));
    columns = known;
    List<@Nullable Object> rest = new ArrayList<>(held.subList(size, held.size()));
    held.clear();
    for (Object item : rest) {
      accept(item);
    }
  }

  private Tail start(Data sample) {
    StreamHead head = printer.head(shaping.applyToSelected(sample));
    tail = new Tail(printer.open(head.table()), head);
    return tail;
  }
}
