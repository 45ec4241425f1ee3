package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Nodes and their children, to be drawn alone or as a table's first column. A tree is immutable as
 * long as its nodes are.
 *
 * <pre>{@code
 * Tree.of("src", Tree.of("main", Tree.of("App.java")), Tree.of("test")).table();
 * Tree.walk(folders, Folder::children)
 *     .table(Column.of("Name", Folder::name), Column.of("Size", Folder::size));
 * }</pre>
 *
 * @param <T> the type of the nodes
 */
public final class Tree<T> {
  /** The guides of a deeper node would fill many screens. */
  private static final int DEEPEST = 1000;

  private static final Style LEFT = Style.NONE.align(Align.LEFT);

  private final List<T> nodes = new ArrayList<>();
  private final List<Integer> depths = new ArrayList<>();

  private Tree() {}

  /**
   * Returns a node with these trees below it.
   *
   * @throws IllegalArgumentException if the result is over 1,000 levels deep
   */
  @SafeVarargs
  public static <T> Tree<T> of(T node, Tree<? extends T>... children) {
    Tree<T> tree = new Tree<>();
    tree.add(node, 0);
    for (Tree<? extends T> child : children) {
      for (int i = 0; i < child.nodes.size(); i++) {
        tree.add(child.nodes.get(i), child.depths.get(i) + 1);
      }
    }
    return tree;
  }

  /**
   * Returns these roots and all that lies below them. The function is called at once for every
   * node, and may give null for one without children.
   *
   * @throws IllegalArgumentException if a node is below itself, or over 1,000 levels deep
   */
  public static <T> Tree<T> walk(
      Iterable<? extends T> roots,
      Function<? super T, ? extends @Nullable Iterable<? extends T>> children) {
    requireNonNull(children, "children");
    Tree<T> tree = new Tree<>();
    Deque<Iterator<? extends T>> levels = new ArrayDeque<>();
    Deque<T> path = new ArrayDeque<>();
    Set<T> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
    levels.push(roots.iterator());
    while (!path.isEmpty() || levels.element().hasNext()) {
      if (!levels.element().hasNext()) {
        levels.pop();
        ancestors.remove(path.pop());
        continue;
      }
      T node = levels.element().next();
      tree.add(node, path.size());
      if (!ancestors.add(node)) {
        // Its own text may well be endless too.
        throw new IllegalArgumentException(
            "the tree has a cycle: the "
                + node.getClass().getSimpleName()
                + " in row "
                + tree.nodes.size()
                + " is below itself");
      }
      Iterable<? extends T> below = children.apply(node);
      path.push(node);
      levels.push(below == null ? Collections.emptyIterator() : below.iterator());
    }
    return tree;
  }

  /**
   * Returns a table with a row for each node, and the guides in its first column. Without columns,
   * it has no header and shows the nodes themselves.
   *
   * <p>The guides go on beside text that wraps, and are ASCII if the charset lacks them. They are
   * no part of the values, so data formats leave them out. {@link Table#sort} orders the children
   * of each node.
   */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final Table table(Column<T>... columns) {
    Table.Builder table =
        columns.length == 0 ? Table.builder() : Table.of(nodes, columns).toBuilder();
    for (int row = 0; columns.length == 0 && row < nodes.size(); row++) {
      table.row(new Object[] {nodes.get(row)});
    }
    new TreeRows(0, depths.stream().mapToInt(Integer::intValue).toArray()).drawOn(table.body);
    return table.style(Area.column(0), LEFT).build();
  }

  /** Returns the nodes with their guides, one below the other. */
  @Override
  public String toString() {
    return Layout.builder().borders(Borders.NONE).build(table()).toString();
  }

  private void add(T node, int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException(
          "the tree has a cycle, or is over " + DEEPEST + " levels deep");
    }
    nodes.add(requireNonNull(node, "node"));
    depths.add(depth);
  }
}
