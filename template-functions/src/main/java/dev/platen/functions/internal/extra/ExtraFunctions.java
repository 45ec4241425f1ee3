package dev.platen.functions.internal.extra;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.gh.GhFunctions;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The functions that only Platen's own dialect has. */
public final class ExtraFunctions {
  /** What setting zlib up counts as, and what each character does. */
  private static final int ZLIB_STATE = 2_048;

  private static final int DEFLATING = 8;

  private ExtraFunctions() {}

  @TemplateFunction(
      help = "Compresses text with gzip. The result is bytes, for b64enc or a file.",
      example = "{{gzip \"Dear Io\" | b64enc | trunc 4}}",
      result = "H4sI")
  public static String gzip(Values values, String text) {
    Cost.units(values, ZLIB_STATE + (long) text.length() * DEFLATING);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(ByteStrings.encode(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return ByteStrings.decode(packed.toByteArray());
  }

  @TemplateFunction(
      help =
          "Gives a key's value in each dict that has it, as sprig does; or, given one list, in each of its elements, as gh does.",
      example =
          "{{pluck \"id\" (dict \"id\" 7) (dict)}} {{pluck \"id\" (list (dict \"id\" 7) (dict \"id\" 9))}}",
      result = "[7] [7 9]")
  public static List<@Nullable Object> pluck(
      Values values, String key, @Nullable Object... sources) {
    if (sources.length == 1 && Kind.of(sources[0]) == Kind.LIST) {
      return GhFunctions.pluck(values, key, values.asList(sources[0]));
    }
    List<@Nullable Object> found = new ArrayList<>();
    for (int i = 0; i < sources.length; i++) {
      if (Kind.of(sources[i]) != Kind.NIL && !values.hasFields(sources[i])) {
        throw new IllegalArgumentException(
            "argument "
                + (i + 2)
                + " must be a dict, or the only list, not "
                + values.typeName(sources[i]));
      }
      Map<String, @Nullable Object> dict = values.asMap(sources[i]);
      Object value = dict.isEmpty() ? null : values.field(sources[i], key);
      if (value != null || dict.containsKey(key)) {
        found.add(value);
      }
    }
    return found;
  }
}
