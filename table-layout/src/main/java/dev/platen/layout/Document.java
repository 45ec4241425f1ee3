package dev.platen.layout;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes an object such as {@code {"kind": "List", "items": [records]}} apart: a table of its other
 * properties, and then a table for each list of records, under the list's name.
 */
final class Document {
  private Document() {}

  /** Returns the pieces, or nothing if the table is not that of an object with such a list. */
  static List<Table> pieces(Table table) {
    if (!table.isOneObject() || table.parts.footer().size() > 0) {
      return List.of();
    }
    SectionRows body = table.parts.shown(Section.BODY);
    SectionRows others = new SectionRows();
    List<Table> pieces = new ArrayList<>();
    for (int row = 0; row < body.size(); row++) {
      Object value = Values.unwrap(Cell.valueOf(body.entry(row, 1)));
      if (value instanceof Table || holdsRecords(value)) {
        pieces.add(list(table, ValueText.of(Cell.valueOf(body.entry(row, 0))), value));
      } else {
        others.addPlaced(body.row(row));
      }
    }
    if (pieces.isEmpty()) {
      return pieces;
    }
    TableParts parts = table.parts;
    if (others.size() > 0 || table.title().isPresent()) {
      SectionRows header = others.size() > 0 ? parts.header() : others;
      TableParts rest = parts.withRows(header, others, parts.footer()).withSeparators(Map.of());
      pieces.add(0, table.with(rest.asPiece(true, false)));
    }
    Optional<String> caption = table.caption();
    if (caption.isPresent()) {
      pieces.add(pieces.remove(pieces.size() - 1).toBuilder().caption(caption.get()).build());
    }
    return pieces;
  }

  private static boolean holdsRecords(@Nullable Object value) {
    return value != null
        && Values.isList(value)
        && !Values.isEmpty(value)
        && Values.list(value).stream()
            .allMatch(item -> ClassShape.isObject(Values.unwrap(item)) && !Values.isEmpty(item));
  }

  /** The document's styles hold for the list too, but not those for its own rows and columns. */
  private static Table list(Table document, String name, @Nullable Object records) {
    Table list = document.adapter().table(records);
    List<StyleRule> rules = new ArrayList<>(document.parts.rules());
    rules.removeIf(rule -> rule.area().isPositional());
    rules.add(new StyleRule(Area.TITLE, Style.NONE.align(Align.LEFT)));
    rules.addAll(list.parts.rules());
    String title = list.title().map(own -> name + ": " + own).orElse(name);
    return list.with(list.parts.withRules(rules)).toBuilder().title(title).build();
  }
}
