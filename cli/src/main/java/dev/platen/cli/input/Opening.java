package dev.platen.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The first lines of an input, read to learn its kind.
 *
 * @param isWhole whether the input ends here
 * @param isPaused whether its writer had no more to give for now
 */
record Opening(String text, boolean isWhole, boolean isPaused) {
  private static final int LENGTH = 1 << 14;

  /** Room for a long first line, which tells JSON Lines from JSON only at its end. */
  private static final int LONGEST = 1 << 20;

  /**
   * Reads ahead and steps back. Unless it is patient, it makes do with the lines that are ready.
   */
  static Opening peek(BufferedReader in, boolean patient) throws IOException {
    in.mark(LONGEST + LENGTH + 1);
    StringBuilder text = new StringBuilder();
    char[] chunk = new char[LENGTH];
    int firstLineEnd = -1;
    int count = 0;
    boolean paused = false;
    while (count >= 0
        && !paused
        && text.length() < LONGEST
        && (firstLineEnd < 0 || text.length() < firstLineEnd + LENGTH)) {
      count = in.read(chunk);
      for (int i = 0; i < count && firstLineEnd < 0; i++) {
        firstLineEnd = chunk[i] == '\n' || chunk[i] == '\r' ? text.length() + i : -1;
      }
      text.append(chunk, 0, Math.max(count, 0));
      paused = count >= 0 && !patient && firstLineEnd >= 0 && !in.ready();
    }
    in.reset();
    return new Opening(text.toString(), count < 0, paused);
  }

  /** Returns the lines that are known to their end. */
  List<String> lines() {
    List<String> lines = Arrays.asList(text.replace('\r', '\n').split("\n", -1));
    return isWhole || lines.size() == 1 ? lines : lines.subList(0, lines.size() - 1);
  }
}
