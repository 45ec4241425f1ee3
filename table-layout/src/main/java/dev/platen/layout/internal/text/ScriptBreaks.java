package dev.platen.layout.internal.text;

import dev.platen.layout.internal.locale.LineBreaks;
import java.util.BitSet;

/** Finds where a run without spaces may break: between Thai words, never before "。". */
final class ScriptBreaks {
  // Only one line and a little more is looked at, which keeps a very long run linear.
  private static final int LOOKAHEAD = 32;

  private final LineBreaks lineBreaks = new LineBreaks();

  /**
   * Returns the last allowed break up to {@code cut}, with the width before it, in the packing of
   * {@link Clusters}. Where there is none, the end is {@code start}.
   */
  long lastBreak(String plain, int start, int cut, Measure measure) {
    BitSet breaks =
        lineBreaks.in(plain.substring(start, Math.min(plain.length(), cut + LOOKAHEAD)));
    long last = Clusters.pack(start, 0);
    int width = 0;
    for (int at = start; at < cut; ) {
      long cluster = measure.next(plain, at);
      at = Clusters.end(cluster);
      width += Clusters.width(cluster);
      if (breaks.get(at - start)) {
        last = Clusters.pack(at, width);
      }
    }
    return last;
  }
}
