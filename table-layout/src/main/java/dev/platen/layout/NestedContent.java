package dev.platen.layout;

import org.jspecify.annotations.Nullable;

/** Tables or objects in a cell, as the stages before drawing see them. */
interface NestedContent extends Content {
  /**
   * Makes the content of nested values. That takes every stage, so it is handed in from outside.
   */
  interface Nesting {
    /** Returns null for a value that is shown as text. */
    @Nullable NestedContent of(Object value, Adapter adapter, LayoutSettings outer);
  }

  /** Returns the least width, either with the words whole or at any cost. */
  int least(boolean wholeWords);

  /**
   * Tells whether this is a map, a record or a list of them, rather than a table that was given.
   */
  boolean isObject();
}
