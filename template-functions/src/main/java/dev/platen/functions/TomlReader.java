package dev.platen.functions;

import dev.platen.functions.internal.toml.TomlData;
import dev.platen.render.input.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Map;

/**
 * Reads TOML. It needs the optional {@code tools.jackson.dataformat:jackson-dataformat-toml}.
 *
 * <p>A table becomes a mutable {@code Map} in its written order, and an array a {@code List}.
 * Numbers are as from {@link dev.platen.render.input.JsonReader#openAsWritten}. Dates and times
 * stay text, so a local time gets no date or zone that the file lacks.
 */
public final class TomlReader {
  private TomlReader() {}

  /**
   * Reads text to its end, and does not close the reader.
   *
   * @throws InputException if it is not TOML, or nests deeper than 500
   */
  public static Map<String, Object> read(Reader in) throws IOException {
    StringWriter text = new StringWriter();
    in.transferTo(text);
    return TomlData.read(text.toString());
  }
}
