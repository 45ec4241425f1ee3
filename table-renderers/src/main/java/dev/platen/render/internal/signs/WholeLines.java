package dev.platen.render.internal.signs;

import java.util.List;

/** Splits the start of an input into the lines that signs are read from. */
public final class WholeLines {
  private WholeLines() {}

  /**
   * Returns the lines, without a last one that may be cut off. {@code String.lines} would set up
   * streams and lambdas, which takes a new JVM ten milliseconds.
   *
   * @param whole whether the input ends with this text
   */
  public static List<String> of(String text, boolean whole) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    List<String> lines = List.of(plain.split("\n", -1));
    boolean dropsLast = lines.size() > 1 && (!whole || plain.endsWith("\n"));
    return dropsLast ? lines.subList(0, lines.size() - 1) : lines;
  }
}
