package dev.platen.layout;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes an object such as {@code {"kind": "List", "items": [records]}} apart: a table of its other
 * properties, and then a table for each list of records, under the list's name.
 */
final class Document {
  /** Replies wrap their list in a few small objects, as in {@code data.search.nodes}. */
  private static final int DEEPEST_WRAPPER = 3;

  private static final int LARGEST_WRAPPER = 6;

  /** A shorter list in a wrapper reads well where it is. */
  private static final int SHORTEST_WRAPPED_LIST = 3;

  private final Table document;
  private final List<Table> pieces = new ArrayList<>();

  private Document(Table document) {
    this.document = document;
  }

  /** Returns the pieces, or nothing if the table is not that of an object with such a list. */
  static List<Table> pieces(Table table) {
    if (!(table.isOneObject() || table.isOneList()) || table.parts.footer().size() > 0) {
      return List.of();
    }
    Document document = new Document(table);
    SectionRows others = document.takeLists(document.properties());
    List<Table> pieces = document.pieces;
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

  /** Returns a row of a name and a value for each of the object's properties. */
  private SectionRows properties() {
    if (document.isOneObject()) {
      return document.parts.shown(Section.BODY);
    }
    List<@Nullable Object> items = new ArrayList<>();
    document.rows().forEach(row -> items.add(row.get(0)));
    SectionRows only = new SectionRows();
    only.addPlaced(new Object[] {document.columnNames().get(0), items});
    return only;
  }

  /** Makes pieces of the lists, and returns the rows that are left. */
  private SectionRows takeLists(SectionRows body) {
    SectionRows others = new SectionRows();
    for (int row = 0; row < body.size(); row++) {
      int before = pieces.size();
      String name = ValueText.of(Cell.valueOf(body.entry(row, 0)));
      Object rest = withoutLists(name, Values.unwrap(Cell.valueOf(body.entry(row, 1))), 0);
      if (pieces.size() == before) {
        others.addPlaced(body.row(row));
      } else if (rest != null) {
        others.addPlaced(new Object[] {body.entry(row, 0), rest});
      }
    }
    return others;
  }

  /** Makes pieces of the lists in a value, and returns what is left of it, or null for nothing. */
  private @Nullable Object withoutLists(String path, @Nullable Object value, int depth) {
    if (value instanceof Table || records(value) >= (depth == 0 ? 1 : SHORTEST_WRAPPED_LIST)) {
      pieces.add(list(path, value));
      return null;
    }
    if (depth == DEEPEST_WRAPPER || !ClassShape.isObject(value)) {
      return value;
    }
    Map<String, @Nullable Object> properties = document.adapter().properties(value).orElseThrow();
    if (properties.isEmpty() || properties.size() > LARGEST_WRAPPER) {
      return value;
    }
    Map<String, @Nullable Object> rest = new LinkedHashMap<>();
    properties.forEach(
        (key, wrapped) -> {
          Object member = Values.unwrap(wrapped);
          Object left = withoutLists(path + "." + key, member, depth + 1);
          if (left != null || member == null) {
            rest.put(key, left);
          }
        });
    return rest.isEmpty() ? null : rest;
  }

  /** Returns the length of a list of records, or 0 for any other value. */
  private static int records(@Nullable Object value) {
    List<@Nullable Object> items =
        value != null && Values.isList(value) ? Values.list(value) : List.of();
    boolean all =
        items.stream()
            .allMatch(item -> ClassShape.isObject(Values.unwrap(item)) && !Values.isEmpty(item));
    return all ? items.size() : 0;
  }

  /** The document's styles hold for the list too, but not those for its own rows and columns. */
  private Table list(String name, @Nullable Object records) {
    Table list = document.adapter().table(records);
    List<StyleRule> rules = new ArrayList<>(document.parts.rules());
    rules.removeIf(rule -> rule.area().isPositional());
    rules.add(new StyleRule(Area.TITLE, Style.NONE.align(Align.LEFT)));
    rules.addAll(list.parts.rules());
    String title = list.title().map(own -> name + ": " + own).orElse(name);
    return list.with(list.parts.withRules(rules)).toBuilder().title(title).build();
  }
}
