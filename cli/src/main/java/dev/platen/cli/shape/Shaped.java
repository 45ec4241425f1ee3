package dev.platen.cli.shape;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.layout.Table;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One input's chosen rows, which a printer takes as a table or as a value. */
public final class Shaped {
  private final Draft draft;
  private final Arrangement arrangement;
  private final Finish finish;
  private final TableKeywords keywords;

  Shaped(Draft draft, Arrangement arrangement, Finish finish, TableKeywords keywords) {
    this.draft = draft;
    this.arrangement = arrangement;
    this.finish = finish;
    this.keywords = keywords;
  }

  /** Returns the data before it is sorted and its columns are chosen. */
  public Data data() {
    return draft.data();
  }

  /** Tells whether it is one plain value. With {@code -H a,b}, null is an empty table instead. */
  public boolean isScalar() {
    return data() instanceof Data.Scalar scalar
        && !(scalar.value() == null
            && draft.headers() instanceof List<?> names
            && !names.isEmpty());
  }

  public String text(Number number) {
    return keywords.text(number);
  }

  /** {@code showsKeys} keeps the header in spite of {@code --no-header}, as JSON needs it. */
  public Table table(boolean showsKeys) {
    Table table = finish.table(arranged(), true);
    return showsKeys ? table : finish.withoutHeaderIfAsked(table);
  }

  /** Returns these rows as the start of a stream. */
  public StreamHead head(boolean showsKeys) {
    Draft arranged = arranged();
    Table table = finish.table(arranged, false);
    return new StreamHead(
        showsKeys ? table : finish.withoutHeaderIfAsked(table),
        arrangement.selector(draft.named().table()),
        finish.totals(arranged, table));
  }

  /** Returns the start of a stream for a template, which has no styles. */
  public StreamHead plainHead() {
    return new StreamHead(
        finish.plain(arranged()), arrangement.selector(draft.named().table()), null);
  }

  /** Returns the data for a template. */
  public @Nullable Object value() {
    Data data = data();
    if (data instanceof Data.Nothing || data instanceof Data.Scalar) {
      return data.value();
    }
    if (data instanceof Data.OneObject object && !finish.transposes()) {
      return object(object);
    }
    if (data instanceof Data.Items items && draft.headers() == null && keepsKeys()) {
      return arrangement.isEmpty() ? items.value() : arrangement.items(items.value());
    }
    return new Data.Rows(finish.plain(arranged())).value();
  }

  /** Tells whether the options leave the data a shape of its own, rather than a table's. */
  public boolean hasOwnShape() {
    Data data = data();
    Object headers = draft.headers();
    if (data instanceof Data.Scalar) {
      return true;
    }
    if (finish.totals() || finish.transposes()) {
      return false;
    }
    if (data instanceof Data.OneObject) {
      return headers == null || (arrangement.choosesColumns() && !List.of().equals(headers));
    }
    return data instanceof Data.Items items
        && keepsKeys()
        && onlyRetitles(headers, draft.hasKeys())
        && !(keywords.showsIndex() && items.areRows());
  }

  /** Returns the data in its own shape. Unlike {@link #value}, it never gains a key. */
  public @Nullable Object ownShape() {
    if (data() instanceof Data.Items items) {
      List<?> all = items.areRows() ? (List<?>) draft.rows() : items.value();
      return ownItems(arrangement.items(all).iterator(), draft.headers());
    }
    return value();
  }

  static boolean onlyRetitles(@Nullable Object headers, boolean haveKeys) {
    return headers == null || (haveKeys && (headers instanceof Map || headers.equals("keys")));
  }

  /** Drops a {@code "---"} that follows a row, as a separating line. Among texts it is a text. */
  static Iterator<@Nullable Object> ownItems(Iterator<?> items, @Nullable Object headers) {
    return new Cursor<@Nullable Object>() {
      private boolean underRow;

      @Override
      protected boolean advance() {
        while (items.hasNext()) {
          Object item = items.next();
          if (!underRow || !Data.Items.SEPARATOR.equals(item)) {
            underRow = !Data.isScalar(item);
            return found(Titles.apply(headers, item));
          }
        }
        return false;
      }
    };
  }

  private boolean keepsKeys() {
    return !arrangement.choosesColumns() && !finish.transposes();
  }

  private Draft arranged() {
    if (data() instanceof Data.OneObject object && !draft.isColumns()) {
      Object keys = arrangement.keys(object);
      if (!arrangement.choosesColumns() || draft.headers() instanceof List) {
        return pairs(draft.with(Data.of(keys)));
      }
      return pairs(Draft.of(Data.of(Titles.apply(draft.headers(), keys))));
    }
    if (arrangement.isEmpty() || data() instanceof Data.Scalar) {
      return draft;
    }
    Draft named = draft.named();
    return named.with(new Data.Rows(arrangement.table(named.table())));
  }

  /** Sorts and cuts the rows that an object's keys and values make. */
  private Draft pairs(Draft pairs) {
    if (!arrangement.ordersPairs() || !(pairs.data() instanceof Data.OneObject object)) {
      return pairs;
    }
    Table table = TableKeywords.NONE.apply(pairs.rows(), pairs.headers());
    return pairs.with(new Data.OneObject(arrangement.entries(object.entries(), table)));
  }

  private @Nullable Object object(Data.OneObject object) {
    Draft chosen = draft.with(Data.of(arrangement.keys(object)));
    try {
      chosen = arrangement.sorts() ? pairs(chosen) : chosen;
    } catch (IllegalArgumentException sortsByKey) {
      // The order is meant for records, and one record is in order.
    }
    Object value = chosen.data().value();
    if (!arrangement.choosesColumns() || !(value instanceof Map<?, ?> entries)) {
      return value;
    }
    return List.of().equals(draft.headers())
        ? new ArrayList<>(entries.values())
        : Titles.apply(draft.headers(), value);
  }
}
