package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in a cell, or several one below the other. They are measured once, however often the
 * outer tables ask for their lines.
 */
final class NestedTable implements NestedContent {
  static final Nesting NESTING =
      new Nesting() {
        @Override
        public @Nullable NestedContent of(Object value, Adapter adapter, LayoutSettings outer) {
          List<Table> tables = tables(value);
          if (!tables.isEmpty()) {
            return new NestedTable(tables, false, outer);
          }
          Table nested = adapter.nested(value);
          return nested == null ? null : new NestedTable(List.of(nested), true, outer);
        }
      };

  private final List<MeasuredTable> measuredTables = new ArrayList<>(1);
  private final int likedWidth;
  private final boolean ofObject;
  private @Nullable String liked;

  /** {@code ofObject} says that the table stands for a map, a record or a list of them. */
  private NestedTable(List<Table> tables, boolean ofObject, LayoutSettings outer) {
    this.ofObject = ofObject;
    int widest = 0;
    for (Table table : tables) {
      MeasuredTable measured = new MeasuredTable(table, outer.forNestedTable(), NESTING);
      measuredTables.add(measured);
      widest = Math.max(widest, measured.sizes.likedTotal());
    }
    likedWidth = widest;
  }

  /** Returns the table that a value is, or its items if all are tables, or else nothing. */
  private static List<Table> tables(Object value) {
    List<Table> tables = new ArrayList<>();
    for (Object item : Values.isList(value) ? Values.list(value) : List.of(value)) {
      if (!(item instanceof Table table)) {
        return List.of();
      }
      tables.add(table);
    }
    return tables;
  }

  /** An object reads better as wrapped text than as a table whose words are broken. */
  @Override
  public boolean givesWayToText(int width) {
    return ofObject && width < likedWidth && width < least(true);
  }

  @Override
  public Adapter adapter() {
    return measuredTables.get(0).table.adapter();
  }

  @Override
  public int least(boolean wholeWords) {
    int least = 0;
    for (MeasuredTable measured : measuredTables) {
      least = Math.max(least, measured.sizes.leastTotal(wholeWords));
    }
    return least;
  }

  @Override
  public String layOut(int width) {
    if (width < likedWidth) {
      return draw(width);
    }
    if (liked == null) {
      liked = draw(Integer.MAX_VALUE);
    }
    return liked;
  }

  private String draw(int width) {
    StringBuilder text = new StringBuilder();
    for (MeasuredTable measured : measuredTables) {
      text.append(Drawing.text(new SolvedTable(measured, width)));
    }
    return text.toString();
  }
}
