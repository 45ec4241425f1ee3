package dev.platen.render;

import dev.platen.layout.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Collects tab-separated lines, and prints them as a table at each flush. */
final class TabbedWriter extends Writer {
  private final Consumer<Table> printer;
  private final StringBuilder text = new StringBuilder();
  private boolean closed;

  private TabbedWriter(Consumer<Table> printer) {
    this.printer = printer;
  }

  /** Returns the JDK's type, so that {@link Terminal} is verified without loading this class. */
  static Writer printingTo(Consumer<Table> printer) {
    return new TabbedWriter(printer);
  }

  @Override
  public void write(char[] chars, int offset, int length) throws IOException {
    if (closed) {
      throw new IOException("the table writer is closed");
    }
    text.append(chars, offset, length);
  }

  @Override
  public void flush() throws IOException {
    if (text.isEmpty()) {
      return;
    }
    Table table = Table.ofTabSeparated(text).withFirstRowAsHeader();
    text.setLength(0);
    try {
      printer.accept(table);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    flush();
  }
}
