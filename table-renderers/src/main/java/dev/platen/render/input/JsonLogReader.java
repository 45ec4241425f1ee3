package dev.platen.render.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON Lines among which there are other lines, such as a banner or a stack trace. One thread
 * uses it, and it does not close its source.
 *
 * <p>A line that is one JSON object or array gives a {@code Map} or a {@code List}, as from {@link
 * JsonReader#openAsWritten}. Any other line gives its text as a {@code String}.
 */
public final class JsonLogReader {
  private final Lines lines;
  private @Nullable String ahead;

  private JsonLogReader(Reader in) {
    lines = new Lines(in);
  }

  /** Starts to read a text. */
  public static JsonLogReader open(Reader in) {
    return new JsonLogReader(in);
  }

  /**
   * Tells whether another line follows that is not blank.
   *
   * @throws IOException if reading fails
   */
  public boolean hasNext() throws IOException {
    if (ahead == null) {
      ahead = lines.nextFilled();
    }
    return ahead != null;
  }

  /**
   * Returns the next line's value.
   *
   * @throws NoSuchElementException if there is none
   */
  public Object next() throws IOException {
    String line = hasNext() ? ahead : null;
    if (line == null) {
      throw new NoSuchElementException("no more lines");
    }
    ahead = null;
    String bare = line.strip();
    if (!bare.startsWith("{") && !bare.startsWith("[")) {
      return line;
    }
    try {
      JsonReader json = JsonReader.openKeepingZeros(new StringReader(bare));
      Object value = json.next();
      return value == null || json.hasNext() ? line : value;
    } catch (InputException notJson) {
      return line;
    }
  }

  /** Returns the line that has been reached, counted from 1. */
  public long line() {
    return lines.number();
  }
}
