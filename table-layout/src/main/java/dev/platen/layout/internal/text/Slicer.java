package dev.platen.layout.internal.text;

import org.jspecify.annotations.Nullable;

/**
 * Cuts pieces out of a line, from left to right. Each opens and closes its own colours, links and
 * changes of direction.
 */
final class Slicer {
  private final String text;
  private final String plain;
  private final @Nullable Ink ink;
  private final Directions directions = new Directions();
  private int at;
  private int plainAt;

  Slicer(String text) {
    this.text = text;
    this.plain = Escapes.strip(text);
    this.ink = plain.length() == text.length() && !Directions.anyIn(plain) ? null : new Ink();
  }

  /** The line without escape sequences, which the indices of a slice refer to. */
  String plain() {
    return plain;
  }

  String slice(int from, int to) {
    if (ink == null || from == to) {
      return plain.substring(from, to);
    }
    advance(ink, from);
    followSequences(ink);
    StringBuilder piece = new StringBuilder(to - from + 16);
    ink.open(piece);
    directions.open(piece);
    int start = at;
    advance(ink, to);
    if (to == plain.length()) {
      followSequences(ink);
    }
    piece.append(text, start, at);
    directions.close(piece);
    ink.close(piece);
    return piece.toString();
  }

  private void advance(Ink state, int target) {
    for (; plainAt < target; plainAt++, at++) {
      followSequences(state);
      directions.apply(text.charAt(at));
    }
  }

  private void followSequences(Ink state) {
    for (int end; (end = Escapes.end(text, at, text.length())) > at; at = end) {
      state.apply(text, at, end);
    }
  }
}
