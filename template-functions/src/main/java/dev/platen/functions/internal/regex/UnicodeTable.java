package dev.platen.functions.internal.regex;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Unicode's categories and scripts, in the version that Go has, whichever JDK runs. A line of the
 * resource holds a class's names, its characters and, if they differ, those that it matches when
 * case is ignored. UnicodeTableTest generates it.
 */
final class UnicodeTable {
  private static final Map<String, String[]> LINES = load();

  /** At most two sets for each line. */
  private static final Map<String, CharacterSet> PARSED = new ConcurrentHashMap<>();

  private UnicodeTable() {}

  /** Returns the class of this name, or null. As in Go, case, spaces, - and _ do not count. */
  static @Nullable CharacterSet find(String name, boolean ignoringCase) {
    String[] fields = LINES.get(loose(name));
    return fields == null
        ? null
        : PARSED.computeIfAbsent(fields[ignoringCase ? fields.length - 1 : 1], CharacterSet::parse);
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "").replace("_", "");
  }

  private static Map<String, String[]> load() {
    try (InputStream in = UnicodeTable.class.getResourceAsStream("unicode-classes.txt")) {
      Map<String, String[]> lines = new HashMap<>();
      for (String line : new String(requireNonNull(in).readAllBytes(), US_ASCII).lines().toList()) {
        if (!line.startsWith("#")) {
          String[] fields = line.split(";", -1);
          for (String name : fields[0].split(" ", -1)) {
            lines.put(loose(name), fields);
          }
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
