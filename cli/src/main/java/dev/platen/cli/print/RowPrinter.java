package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Source;
import dev.platen.cli.shape.Shaping;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import java.io.Flushable;
import java.io.IOException;

/** A printer that can take its rows one by one. */
interface RowPrinter extends Printer, Flushable {
  /** Tells whether it is to do so in this run. */
  boolean streams();

  /** Tells whether records that start like this sample are printed right only all together. */
  boolean needsAll(Data sample, boolean keysMayGrow);

  /** Prints the first rows, and returns the writer for the rest. */
  RowWriter open(Table head);

  /** Tells whether it prints items as they are, without making them rows of a table. */
  boolean takesItems();

  @Override
  default boolean stream(Source source, Shaping shaping, boolean asked) throws IOException {
    boolean streams = streams() && shaping.streams();
    if (streams) {
      new Streaming(source, shaping, this, asked).run();
    }
    return streams;
  }
}
