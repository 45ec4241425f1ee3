package dev.platen.functions.internal.format;

import dev.platen.render.Terminal;
import java.io.IOException;

/** Prints records in the way that one format spec asks for. */
public interface Printer {
  void print(Records records, Choices choices, Terminal out) throws IOException;

  /** Tells whether each record is written before the next is read. */
  default boolean streams() {
    return false;
  }

  /**
   * Checks the spec's field names against a class, as far as that needs no record.
   *
   * @throws IllegalArgumentException if one is certain to be missing
   */
  default void checkFields(Class<?> recordType) {}

  /** Tells whether the spec leaves the choice of columns to the user. */
  default boolean takesColumns() {
    return false;
  }

  /** Tells whether the author's message stands in for an empty list. */
  default boolean isForPeople() {
    return false;
  }
}
