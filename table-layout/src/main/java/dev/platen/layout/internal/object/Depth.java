package dev.platen.layout.internal.object;

import java.util.List;

/** Stops a walk through data that has no end. */
public final class Depth {
  /** Past what the readers take, and well within a thread's stack. */
  public static final int LIMIT = 1024;

  private static final int KEYS_SHOWN = 6;

  private Depth() {}

  /**
   * Checks the keys that lead to a value.
   *
   * @throws IllegalArgumentException if there are too many
   */
  public static void check(List<String> path) {
    if (path.size() > LIMIT) {
      throw new IllegalArgumentException(
          "the data has a cycle, or nests deeper than "
              + LIMIT
              + " levels, along "
              + String.join(".", path.subList(0, KEYS_SHOWN))
              + "...; a getter that leads back or makes ever new objects can be left out with @TableColumn(hidden = true)");
    }
  }
}
