package dev.platen.layout;

import dev.platen.layout.internal.path.KeyTree;
import dev.platen.layout.internal.path.PropertyReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Gives each key of the objects in a table's cells a column of its own. */
final class Flattening {
  private final TableParts table;
  private final List<KeyTree> trees = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** For each new column, the column that it comes from. */
  private final List<Integer> sources = new ArrayList<>();

  Flattening(TableParts table, List<String> header, PropertyReader reader) {
    this.table = table;
    for (int column = 0; column < table.columnCount(); column++) {
      KeyTree tree = new KeyTree(reader);
      for (SectionRows rows : List.of(table.body(), table.footer())) {
        for (int row = 0; row < rows.size(); row++) {
          tree.learn(Cell.valueOf(rows.entry(row, column)));
        }
      }
      tree.name(header.isEmpty() ? Integer.toString(column + 1) : header.get(column), names);
      sources.addAll(Collections.nCopies(names.size() - sources.size(), column));
      trees.add(tree);
    }
  }

  TableParts parts() {
    int[] styled = new int[sources.size()];
    int[] copied = new int[sources.size()];
    for (int i = 0; i < styled.length; i++) {
      styled[i] = sources.get(i);
      copied[i] = trees.get(styled[i]).isLeaf() ? styled[i] : Reshape.NEW_COLUMN;
    }
    if (Arrays.equals(styled, copied)) {
      return table;
    }
    TableParts flat = Reshape.select(table, copied).withRules(Reshape.movedRules(table, styled));
    spread(table.body(), flat.body());
    spread(table.footer(), flat.footer());
    SectionRows header = flat.header();
    if (header.size() == 0) {
      header.addPlaced(names.toArray());
    }
    for (int i = 0; i < copied.length; i++) {
      if (copied[i] == Reshape.NEW_COLUMN) {
        header.fill(header.size() - 1, i, names.get(i));
      }
    }
    return flat;
  }

  private void spread(SectionRows from, SectionRows to) {
    for (int column = 0; column < trees.size(); column++) {
      KeyTree tree = trees.get(column);
      for (int row = 0; row < from.size() && !tree.isLeaf(); row++) {
        tree.spread(Cell.valueOf(from.entry(row, column)), to.row(row));
      }
    }
  }
}
