package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table in a cell, or several one below the other. They are measured once, however often the
 * outer tables ask for their lines.
 */
final class NestedTable implements Content {
  private final List<Grid> grids = new ArrayList<>(1);
  private final int likedWidth;
  private final boolean ofObject;
  private @Nullable String liked;

  /** {@code ofObject} says that the table stands for a map, a record or a list of them. */
  NestedTable(List<Table> tables, boolean ofObject, Layout.Builder outer) {
    this.ofObject = ofObject;
    int widest = 0;
    for (Table table : tables) {
      Grid grid = new Grid(table, outer.forNestedTable());
      grids.add(grid);
      widest = Math.max(widest, grid.sizes.likedTotal());
    }
    likedWidth = widest;
  }

  /** Returns the table that a value is, or its items if all are tables, or else nothing. */
  static List<Table> tables(Object value) {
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
  boolean givesWayToText(int width) {
    return ofObject && width < likedWidth && width < least(true);
  }

  Adapter adapter() {
    return grids.get(0).table.adapter();
  }

  int least(boolean wholeWords) {
    int least = 0;
    for (Grid grid : grids) {
      least = Math.max(least, grid.sizes.leastTotal(wholeWords));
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
    for (Grid grid : grids) {
      text.append(new Layout(grid, width));
    }
    return text.toString();
  }
}
