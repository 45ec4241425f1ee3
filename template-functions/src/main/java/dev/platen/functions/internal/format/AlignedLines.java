package dev.platen.functions.internal.format;

import dev.platen.layout.DisplayWidth;
import dev.platen.layout.TabWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Aligns tab-separated lines under their headers, as Docker and kubectl do. */
final class AlignedLines {
  private static final int PADDING = 3;

  private final Appendable out;
  private final int minWidth;

  /** Is null when lines cannot wait. Each column is then as wide as it has been so far. */
  private final @Nullable TabWriter aligned;

  private final List<Integer> widths = new ArrayList<>();
  private String header;

  AlignedLines(List<String> headers, int minWidth, Choices choices, Appendable out) {
    this.out = out;
    this.minWidth = minWidth;
    this.aligned =
        choices.live() ? null : TabWriter.builder().minWidth(minWidth).padding(PADDING).build(out);
    this.header = choices.header() ? String.join("\t", headers) + '\n' : "";
  }

  /** Adds whole lines. The header goes out with the first, so that the two line up. */
  void add(String lines) throws IOException {
    String text = header + lines;
    header = "";
    if (aligned != null) {
      aligned.append(text);
      return;
    }
    List<String[]> rows = text.lines().map(line -> line.split("\t", -1)).toList();
    rows.forEach(this::widen);
    for (String[] cells : rows) {
      for (int i = 0; i < cells.length - 1; i++) {
        out.append(cells[i]).append(" ".repeat(widths.get(i) - DisplayWidth.of(cells[i])));
      }
      out.append(cells[cells.length - 1]).append('\n');
    }
  }

  void finish() throws IOException {
    add("");
    if (aligned != null) {
      aligned.flush();
    }
  }

  private void widen(String[] cells) {
    for (int i = 0; i < cells.length; i++) {
      if (i == widths.size()) {
        widths.add(minWidth);
      }
      widths.set(i, Math.max(widths.get(i), DisplayWidth.of(cells[i]) + PADDING));
    }
  }
}
