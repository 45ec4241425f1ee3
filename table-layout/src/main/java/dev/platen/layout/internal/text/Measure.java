package dev.platen.layout.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Counts the terminal cells that text takes. Escape sequences and controls take none. */
public final class Measure {
  public static final Measure NARROW = new Measure(false, null);
  public static final Measure AMBIGUOUS_WIDE = new Measure(true, null);

  private final boolean ambiguousWide;
  private final @Nullable ToIntFunction<String> custom;

  private Measure(boolean ambiguousWide, @Nullable ToIntFunction<String> custom) {
    this.ambiguousWide = ambiguousWide;
    this.custom = custom;
  }

  /** Returns a measure that asks the function for the width of each cluster. */
  public static Measure using(ToIntFunction<String> clusterWidth) {
    return new Measure(false, clusterWidth);
  }

  /** Returns the width of printable ASCII, which needs no cleaning, or -1 for any other text. */
  public int plainWidth(String text) {
    int length = text.length();
    for (int at = 0; at < length; at++) {
      if ((char) (text.charAt(at) - ' ') > '~' - ' ') {
        return -1;
      }
    }
    return custom == null ? length : -1;
  }

  /** Returns -1 also for text with a space at either end. */
  public int trimmedPlainWidth(String text) {
    int width = plainWidth(text);
    return width > 0 && (text.charAt(0) == ' ' || text.charAt(width - 1) == ' ') ? -1 : width;
  }

  /** Tells whether even ASCII may have other widths. */
  public boolean isCustom() {
    return custom != null;
  }

  /** Returns the width of a character that stands by itself, as a glyph of a border does. */
  public int width(char c) {
    if (custom == null && isPrintable(c)) {
      return 1;
    }
    int properties = CodePoints.properties(c);
    return custom == null && !ambiguousWide && CodePoints.standsAlone(properties)
        ? CodePoints.width(properties)
        : width(String.valueOf(c));
  }

  public int width(CharSequence text) {
    return width(text, 0, text.length());
  }

  int width(CharSequence text, int from, int limit) {
    int width = 0;
    int at = from;
    // The last character counted by itself, as long as a combining mark could still join it.
    int base = -1;
    int baseWidth = 0;
    while (at < limit) {
      char c = text.charAt(at);
      int end;
      if (custom == null && isPrintable(c)) {
        end = printableEnd(text, at + 1, limit);
        width += end - at;
        base = end - 1;
        baseWidth = 1;
      } else if (c != Escapes.ESC || (end = Escapes.end(text, at, limit)) == at) {
        int codePoint = Character.isSurrogate(c) ? Character.codePointAt(text, at) : c;
        int properties = CodePoints.properties(codePoint);
        if (custom == null && !ambiguousWide && CodePoints.standsAlone(properties)) {
          base = at;
          baseWidth = CodePoints.width(properties);
          width += baseWidth;
          end = at + Character.charCount(codePoint);
        } else {
          long cluster = cluster(text, base < 0 ? at : base, limit);
          width += Clusters.width(cluster) - (base < 0 ? 0 : baseWidth);
          end = Math.max(at, Clusters.end(cluster));
          base = -1;
        }
      }
      at = end;
    }
    return width;
  }

  /** Returns the width of the widest cluster, below which the text cannot be wrapped. */
  public int widestCluster(String text) {
    String plain = Escapes.strip(text);
    int widest = 0;
    for (int at = 0; at < plain.length(); ) {
      long cluster = next(plain, at);
      widest = Math.max(widest, Clusters.width(cluster));
      at = Clusters.end(cluster);
    }
    return widest;
  }

  /** Splits text into its clusters. */
  public List<String> clusters(String plain) {
    List<String> clusters = new ArrayList<>();
    for (int at = 0; at < plain.length(); ) {
      int end = Clusters.end(next(plain, at));
      clusters.add(plain.substring(at, end));
      at = end;
    }
    return clusters;
  }

  /** Scans one cluster of text that holds no escape sequence, in the packing of Clusters. */
  long next(String plain, int at) {
    int after = at + 1;
    if (custom == null
        && isPrintable(plain.charAt(at))
        && (after == plain.length() || plain.charAt(after) < 0x300)) {
      return Clusters.pack(after, 1);
    }
    return cluster(plain, at, plain.length());
  }

  private long cluster(CharSequence text, int start, int limit) {
    long cluster = Clusters.scan(text, start, limit);
    int end = Clusters.end(cluster);
    if (custom != null && !Escapes.isControl(text.charAt(start))) {
      String glyph = Escapes.strip(text.subSequence(start, end).toString());
      return Clusters.pack(end, Math.max(0, custom.applyAsInt(glyph)));
    }
    if (ambiguousWide
        && Clusters.width(cluster) == 1
        && CodePoints.isAmbiguous(Character.codePointAt(text, start))) {
      return Clusters.pack(end, 2);
    }
    return cluster;
  }

  private static int printableEnd(CharSequence text, int from, int limit) {
    int at = from;
    while (at < limit && isPrintable(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isPrintable(char c) {
    return c >= ' ' && c <= '~';
  }
}
