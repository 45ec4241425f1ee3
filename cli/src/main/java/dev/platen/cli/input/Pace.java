package dev.platen.cli.input;

import java.io.IOException;

/**
 * How an input is streamed.
 *
 * @param listener is told when a pipe's writer pauses
 * @param sampleRows how many rows settle the types of delimited columns, or {@link #ALL_ROWS}
 * @param eager which first values count as items of a list before a second is seen
 * @param takesView whether a table whose rows stay in their file is as good as a stream
 */
public record Pace(Listener listener, int sampleRows, Eagerness eager, boolean takesView) {
  public Pace(Listener listener, int sampleRows, Eagerness eager) {
    this(listener, sampleRows, eager, false);
  }

  /** A file is read twice for its types, and a pipe is sampled as far as memory and time allow. */
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  /** A first value that is not taken at once stands alone if no second one follows. */
  public enum Eagerness {
    NONE,
    OBJECTS,
    ALL
  }

  /** Told before a read that may have to wait. */
  public interface Listener {
    void paused() throws IOException;
  }
}
