package dev.platen.layout;

import dev.platen.layout.internal.value.Values;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the style of each cell. What all cells of a column share is merged once. */
final class StyleCascade {
  final ResolvedStyle table;
  private final RuleIndex rules = new RuleIndex();
  private final RuleIndex selective = new RuleIndex();
  private final Map<Section, BitSet> varying = new HashMap<>();
  private boolean choosesRows;
  private final ResolvedStyle[] header;
  private final ResolvedStyle[] body;
  private final ResolvedStyle[] footer;

  /** {@code defaults} lies below all of the table's own styles. */
  StyleCascade(TableParts source, Style defaults) {
    Style whole = defaults;
    for (int rank = 0; rank <= Area.HIGHEST_RANK && !source.rules().isEmpty(); rank++) {
      for (StyleRule rule : source.rules()) {
        if (rule.area().rank() == rank && rank == 0) {
          whole = whole.and(rule.style());
        } else if (rule.area().rank() == rank) {
          (rule.area().isSelective() ? selective : rules).add(rule);
        }
      }
    }
    for (StyleRule rule : selective.all()) {
      noteVarying(rule.area(), source.columnCount());
    }
    table = new ResolvedStyle(whole);
    body = shared(Section.BODY, source.columnCount());
    header = rules.isEmpty() ? body : shared(Section.HEADER, body.length);
    footer = rules.isEmpty() ? body : shared(Section.FOOTER, body.length);
  }

  /** Returns, for each column, the style of cells that no row or value singles out. */
  ResolvedStyle[] of(Section section) {
    return section == Section.BODY ? body : section == Section.HEADER ? header : footer;
  }

  /** Returns what is set for a column as a whole, or with a section, for its part of that. */
  ResolvedStyle of(@Nullable Section section, int column) {
    if (rules.isEmpty()) {
      return table;
    }
    Style style = null;
    for (StyleRule rule : rules.at(RuleIndex.ANY, column)) {
      if (rule.area().touches(section, column)) {
        style = (style == null ? table.merged : style).and(rule.style());
      }
    }
    return style == null ? table : new ResolvedStyle(style);
  }

  /** Returns the style of a title or caption, which takes nothing from the cells' styles. */
  ResolvedStyle ofLabel(Section section) {
    Style style = Style.NONE;
    for (StyleRule rule : rules.at(RuleIndex.ANY, 0)) {
      style = rule.area().touches(section, 0) ? style.and(rule.style()) : style;
    }
    return new ResolvedStyle(style);
  }

  /** Tells whether a rule can single out rows or values of a column. */
  boolean varies(Section section, int column) {
    BitSet varied = varying.isEmpty() ? null : varying.get(section);
    return varied != null && varied.get(column);
  }

  ResolvedStyle at(Section section, int row, int column, @Nullable Object entry) {
    ResolvedStyle[] shared = of(section);
    ResolvedStyle style = column < shared.length ? shared[column] : of(section, column);
    List<StyleRule> found = selective.at(row, column);
    for (int i = 0; i < found.size(); i++) {
      Area area = found.get(i).area();
      if (area.touches(section, column) && area.selects(row, Values.unwrap(Cell.valueOf(entry)))) {
        style = style.narrowed(found.get(i).style());
      }
    }
    return entry instanceof Cell cell ? style.narrowed(cell.style()) : style;
  }

  /**
   * Gives the cells of a stream's later row the styles that its values choose. The table does not
   * hold that row, so no rule has an answer for it.
   */
  void styleLaterRow(SectionRows later, int row, ColumnNames names) {
    Style[] styles = null;
    for (StyleRule rule : choosesRows ? selective.all() : List.<StyleRule>of()) {
      RowChoice choice = rule.area().choice();
      if (choice == null ? styles == null : !choice.passes(later.row(0), names)) {
        continue;
      }
      if (styles == null) {
        styles = new Style[body.length];
        Arrays.fill(styles, Style.NONE);
      }
      for (int column = 0; column < styles.length; column++) {
        Object value = Values.unwrap(Cell.valueOf(later.entry(0, column)));
        if (rule.area().touches(Section.BODY, column) && rule.area().selectsIfChosen(row, value)) {
          styles[column] = styles[column].and(rule.style());
        }
      }
    }
    for (int column = 0; styles != null && column < styles.length; column++) {
      Cell cell = Cell.of(later.entry(0, column));
      if (!Cell.isCovered(cell)) {
        later.set(0, column, cell.withStyle(styles[column].and(cell.style())));
      }
    }
  }

  private void noteVarying(Area area, int columnCount) {
    choosesRows |= area.choice() != null;
    int[] columns = area.columns();
    for (Section section : List.of(Section.HEADER, Section.BODY, Section.FOOTER)) {
      if (area.touches(section, columns == null ? 0 : columns[0])) {
        BitSet varied = varying.computeIfAbsent(section, key -> new BitSet());
        if (columns == null) {
          varied.set(0, columnCount);
        } else {
          Arrays.stream(columns).filter(column -> column < columnCount).forEach(varied::set);
        }
      }
    }
  }

  private ResolvedStyle[] shared(Section section, int columns) {
    ResolvedStyle[] styles = new ResolvedStyle[columns];
    for (int column = 0; column < columns; column++) {
      styles[column] = of(section, column);
    }
    return styles;
  }
}
