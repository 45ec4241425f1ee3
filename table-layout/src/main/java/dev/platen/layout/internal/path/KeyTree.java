package dev.platen.layout.internal.path;

import dev.platen.layout.internal.object.Depth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that some nested objects have between them. Each leaf is one flat column. */
public final class KeyTree {
  private final PropertyReader reader;
  private final Map<String, KeyTree> children = new LinkedHashMap<>();

  /** Whether some value here was no object, and so needs a column beside the objects' keys. */
  private boolean hasPlain;

  private int column = -1;

  public KeyTree(PropertyReader reader) {
    this.reader = reader;
  }

  public void learn(@Nullable Object value) {
    learn(value, new ArrayList<>());
  }

  public boolean isLeaf() {
    return children.isEmpty();
  }

  /** Adds the dotted name of each column to a list, and remembers its place there. */
  public void name(String name, List<String> names) {
    if (hasPlain || isLeaf()) {
      column = names.size();
      names.add(name);
    }
    for (Map.Entry<String, KeyTree> child : children.entrySet()) {
      child.getValue().name(name + "." + child.getKey(), names);
    }
  }

  /** Writes the parts of a value that was learned into their columns. */
  public void spread(@Nullable Object value, @Nullable Object[] row) {
    Map<String, @Nullable Object> properties =
        isLeaf() ? Map.of() : reader.properties(value).orElse(Map.of());
    if (properties.isEmpty() && column >= 0) {
      row[column] = value;
    }
    for (Map.Entry<String, @Nullable Object> property : properties.entrySet()) {
      KeyTree child = children.get(property.getKey());
      if (child != null) {
        child.spread(property.getValue(), row);
      }
    }
  }

  private void learn(@Nullable Object value, List<String> path) {
    Depth.check(path);
    Map<String, @Nullable Object> properties = reader.properties(value).orElse(null);
    if (properties == null) {
      hasPlain |= value != null;
      return;
    }
    for (Map.Entry<String, @Nullable Object> property : properties.entrySet()) {
      KeyTree child = children.get(property.getKey());
      if (child == null) {
        child = new KeyTree(reader);
        children.put(property.getKey(), child);
      }
      path.add(property.getKey());
      child.learn(property.getValue(), path);
      path.remove(path.size() - 1);
    }
  }
}
