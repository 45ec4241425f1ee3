package dev.platen.functions.internal.jsonpath;

import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path of a custom column. Its braces and its first dot may be left out. */
public final class ColumnPath {
  private final Step.Chain steps;

  private ColumnPath(Step.Chain steps) {
    this.steps = steps;
  }

  /**
   * Reads a path.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public static ColumnPath parse(String path) {
    PathParser parser = new PathParser(path);
    boolean braced = parser.take("{");
    Step.Chain steps = parser.columnPath();
    if (braced) {
      parser.expect("}");
    }
    if (!parser.atEnd()) {
      throw parser.fault("expected a dot or a bracket");
    }
    return new ColumnPath(steps);
  }

  /** Splits {@code A:.a,B:.b[0,1]} at the commas that stand outside brackets. */
  public static List<String> splitColumns(String spec) {
    List<String> columns = new ArrayList<>();
    int start = 0;
    int open = 0;
    boolean inPath = false;
    for (int at = 0; at < spec.length(); at++) {
      char c = spec.charAt(at);
      if (c == ',' && open <= 0) {
        columns.add(spec.substring(start, at));
        start = at + 1;
        open = 0;
        inPath = false;
      } else if (!inPath) {
        inPath = c == ':';
      } else if (c == '\\') {
        at++;
      } else {
        open += c == '[' ? 1 : c == ']' ? -1 : 0;
      }
    }
    columns.add(spec.substring(start));
    return columns;
  }

  /** Returns the values that the path leads to, without nulls. */
  public List<Object> find(Values values, @Nullable Object record) {
    List<Object> present = new ArrayList<>();
    for (Object value : steps.find(new Search(values, false), record)) {
      if (value != null) {
        present.add(value);
      }
    }
    return present;
  }
}
