package dev.platen.layout;

import java.util.ArrayList;
import java.util.List;

/** Items that flow like words, and are never broken themselves. */
final class Flow implements Content {
  private final List<String> items = new ArrayList<>();

  Flow(List<?> items) {
    for (Object item : items) {
      this.items.add(ValueText.of(item));
    }
  }

  @Override
  public String layOut(int width) {
    StringBuilder text = new StringBuilder();
    long used = -1;
    for (String item : items) {
      int itemWidth = DisplayWidth.of(item);
      if (used >= 0) {
        boolean fits = used + 1 + itemWidth <= width;
        text.append(fits ? ' ' : '\n');
        used = fits ? used : -1;
      }
      text.append(item);
      used += 1 + itemWidth;
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return String.join(" ", items);
  }
}
