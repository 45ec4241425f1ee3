package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import java.io.IOException;

/** Splits text into records, one at a time. */
interface RecordScanner {
  /** Reads the next record, blank ones too, and returns false at the end. */
  boolean next() throws IOException;

  /**
   * Reads the next record if it is at hand and plain, and otherwise leaves it for {@link #next}. A
   * loop over this alone is compiled much sooner than one over all that a scanner can do.
   */
  default boolean nextIfPlain() {
    return false;
  }

  /** Returns the builder whose open row is the record. {@link #next} drops a row left open. */
  BlockBuilder fields();

  /** Returns the line on which that record starts, counted from 1. */
  long line();

  /** Tells whether that record holds nothing. */
  boolean isBlank();

  /** Tells whether the layout shows that another table starts with that record. */
  default boolean startsAnotherTable() {
    return false;
  }

  /** Tells whether more can be read without waiting. */
  boolean ready() throws IOException;
}
