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
  /** How many rows settle the columns when the rest cannot be waited for. */
  public static final int FIRST_ROWS = 1000;

  /** A file is read twice for its types, and a pipe is sampled as far as memory and time allow. */
  public static final int ALL_ROWS = Integer.MAX_VALUE;

  public Pace(Listener listener, int sampleRows, Eagerness eager) {
    this(listener, sampleRows, eager, false);
  }

  /**
   * Which first values start a list at once. Any other waits for a second value, and is the whole
   * data if none comes.
   */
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
