package dev.platen.render.internal.terminal;

import dev.platen.layout.Content;

/** A progress bar and its percentage. Both are full only when all is done. */
public record Bar(long done, long total, boolean unicode) implements Content {
  /** The filled part and the empty part. */
  public static final String GLYPHS = "█░";

  private static final String ASCII_GLYPHS = "#-";
  private static final int LONGEST = 20;
  private static final int SHORTEST = 5;
  private static final int LABEL_WIDTH = " 100%".length();

  @Override
  public String layOut(int width) {
    String glyphs = unicode ? GLYPHS : ASCII_GLYPHS;
    int length = Math.max(SHORTEST, Math.min(LONGEST, width - LABEL_WIDTH));
    int filled = share(length);
    String label = toString();
    return glyphs.substring(0, 1).repeat(filled)
        + glyphs.substring(1).repeat(length - filled)
        + " ".repeat(LABEL_WIDTH - label.length())
        + label;
  }

  @Override
  public String toString() {
    return share(100) + "%";
  }

  private int share(int whole) {
    return done >= total ? whole : Math.min(whole - 1, (int) ((double) done * whole / total));
  }
}
