package dev.platen.cli.print;

import dev.platen.cli.data.Data;
import dev.platen.cli.input.Source;
import dev.platen.cli.shape.Shaped;
import dev.platen.cli.shape.Shaping;
import dev.platen.cli.shape.StreamHead;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Table;
import java.io.Flushable;
import java.io.IOException;
import java.util.Iterator;

/** A printer that can take its rows one by one. */
interface RowPrinter extends Printer, Flushable {
  /** Tells whether this run's format and options let it print rows as they come. */
  boolean streams();

  /**
   * Tells whether all the records must be read before the first is printed.
   *
   * @param keysMayGrow whether later records may bring keys that the sample lacks
   */
  boolean needsAll(Data.Items sample, boolean keysMayGrow);

  /** Prints the first rows, and returns the writer for the rest. */
  RowWriter open(Table head);

  /** Returns the first rows in the form that {@link #open} takes. */
  StreamHead head(Shaped first);

  /** Tells whether one object prints just as a list of that one object does. */
  boolean printsOneAsList();

  /**
   * Prints items without making them rows of a table, if it can.
   *
   * @return false if it took none of them
   */
  boolean printAsTheyAre(Iterator<?> items, boolean haveKeys, Shaping shaping);

  @Override
  default boolean stream(Source source, Shaping shaping, boolean asked) throws IOException {
    boolean streams = streams() && shaping.streams();
    if (streams) {
      new Streaming(source, shaping, this, asked).run();
    }
    return streams;
  }
}
