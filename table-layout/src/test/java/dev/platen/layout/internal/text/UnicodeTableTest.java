package dev.platen.layout.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Compares the table with ICU, or writes it anew under {@code -Dplaten.regenerate=true}. */
class UnicodeTableTest {
  private static final Path SOURCE =
      Path.of("src/main/java/dev/platen/layout/internal/text/UnicodeTable.java");
  private static final int RUNS_PER_LINE = 7;
  private static final int ALL_PROPERTIES = 0x7FFF;

  @Test
  void everyCodePointAgreesWithIcu() throws IOException {
    if (Boolean.getBoolean("platen.regenerate")) {
      Files.writeString(SOURCE, source());
      return;
    }
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int codePoint = c;
      assertEquals(
          IcuProperties.of(c),
          CodePoints.properties(c) & ALL_PROPERTIES,
          () -> Integer.toHexString(codePoint) + " differs; run with -Dplaten.regenerate=true");
    }
  }

  private static String source() {
    List<String> runs = runs();
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < runs.size(); at += RUNS_PER_LINE) {
      List<String> line = runs.subList(at, Math.min(runs.size(), at + RUNS_PER_LINE));
      lines.add("      " + String.join(" ", line));
    }
    VersionInfo unicode = UCharacter.getUnicodeVersion();
    return String.format(
        Locale.ROOT,
        """
        package dev.platen.layout.internal.text;

        /** The facts of Unicode %d.%d, which UnicodeTableTest generates from ICU4J. Do not edit. */
        final class UnicodeTable {
          /** Runs of code points that are alike: the first one, and its {@link CodePoints} bits. */
          static final String RUNS =
              \"""
        %s
              \""";

          private UnicodeTable() {}
        }
        """,
        unicode.getMajor(),
        unicode.getMinor(),
        String.join("\n", lines));
  }

  private static List<String> runs() {
    List<String> runs = new ArrayList<>();
    int previous = -1;
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      int properties = IcuProperties.of(c);
      if ((properties & CodePoints.KIND) == CodePoints.HANGUL_LVT) {
        properties = (properties & ~CodePoints.KIND) | CodePoints.HANGUL_LV;
      }
      if (properties != previous) {
        runs.add(String.format(Locale.ROOT, "%06X:%04X", c, properties));
      }
      previous = properties;
    }
    return runs;
  }
}
