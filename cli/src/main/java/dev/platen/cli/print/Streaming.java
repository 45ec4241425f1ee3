package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.cli.input.Pace;
import dev.platen.cli.input.Source;
import dev.platen.cli.shape.Projection;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.layout.Adapter;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import java.io.IOException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Prints an input while it is being read. The first rows become the head of a table, which settles
 * the columns; each later row goes straight to its writer.
 */
final class Streaming implements Pace.Listener {
  private static final int SAMPLE_ROWS = 1000;

  private final Source source;
  private final Shaping shaping;
  private final RowPrinter printer;

  /** Whether {@code --stream} was given. Without it, exact columns matter more than early rows. */
  private final boolean asked;

  private final List<@Nullable Object> held = new ArrayList<>();
  private int enough = SAMPLE_ROWS;
  private Set<String> keys = Set.of();
  private @Nullable Tail tail;

  private record Tail(RowWriter writer, Projection projection) {
    void row(List<?> cells) {
      writer.row(projection.apply(cells));
    }
  }

  Streaming(Source source, Shaping shaping, RowPrinter printer, boolean asked) {
    this.source = source;
    this.shaping = shaping;
    this.printer = printer;
    this.asked = asked;
  }

  void run() throws IOException {
    Flow flow = source.stream(new Pace(this, asked ? SAMPLE_ROWS : Pace.ALL_ROWS, asked));
    if (flow instanceof Flow.Whole whole) {
      printer.print(shaping.apply(whole.data()));
    } else if (flow instanceof Flow.Rows rows) {
      Tail started = start(rows.head());
      while (rows.rest().hasNext()) {
        started.row(rows.rest().next());
      }
    } else {
      streamItems(((Flow.Items) flow).items());
    }
    if (tail != null) {
      tail.writer.close();
    }
  }

  @Override
  public void paused() throws IOException {
    if (tail == null && !held.isEmpty() && enough == SAMPLE_ROWS) {
      startWithHeld();
    }
    if (tail != null) {
      tail.writer.flush();
    }
    printer.flush();
  }

  private void streamItems(Iterator<?> items) throws IOException {
    boolean asTheyAre = printer.takesItems() && shaping.leavesAsIs() && items.hasNext();
    while (items.hasNext()) {
      if (asTheyAre) {
        printer.print(shaping.apply(new Data.Items(Collections.singletonList(items.next()))));
      } else {
        accept(items.next());
      }
    }
    if (tail == null && !asTheyAre) {
      printer.print(shaping.apply(new Data.Items(held)));
    }
  }

  private void accept(@Nullable Object record) throws IOException {
    if (tail == null) {
      held.add(record);
      if (held.size() >= enough) {
        startWithHeld();
      }
    } else if (Data.Items.SEPARATOR.equals(record)) {
      tail.writer.separator();
    } else {
      tail.row(cells(record));
    }
  }

  /** Starts the table, unless later records may still change its columns in a way that shows. */
  private void startWithHeld() throws IOException {
    Data sample = new Data.Items(held);
    Set<String> known = new LinkedHashSet<>(Table.of(held).columnNames());
    boolean keysMayGrow = !asked && !known.isEmpty() && !shaping.choosesColumns();
    if (keysMayGrow && source.isRegularFile()) {
      addKeysOfWholeFile(known);
    } else if (!asked && printer.needsAll(sample, keysMayGrow)) {
      enough = Integer.MAX_VALUE;
      return;
    }
    try {
      start(sample);
      keys = known;
      held.clear();
    } catch (IllegalArgumentException columnNotSeenYet) {
      if (asked) {
        throw columnNotSeenYet;
      }
      enough = 2 * Math.max(held.size(), SAMPLE_ROWS);
    }
  }

  /** One held object gets all the keys, which gives the table all its columns. */
  private void addKeysOfWholeFile(Set<String> known) throws IOException {
    try (Source again = source.again()) {
      if (again.stream(new Pace(this, Pace.ALL_ROWS, true)) instanceof Flow.Items flow) {
        while (flow.items().hasNext()) {
          known.addAll(entries(flow.items().next()).keySet());
        }
      }
    }
    int first = 0;
    while (!(held.get(first) instanceof Map)) {
      first++;
    }
    Map<String, @Nullable Object> own = entries(held.get(first));
    Map<String, @Nullable Object> complete = new LinkedHashMap<>();
    known.forEach(key -> complete.put(key, own.get(key)));
    held.set(first, complete);
  }

  private Tail start(Data sample) throws IOException {
    Shaped head = shaping.apply(sample);
    tail = new Tail(printer.open(head.table()), head.projection());
    return tail;
  }

  /** A key that the first rows lacked follows the columns, as a key and value. */
  private List<?> cells(@Nullable Object record) {
    if (!(record instanceof Map<?, ?> object)) {
      return record instanceof List<?> cells ? cells : Collections.singletonList(record);
    }
    List<@Nullable Object> cells = new ArrayList<>();
    for (String key : keys) {
      cells.add(object.get(key));
    }
    for (Map.Entry<?, ?> entry : object.entrySet()) {
      if (!keys.contains(entry.getKey())) {
        cells.add(new AbstractMap.SimpleImmutableEntry<>(entry));
      }
    }
    return cells;
  }

  private static Map<String, @Nullable Object> entries(@Nullable Object record) {
    return Adapter.defaults().properties(record).orElse(Map.of());
  }
}
