package dev.platen.layout.internal.text;

import static dev.platen.layout.internal.text.CodePoints.CONJUNCT_EXTEND;
import static dev.platen.layout.internal.text.CodePoints.CONSONANT;
import static dev.platen.layout.internal.text.CodePoints.CONTROL;
import static dev.platen.layout.internal.text.CodePoints.EMOJI;
import static dev.platen.layout.internal.text.CodePoints.EMOJI_BY_DEFAULT;
import static dev.platen.layout.internal.text.CodePoints.EXTEND;
import static dev.platen.layout.internal.text.CodePoints.HANGUL_L;
import static dev.platen.layout.internal.text.CodePoints.HANGUL_LV;
import static dev.platen.layout.internal.text.CodePoints.HANGUL_LVT;
import static dev.platen.layout.internal.text.CodePoints.HANGUL_T;
import static dev.platen.layout.internal.text.CodePoints.HANGUL_V;
import static dev.platen.layout.internal.text.CodePoints.JOINER;
import static dev.platen.layout.internal.text.CodePoints.KIND;
import static dev.platen.layout.internal.text.CodePoints.LINKER;
import static dev.platen.layout.internal.text.CodePoints.PICTOGRAPH;
import static dev.platen.layout.internal.text.CodePoints.PREPEND;
import static dev.platen.layout.internal.text.CodePoints.REGIONAL;
import static dev.platen.layout.internal.text.CodePoints.SKIN_TONE;
import static dev.platen.layout.internal.text.CodePoints.SPACING_MARK;

/**
 * Scans extended grapheme clusters (Unicode's UAX 29) without allocating. A scan's result packs the
 * cluster's end and its width in a {@code long}. An escape sequence does not end a cluster.
 */
final class Clusters {
  private static final int TEXT_SELECTOR = 0xFE0E;
  private static final int EMOJI_SELECTOR = 0xFE0F;

  // Some rules look further back than the last code point. These flags remember what they need.
  private static final int NOTHING = 0;
  private static final int IN_PICTOGRAPH = 1;
  private static final int AFTER_PICTOGRAPH_JOINER = 2;
  private static final int AFTER_FIRST_REGIONAL = 4;
  private static final int AFTER_LINKER = 8;

  private Clusters() {}

  static long pack(int end, int width) {
    return (long) end << 32 | width;
  }

  static int end(long cluster) {
    return (int) (cluster >>> 32);
  }

  static int width(long cluster) {
    return (int) cluster;
  }

  /** Scans the cluster that starts at {@code start}. */
  static long scan(CharSequence text, int start, int limit) {
    int codePoint = Character.codePointAt(text, start);
    int first = CodePoints.properties(codePoint);
    int end = start + Character.charCount(codePoint);
    int width = CodePoints.width(first);
    if ((first & KIND) == CONTROL) {
      boolean crlf = codePoint == '\r' && end < limit && text.charAt(end) == '\n';
      return pack(crlf ? end + 1 : end, width);
    }
    int previous = first;
    int context = advance(NOTHING, first);
    for (int at = skipEscapes(text, end, limit); at < limit; at = skipEscapes(text, end, limit)) {
      codePoint = Character.codePointAt(text, at);
      int next = CodePoints.properties(codePoint);
      if (!joins(previous & KIND, next, context)) {
        break;
      }
      width = widen(width, first, codePoint, next);
      context = advance(context, next);
      previous = next;
      end = at + Character.charCount(codePoint);
    }
    return pack(end, width);
  }

  private static int skipEscapes(CharSequence text, int from, int limit) {
    int at = from;
    while (at < limit && text.charAt(at) == Escapes.ESC) {
      int end = Escapes.end(text, at, limit);
      if (end == at) {
        break;
      }
      at = end;
    }
    return at;
  }

  private static boolean joins(int previous, int next, int context) {
    boolean byKind =
        switch (next & KIND) {
          case EXTEND, JOINER, SPACING_MARK -> true;
          case PICTOGRAPH -> (context & AFTER_PICTOGRAPH_JOINER) != 0;
          case REGIONAL -> (context & AFTER_FIRST_REGIONAL) != 0;
          case HANGUL_L, HANGUL_LV, HANGUL_LVT -> previous == HANGUL_L;
          case HANGUL_V -> previous == HANGUL_L || previous == HANGUL_V || previous == HANGUL_LV;
          case HANGUL_T -> previous >= HANGUL_V;
          default -> (next & CONSONANT) != 0 && (context & AFTER_LINKER) != 0;
        };
    return byKind || (previous == PREPEND && (next & KIND) != CONTROL);
  }

  private static int advance(int context, int next) {
    int emoji =
        switch (next & KIND) {
          case PICTOGRAPH -> IN_PICTOGRAPH;
          case EXTEND -> context & IN_PICTOGRAPH;
          case JOINER -> (context & IN_PICTOGRAPH) != 0 ? AFTER_PICTOGRAPH_JOINER : NOTHING;
          case REGIONAL -> ~context & AFTER_FIRST_REGIONAL;
          default -> NOTHING;
        };
    if ((next & LINKER) != 0) {
      return emoji | AFTER_LINKER;
    }
    return (next & CONJUNCT_EXTEND) != 0 ? emoji | (context & AFTER_LINKER) : emoji;
  }

  /** An emoji, a flag or a Hangul syllable is one glyph. Elsewhere the code points add up. */
  private static int widen(int width, int first, int codePoint, int next) {
    int kind = first & KIND;
    if (codePoint == EMOJI_SELECTOR && (first & EMOJI) != 0) {
      return 2;
    }
    if (kind == PICTOGRAPH) {
      if (codePoint == TEXT_SELECTOR && (first & EMOJI_BY_DEFAULT) != 0) {
        return 1;
      }
      return (next & SKIN_TONE) != 0 ? 2 : width;
    }
    return kind == REGIONAL || kind == HANGUL_L ? width : width + CodePoints.width(next);
  }
}
