package dev.platen.render.internal.output;

import dev.platen.layout.RowWriter;

/** What all row writers share: a table is finished once, and takes no rows after that. */
public abstract class OpenTable implements RowWriter {
  private boolean closed;

  /** Writes what follows the last row. */
  protected abstract void finish();

  @Override
  public final void close() {
    if (!closed) {
      closed = true;
      finish();
    }
  }

  protected final void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the table is closed");
    }
  }
}
