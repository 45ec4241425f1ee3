package dev.platen.layout;

import dev.platen.layout.internal.names.Spelling;
import java.util.List;

/**
 * How a drawn table meets a width. With none of these it takes only what it needs, and wraps what
 * is too wide.
 *
 * <p>{@link #FILL} and {@link #TRUNCATE} go with any other. Of the others the first in this list
 * counts: {@link #NONE}, {@link #VERTICAL}, {@link #HIDE_BY_PRIORITY}, {@link #PANELS}, {@link
 * #AUTO}, {@link #HIDE_COLUMNS}, {@link #WRAP}.
 */
public enum Fit {
  /** A narrower table is stretched to the width. */
  FILL,
  /** Cells are cut short with a marker instead of wrapped. */
  TRUNCATE,
  /** When the narrowest layout is still too wide, a marker replaces the last columns. */
  HIDE_COLUMNS,
  /**
   * Text wraps at words while that reads well. Beyond that the table is split as by {@link
   * #PANELS}, or shown as by {@link #VERTICAL} if it is a stream or has at most two rows. No cell
   * is lost.
   */
  AUTO,
  /** Text wraps, inside words if it must. This is what a width does by itself. */
  WRAP,
  /**
   * A table that is too wide is split into several, one below the other. Each repeats a narrow
   * first column.
   */
  PANELS,
  /** A table that is too wide becomes a block for each row, with a line for each column. */
  VERTICAL,
  /**
   * Columns are left out, lowest {@linkplain Style#priority priority} first, until the others read
   * well. A note below the table names them.
   */
  HIDE_BY_PRIORITY,
  /** The width is ignored. */
  NONE;

  /**
   * Returns the fit that a flag such as {@code --fit} names: {@code auto}, {@code wrap}, {@code
   * truncate}, {@code hide} (by priority), {@code panels}, {@code vertical} or {@code none}.
   *
   * @throws IllegalArgumentException for another name; the message suggests the nearest
   */
  public static Fit named(String name) {
    return switch (name) {
      case "auto" -> AUTO;
      case "wrap" -> WRAP;
      case "truncate" -> TRUNCATE;
      case "hide" -> HIDE_BY_PRIORITY;
      case "panels" -> PANELS;
      case "vertical" -> VERTICAL;
      case "none" -> NONE;
      default -> {
        List<String> names =
            List.of("auto", "wrap", "truncate", "hide", "panels", "vertical", "none");
        throw new IllegalArgumentException(
            "no fit \"" + name + "\"" + Spelling.hint(name, names, "fits"));
      }
    };
  }
}
