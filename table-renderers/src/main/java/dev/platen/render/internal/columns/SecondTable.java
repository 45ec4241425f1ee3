package dev.platen.render.internal.columns;

import dev.platen.layout.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Another aligned table that follows the first without a blank line, as in {@code netstat -l}. Its
 * sign is a line without digits between rows that all have some.
 *
 * @param start the index of its first line, which may be a title
 * @param isCertain whether its header starts with the same word as the first header
 */
public record SecondTable(int start, boolean isCertain) {
  /** A header may have a title above it. */
  private static final int MOST_LINES_ABOVE_ROWS = 2;

  public static @Nullable SecondTable find(List<String> lines) {
    int firstRow = 0;
    while (firstRow < lines.size() && !hasDigit(lines.get(firstRow))) {
      firstRow++;
    }
    int start = firstRow;
    while (start < lines.size() && hasDigit(lines.get(start))) {
      start++;
    }
    int nextRow = start;
    while (nextRow < lines.size() && !hasDigit(lines.get(nextRow))) {
      if (lines.get(nextRow++).isBlank()) {
        return null;
      }
    }
    if (firstRow == 0 || nextRow == lines.size() || nextRow - start > MOST_LINES_ABOVE_ROWS) {
      return null;
    }
    Words header = new Words(lines.get(firstRow - 1));
    Words rival = new Words(lines.get(nextRow - 1));
    if (header.count() < 2 || rival.count() < 2 || !rival.isPadded()) {
      return null;
    }
    boolean sameStart =
        startAlike(header, rival) && !startAlike(header, new Words(lines.get(firstRow)));
    return sameStart || isOutOfLine(rival, header) ? new SecondTable(start, sameStart) : null;
  }

  private static boolean startAlike(Words one, Words other) {
    return one.text(0, 0).equals(other.text(0, 0));
  }

  /** A row has its cells under the names. Most words of another header stand elsewhere. */
  private static boolean isOutOfLine(Words line, Words header) {
    int cells = 0;
    int flush = 0;
    for (int word = 0; word < line.count(); word++) {
      int name = header.firstEndingAfter(line.place(word).start());
      if (line.gapBefore(word) > 1) {
        cells++;
        flush += name < header.count() && line.place(word).sharesEdge(header.place(name)) ? 1 : 0;
      }
    }
    return cells > 1 && 2 * flush < cells;
  }

  private static boolean hasDigit(String line) {
    String text = Text.strip(line);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }
}
