package dev.platen.render.internal.terminal;

import dev.platen.layout.Content;

/** The spinner of one live table, which turns it and learns from it whether a frame shows it. */
public final class Spinner implements Content {
  public static final String GLYPHS = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

  private static final String ASCII_GLYPHS = "|/-\\";

  private final String glyphs;
  private volatile int position;
  private volatile boolean running;
  private volatile boolean shown;

  public Spinner(boolean unicode, boolean running) {
    this.glyphs = unicode ? GLYPHS : ASCII_GLYPHS;
    this.running = running;
  }

  public void startFrame() {
    shown = false;
  }

  /** Tells whether it was drawn since the frame started. */
  public boolean isShown() {
    return shown;
  }

  public synchronized void turn() {
    position = (position + 1) % glyphs.length();
  }

  public void stop() {
    running = false;
  }

  @Override
  public String layOut(int width) {
    return toString();
  }

  @Override
  public String toString() {
    if (!running) {
      return "";
    }
    shown = true;
    return String.valueOf(glyphs.charAt(position));
  }
}
