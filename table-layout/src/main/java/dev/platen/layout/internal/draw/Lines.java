package dev.platen.layout.internal.draw;

import dev.platen.layout.internal.text.Line;
import java.util.List;
import java.util.StringJoiner;

/** What is asked of several lines together. */
public final class Lines {
  private Lines() {}

  public static int widest(List<Line> lines) {
    int widest = 0;
    for (int i = 0; i < lines.size(); i++) {
      widest = Math.max(widest, lines.get(i).width());
    }
    return widest;
  }

  public static String join(List<Line> lines) {
    if (lines.size() == 1) {
      return lines.get(0).text();
    }
    StringJoiner text = new StringJoiner("\n");
    for (Line line : lines) {
      text.add(line.text());
    }
    return text.toString();
  }
}
