package dev.platen.functions.internal.format;

import dev.platen.functions.internal.jsonpath.ColumnPath;
import dev.platen.render.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** kubectl's {@code custom-columns=HEADER:.path,...} and {@code custom-columns-file=}. */
final class CustomColumns implements Printer {
  private final List<String> headers = new ArrayList<>();
  private final List<ColumnPath> paths = new ArrayList<>();

  private CustomColumns() {}

  static Printer parse(String spec) {
    CustomColumns columns = new CustomColumns();
    for (String column : ColumnPath.splitColumns(spec)) {
      int colon = column.indexOf(':');
      if (colon < 0 || colon == column.length() - 1) {
        throw new IllegalArgumentException(
            "custom column "
                + (columns.headers.size() + 1)
                + " must be HEADER:.path, not \""
                + column
                + "\"");
      }
      columns.headers.add(column.substring(0, colon));
      columns.paths.add(ColumnPath.parse(column.substring(colon + 1)));
    }
    return columns;
  }

  /** Reads a line of headers and a line of paths, each parted by white space. */
  static Printer parseFile(String name, String text) {
    List<String[]> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.strip().split("\\s+"))
            .toList();
    if (lines.size() < 2) {
      throw new IllegalArgumentException(
          name + " needs two lines: the headers, and a path for each");
    }
    String[] headers = lines.get(0);
    String[] paths = lines.get(1);
    if (headers.length != paths.length) {
      throw new IllegalArgumentException(
          name + " has " + headers.length + " headers but " + paths.length + " paths");
    }
    CustomColumns columns = new CustomColumns();
    columns.headers.addAll(List.of(headers));
    Stream.of(paths).map(ColumnPath::parse).forEach(columns.paths::add);
    return columns;
  }

  @Override
  public void print(Records records, Choices choices, Terminal out) throws IOException {
    AlignedLines lines = new AlignedLines(headers, Headers.KUBECTL_WIDTH, choices, out);
    for (Object given : records) {
      Object record = Snapshot.forPeople(given, choices);
      StringJoiner line = new StringJoiner("\t", "", "\n");
      for (ColumnPath path : paths) {
        StringJoiner found = new StringJoiner(",").setEmptyValue("<none>");
        for (Object value : path.find(SpecValues.VALUES, record)) {
          found.add(SpecValues.text(value));
        }
        line.add(SpecValues.cell(found.toString(), out));
      }
      lines.add(line.toString());
    }
    lines.finish();
  }

  @Override
  public boolean isForPeople() {
    return true;
  }
}
