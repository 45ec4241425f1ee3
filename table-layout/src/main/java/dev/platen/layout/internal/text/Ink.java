package dev.platen.layout.internal.text;

import org.jspecify.annotations.Nullable;

/** Follows the colours, attributes and link that escape sequences have left open. */
final class Ink {
  // A new line repeats the open sequences as they were written. Past this length, one sequence
  // that sets the same colours takes their place.
  private static final int LONGEST_REPLAY = 96;

  private final StringBuilder replay = new StringBuilder();
  private int attributes;
  private int foreground = Pen.NO_COLOR;
  private int background = Pen.NO_COLOR;
  private boolean unknownCodes;
  private String linkOpening = "";
  private @Nullable String link;

  /** Takes in a whole sequence. One that is neither a style nor a link changes nothing. */
  void apply(String text, int start, int end) {
    if (Escapes.isStyle(text, start, end)) {
      applyStyle(text, start, end);
    } else if (Escapes.isLink(text, start, end)) {
      String target = Escapes.linkTarget(text, start, end);
      link = target.isEmpty() ? null : target;
      linkOpening = target.isEmpty() ? "" : text.substring(start, end);
    }
  }

  Pen pen() {
    return new Pen(attributes, foreground, background, link);
  }

  /** Appends the sequences that turn the open colours and link on. */
  void open(StringBuilder out) {
    out.append(replay).append(linkOpening);
  }

  /** Appends the sequences that turn the open colours and link off. */
  void close(StringBuilder out) {
    if (link != null) {
      out.append(Escapes.LINK_CLOSE);
    }
    if (isStyled()) {
      out.append(Escapes.RESET);
    }
  }

  private boolean isStyled() {
    return attributes != 0
        || foreground != Pen.NO_COLOR
        || background != Pen.NO_COLOR
        || unknownCodes;
  }

  private void applyStyle(String text, int start, int end) {
    SgrReader reader = new SgrReader(text, start, end);
    while (reader.next()) {
      applyCode(reader.code(), reader.color());
    }
    if (!isStyled()) {
      replay.setLength(0);
    } else if (replay.length() + end - start <= LONGEST_REPLAY) {
      replay.append(text, start, end);
    } else {
      replay.setLength(0);
      pen().appendStyle(Palette.TRUE_COLOR, replay);
    }
  }

  private void applyCode(int code, int color) {
    switch (code) {
      case 0 -> reset();
      case 1, 2, 3, 4, 5, 7, 8, 9 -> attributes |= 1 << code;
      case 6 -> attributes |= Pen.BLINK;
      case 21 -> attributes |= Pen.UNDERLINE;
      case 22 -> attributes &= ~(Pen.BOLD | Pen.DIM);
      case 23, 24, 25, 27, 28, 29 -> attributes &= ~(1 << (code - 20));
      case 30, 31, 32, 33, 34, 35, 36, 37 -> foreground = code - 30;
      case 40, 41, 42, 43, 44, 45, 46, 47 -> background = code - 40;
      case 90, 91, 92, 93, 94, 95, 96, 97 -> foreground = code - 90 + 8;
      case 100, 101, 102, 103, 104, 105, 106, 107 -> background = code - 100 + 8;
      case SgrReader.FOREGROUND, 39 -> foreground = color;
      case SgrReader.BACKGROUND, 49 -> background = color;
      default -> unknownCodes = true;
    }
    // Terminals read a malformed colour in different ways, so only a reset is sure to end it.
    unknownCodes |=
        (code == SgrReader.FOREGROUND || code == SgrReader.BACKGROUND) && color == Pen.NO_COLOR;
  }

  private void reset() {
    attributes = 0;
    foreground = Pen.NO_COLOR;
    background = Pen.NO_COLOR;
    unknownCodes = false;
    replay.setLength(0);
  }
}
