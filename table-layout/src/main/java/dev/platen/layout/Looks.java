package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the look of each cell. What all cells of a column share is merged once. */
final class Looks {
  final Look table;
  private final List<Table.Rule> rules = new ArrayList<>();
  private final List<Table.Rule> selective = new ArrayList<>();
  private final Look[] header;
  private final Look[] body;
  private final Look[] footer;

  /** {@code defaults} lies below all of the table's own styles. */
  Looks(Table source, Style defaults) {
    Style whole = defaults;
    for (int rank = 0; rank <= Area.HIGHEST_RANK; rank++) {
      for (Table.Rule rule : source.parts.rules) {
        if (rule.area().rank() == rank && rank == 0) {
          whole = whole.and(rule.style());
        } else if (rule.area().rank() == rank) {
          (rule.area().isSelective() ? selective : rules).add(rule);
        }
      }
    }
    table = new Look(whole);
    header = shared(Section.HEADER, source.columnCount());
    body = shared(Section.BODY, source.columnCount());
    footer = shared(Section.FOOTER, source.columnCount());
  }

  /** Returns, for each column, the look of cells that no row or value singles out. */
  Look[] of(Section section) {
    return section == Section.BODY ? body : section == Section.HEADER ? header : footer;
  }

  /** Returns what is set for a column as a whole, or with a section, for its part of that. */
  Look of(@Nullable Section section, int column) {
    Style style = null;
    for (Table.Rule rule : rules) {
      if (rule.area().touches(section, column)) {
        style = (style == null ? table.style : style).and(rule.style());
      }
    }
    return style == null ? table : new Look(style);
  }

  /** Returns the look of a title or caption, which takes nothing from the cells' styles. */
  Look ofLabel(Section section) {
    Style style = Style.NONE;
    for (Table.Rule rule : rules) {
      style = rule.area().touches(section, 0) ? style.and(rule.style()) : style;
    }
    return new Look(style);
  }

  boolean varies(Section section, int column) {
    for (Table.Rule rule : selective) {
      if (rule.area().touches(section, column)) {
        return true;
      }
    }
    return false;
  }

  Look at(Section section, int row, int column, @Nullable Object entry) {
    Look[] shared = of(section);
    Look look = column < shared.length ? shared[column] : of(section, column);
    for (int i = 0; i < selective.size(); i++) {
      Area area = selective.get(i).area();
      if (area.touches(section, column) && area.selects(row, Values.unwrap(Cell.valueOf(entry)))) {
        look = look.narrowed(selective.get(i).style());
      }
    }
    return entry instanceof Cell cell ? look.narrowed(cell.style()) : look;
  }

  private Look[] shared(Section section, int columns) {
    Look[] looks = new Look[columns];
    for (int column = 0; column < columns; column++) {
      looks[column] = of(section, column);
    }
    return looks;
  }
}
