package dev.platen.cli.shape;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.layout.Table;
import dev.platen.render.internal.data.TableRecords;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that {@code --where} and {@code --head} choose, and takes no more than those. */
final class Selection {
  static final int ALL = Integer.MAX_VALUE;

  private final @Nullable Condition condition;
  private final int most;

  Selection(@Nullable Condition condition, int most) {
    this.condition = condition;
    this.most = most;
  }

  /** One object or one scalar counts as one row. */
  Data apply(Data data) {
    if (data instanceof Data.Rows rows) {
      Table kept = filter(rows.table());
      end();
      return new Data.Rows(kept);
    }
    if (data instanceof Data.Items items) {
      return new Data.Items(Cursor.toList(items(items.value().iterator())));
    }
    Iterator<?> one = items(Collections.singleton(data.value()).iterator());
    return Cursor.toList(one).isEmpty() ? new Data.Items(List.of()) : data;
  }

  Iterator<@Nullable Object> items(Iterator<?> items) {
    return new Cursor<@Nullable Object>() {
      private long taken;

      @Override
      protected boolean advance() {
        while (wants(taken) && items.hasNext()) {
          Object item = items.next();
          if (Data.Items.SEPARATOR.equals(item)) {
            return found(item);
          }
          if (condition == null || condition.holds(item)) {
            taken++;
            return found(item);
          }
        }
        end();
        return false;
      }
    };
  }

  /** The head keeps at least one row if any passes, since columns without names need a row. */
  Flow.Rows rows(Flow.Rows flow) {
    Table head = filter(flow.head().table());
    TableRecords records = TableRecords.of(head);
    int first = head.rows().size();
    Iterator<List<?>> rest =
        new Cursor<>() {
          private long taken = first;

          @Override
          protected boolean advance() {
            while (wants(taken) && flow.rest().hasNext()) {
              List<@Nullable Object> row = Collections.unmodifiableList(flow.rest().next());
              if (condition == null || condition.holds(records.record(row))) {
                taken++;
                return found(row);
              }
            }
            end();
            return false;
          }
        };
    if (first == 0 && rest.hasNext()) {
      head = head.toBuilder().row(rest.next()).build();
    }
    return new Flow.Rows(new Data.Rows(head), rest);
  }

  private boolean wants(long taken) {
    return most == ALL || taken < most;
  }

  private Table filter(Table table) {
    Condition test = condition;
    if (test == null) {
      return table.head(most);
    }
    TableRecords records = TableRecords.of(table);
    // A record is made of the cells in order, since two columns can have the same name.
    Iterator<List<@Nullable Object>> rows = table.rows().iterator();
    return table.filter(byName -> test.holds(records.record(rows.next()))).head(most);
  }

  private void end() {
    if (condition != null) {
      condition.end();
    }
  }
}
