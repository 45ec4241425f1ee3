package dev.platen.layout.internal.sort;

import java.text.Normalizer;
import java.util.Locale;

/** The order in which {@code pod-9} comes before {@code pod-10}, and case and accents are aside. */
final class NaturalText {
  private NaturalText() {}

  /** Returns a key that orders as strings do. A run of digits is led by its length. */
  static String key(String text) {
    String folded = fold(text);
    StringBuilder key = new StringBuilder(folded.length() + 4);
    for (int at = 0; at < folded.length(); ) {
      int end = at;
      while (end < folded.length() && folded.charAt(end) >= '0' && folded.charAt(end) <= '9') {
        end++;
      }
      if (end == at) {
        key.append(folded.charAt(at++));
        continue;
      }
      while (at < end && folded.charAt(at) == '0') {
        at++;
      }
      key.append('0').append((char) ((end - at) >>> 16)).append((char) (end - at));
      key.append(folded, at, end);
      at = end;
    }
    return key.toString();
  }

  private static String fold(String text) {
    // Upper case comes first, since it spells ß as SS.
    String lower =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder(lower.length());
    for (int at = 0; at < lower.length(); at++) {
      char c = lower.charAt(at);
      // Unicode does not take these letters apart.
      switch (c) {
        case 'ø' -> folded.append('o');
        case 'ł' -> folded.append('l');
        case 'đ' -> folded.append('d');
        case 'æ' -> folded.append("ae");
        case 'œ' -> folded.append("oe");
        default -> {
          if (!isAccent(c)) {
            folded.append(c);
          }
        }
      }
    }
    return folded.toString();
  }

  /** Other combining marks, such as Thai vowels, are letters in their scripts. */
  private static boolean isAccent(char c) {
    return c >= 0x300 && c <= 0x36F;
  }
}
