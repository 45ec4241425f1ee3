package dev.platen.render.input;

import dev.platen.render.internal.pairs.Logfmt;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines such as {@code level=info msg="server up" ms=12}, one after another. One thread uses
 * it, and it does not close its source.
 *
 * <p>A plain decimal without quotes is a number that keeps its digits, a key without {@code =} is
 * true, and other values are text. A key that comes again gets {@code _2}, {@code _3} and so on. A
 * line without any pair, such as one of a stack trace, is kept whole under the key {@code text}.
 */
public final class LogfmtReader {
  private final Lines lines;
  private @Nullable String ahead;

  private LogfmtReader(Reader in) {
    lines = new Lines(in);
  }

  /** Starts to read a text. */
  public static LogfmtReader open(Reader in) {
    return new LogfmtReader(in);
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
   * Returns the next line's values, in their order.
   *
   * @throws NoSuchElementException if there is none
   */
  public Map<String, Object> next() throws IOException {
    String line = hasNext() ? ahead : null;
    if (line == null) {
      throw new NoSuchElementException("no more lines");
    }
    ahead = null;
    List<Logfmt.Pair> pairs = Logfmt.pairs(line);
    Map<String, Object> record = new LinkedHashMap<>();
    if (Logfmt.countValues(pairs) == 0) {
      record.put("text", line.strip());
      return record;
    }
    List<String> names = new ArrayList<>();
    for (Logfmt.Pair pair : pairs) {
      names.add(pair.key());
    }
    List<String> keys = RecordKeys.of(names, names.size());
    for (int i = 0; i < keys.size(); i++) {
      record.put(keys.get(i), value(pairs.get(i)));
    }
    return record;
  }

  private static Object value(Logfmt.Pair pair) {
    String text = pair.value();
    if (text == null) {
      return true;
    }
    return pair.quoted() ? text : Numerals.numberOrText(text);
  }
}
