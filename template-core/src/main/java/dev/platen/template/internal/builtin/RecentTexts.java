package dev.platen.template.internal.builtin;

import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Run;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of the last few long strings that one run has measured, indexed or sliced. Without
 * them, a loop over a string's bytes would encode the whole string at every turn.
 */
final class RecentTexts {
  private static final int LONG = 128;
  private static final int KEPT = 4;

  private final @Nullable String[] texts = new String[KEPT];
  private final byte[][] encoded = new byte[KEPT][];
  private int oldest;

  /** Returns an array that must not be changed. */
  static byte[] bytes(String text, Run run) {
    return text.length() < LONG
        ? ByteStrings.encode(text)
        : run.state(RecentTexts.class, RecentTexts::new).find(text);
  }

  static int length(String text, Run run) {
    return text.length() < LONG ? ByteStrings.length(text) : bytes(text, run).length;
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the contents would be as slow as encoding.
  private byte[] find(String text) {
    for (int i = 0; i < KEPT; i++) {
      if (texts[i] == text) {
        return encoded[i];
      }
    }
    byte[] bytes = ByteStrings.encode(text);
    texts[oldest] = text;
    encoded[oldest] = bytes;
    oldest = (oldest + 1) % KEPT;
    return bytes;
  }
}
