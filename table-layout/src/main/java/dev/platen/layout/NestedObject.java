package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map, a record or a list of them in a cell: a table where that has room, and else an outline.
 */
final class NestedObject implements NestedContent {
  /** Finds what nests in a value: given tables, or an object. */
  static final Nesting NESTING =
      new Nesting() {
        @Override
        public @Nullable NestedContent of(Object value, Adapter adapter, LayoutSettings outer) {
          List<Table> tables = tables(value);
          if (!tables.isEmpty()) {
            return new NestedTable(tables, outer, this);
          }
          Table table = adapter.nested(value);
          return table == null ? null : new NestedObject(value, table, outer);
        }
      };

  /** The width of the widest glyph, which an outline can always be brought to. */
  private static final int NARROWEST_OUTLINE = 2;

  private final Object value;
  private final Adapter adapter;
  private final LayoutSettings settings;

  /** Null if the value is an outline at any width. */
  private final @Nullable NestedTable table;

  private volatile @Nullable Outline outline;

  private NestedObject(Object value, Table asTable, LayoutSettings settings) {
    this.value = value;
    this.settings = settings;
    adapter = asTable.adapter();
    boolean outlined = settings.outlines() && !(Values.isList(value) && isFlat(asTable));
    table = outlined ? null : new NestedTable(List.of(asTable), settings, NESTING);
  }

  @Override
  public boolean isObject() {
    return true;
  }

  @Override
  public int least(boolean wholeWords) {
    return wholeWords && table != null && !settings.keepsWords()
        ? table.least(true)
        : NARROWEST_OUTLINE;
  }

  @Override
  public String layOut(int width) {
    if (table != null
        && (table.fits(width) || (!settings.keepsWords() && width >= table.least(true)))) {
      return table.layOut(width);
    }
    Outline known = outline;
    if (known == null) {
      known = new Outline(value, adapter, settings);
      outline = known;
    }
    return known.layOut(width);
  }

  /** Several records with nothing nested in them are shorter as a table than as an outline. */
  private static boolean isFlat(Table table) {
    for (List<@Nullable Object> row : table.rows()) {
      for (Object cell : row) {
        if (cell != null && table.adapter().nested(cell) != null) {
          return false;
        }
      }
    }
    return table.rows().size() > 1;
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
}
