package dev.platen.cli.shape;

import dev.platen.cli.data.Cursor;
import dev.platen.cli.data.Data;
import dev.platen.cli.data.Flow;
import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.cli.templates.Templates;
import dev.platen.layout.Adapter;
import dev.platen.layout.Table;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that shape every input, in the order in which they apply: {@code --set}, {@code -e},
 * a {@link Selection} of rows, their {@link Arrangement}, and a table's {@link Finish}.
 */
public final class Shaping {
  private final @Nullable Assignments assignments;
  private final @Nullable Evaluation evaluation;
  private final @Nullable Condition condition;
  private final int most;
  private final Arrangement arrangement;
  private final Finish finish;
  private final TableKeywords keywords;
  private final @Nullable Object headers;

  /** With an options file, an object of lists is columns, as it is in python-tabulate. */
  private final boolean tabulateShapes;

  private final Advice advice;

  public Shaping(Arguments arguments, TableKeywords keywords, Templates templates, Notes notes) {
    String where = arguments.get(Option.WHERE);
    assignments = arguments.has(Option.SET) ? new Assignments(arguments.all(Option.SET)) : null;
    evaluation = arguments.has(Option.EVAL) ? new Evaluation(arguments, templates, notes) : null;
    condition = where == null ? null : new Condition(where, templates, notes);
    most = arguments.has(Option.HEAD) ? arguments.count(Option.HEAD, 0) : Selection.ALL;
    arrangement = new Arrangement(arguments, most);
    finish = new Finish(arguments, keywords);
    this.keywords = keywords;
    // custom-columns finds its values by key, so -H none must not take the keys away.
    boolean needsKeys = arguments.get(Option.FORMAT, "").startsWith("custom-columns");
    headers = needsKeys && List.of().equals(keywords.headers()) ? null : keywords.headers();
    advice = new Advice(headers != null);
    tabulateShapes = arguments.has(Option.OPTIONS);
    if (arguments.has(Option.STREAM) && keywords.showsIndex()) {
      throw Failure.usage(Option.STREAM + " and showindex cannot be used together");
    }
  }

  /** Shapes a whole input. */
  public Shaped apply(Data input) {
    Data data = assignments == null ? input : assignments.apply(input);
    data = evaluation == null ? data : evaluation.apply(data);
    advice.saw(data);
    Draft draft = draft(data, input instanceof Data.Rows);
    if (!selectsAll() && !(data instanceof Data.Nothing)) {
      Selection selection = new Selection(condition, arrangement.sorts() ? Selection.ALL : most);
      draft = draft.named();
      draft = draft.with(selection.apply(draft.data()));
    }
    return new Shaped(draft, arrangement, finish, keywords);
  }

  /** Shapes an input that is being read, and reads no more of it than is needed. */
  public Shaped apply(Flow input) {
    Flow flow = select(input);
    if (flow instanceof Flow.Whole whole) {
      return apply(whole.data());
    }
    if (flow instanceof Flow.Rows rows) {
      Table.Builder all = rows.head().table().toBuilder();
      rows.rest().forEachRemaining(all::row);
      return applyToSelected(new Data.Rows(all.build()));
    }
    return applyToSelected(new Data.Items(Cursor.toList(((Flow.Items) flow).items())));
  }

  /** Shapes rows that came through {@link #select}. */
  public Shaped applyToSelected(Data data) {
    return new Shaped(draft(data, data instanceof Data.Rows), arrangement, finish, keywords);
  }

  /** Applies {@code --where} and {@code --head} while reading. Whole data is left for later. */
  public Flow select(Flow flow) {
    advice.saw(flow instanceof Flow.Rows rows ? rows.head() : Data.NOTHING);
    if (selectsAll()) {
      return flow;
    }
    Selection selection = new Selection(condition, most);
    if (flow instanceof Flow.Rows rows) {
      return selection.rows(rows);
    }
    if (!(flow instanceof Flow.Items all) || !all.items().hasNext()) {
      return flow;
    }
    Object first = all.items().next();
    Iterator<?> items = Cursor.startingWith(first, all.items());
    if (!Draft.namesItems(headers, first instanceof Map)) {
      return new Flow.Items(selection.items(items));
    }
    // The items have yet to get their names, perhaps from the first of them.
    int enough = condition == null ? most + 1 : Selection.ALL;
    return new Flow.Whole(new Data.Items(Cursor.toList(new Selection(null, enough).items(items))));
  }

  /** Returns a failure on the latest input, with the flag that would help if there is one. */
  public Failure explain(RuntimeException thrown) {
    return advice.addTo(Failure.explaining(thrown));
  }

  /** Tells whether the steps up to {@code --head} take their rows one at a time. */
  private boolean selectsWhileReading() {
    return assignments == null && evaluation == null && !arrangement.sorts();
  }

  /** Tells whether the first rows can be printed before the last are read. */
  public boolean streams() {
    return selectsWhileReading() && !finish.transposes() && !keywords.showsIndex();
  }

  /** Tells whether rows reach the printer whole, though perhaps sorted. */
  public boolean keepsRows() {
    return assignments == null
        && evaluation == null
        && selectsAll()
        && !tabulateShapes
        && !choosesColumns()
        && !flattens()
        && !finish.totals()
        && !finish.transposes();
  }

  /** Tells whether the end of the input may never be needed. */
  public boolean stopsEarly() {
    return selectsWhileReading() && most != Selection.ALL;
  }

  public boolean choosesColumns() {
    return arrangement.choosesColumns();
  }

  public boolean flattens() {
    return arrangement.flattens();
  }

  /** Tells whether one object is shaped just as a list of that one object is. */
  public boolean shapesOneAsList() {
    return headers == null && !tabulateShapes && !finish.totals();
  }

  /** Returns streamed items as templates get them, or null if they must become a table's rows. */
  public @Nullable Iterator<?> asValues(Iterator<?> items) {
    return headers == null && !choosesColumns() ? arranged(items) : null;
  }

  /** Returns streamed items in their own shape, or null if they must become a table's rows. */
  public @Nullable Iterator<?> inOwnShape(Iterator<?> items, boolean haveKeys) {
    return Shaped.onlyRetitles(headers, haveKeys) && !choosesColumns() && !finish.totals()
        ? Shaped.ownItems(arranged(items), headers)
        : null;
  }

  private Iterator<?> arranged(Iterator<?> items) {
    return new Cursor<@Nullable Object>() {
      @Override
      protected boolean advance() {
        return items.hasNext() && found(arrangement.item(items.next()));
      }
    };
  }

  /** Rows got their header from their reader, so only titles such as {@code key:Title} are left. */
  private Draft draft(Data data, boolean readAsRows) {
    Object left = readAsRows && !(headers instanceof Map) ? null : headers;
    Draft draft = new Draft(data, left, !readAsRows, false);
    if (!(data instanceof Data.OneObject object)) {
      return draft;
    }
    if (object.entries().isEmpty() && choosesColumns()) {
      return draft.with(new Data.Items(List.of()));
    }
    if (!isColumns(object)) {
      return draft;
    }
    // A template gets the object itself, unless an option changes its columns or rows.
    boolean changes = headers != null || !arrangement.isEmpty() || !selectsAll();
    return changes
        ? draft.with(new Data.Rows(Adapter.defaults().columns(object.entries())))
        : new Draft(data, null, false, true);
  }

  private boolean selectsAll() {
    return condition == null && most == Selection.ALL;
  }

  private boolean isColumns(Data.OneObject object) {
    if ("keys".equals(headers)) {
      return true;
    }
    for (Object value : object.entries().values()) {
      if (!(value instanceof List)) {
        return false;
      }
    }
    return tabulateShapes;
  }
}
