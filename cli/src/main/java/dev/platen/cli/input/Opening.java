package dev.platen.cli.input;

import dev.platen.render.input.InputException;
import dev.platen.render.input.InputKind;
import dev.platen.render.internal.signs.DelimiterSigns;
import dev.platen.render.internal.signs.WholeLines;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of an input, read to learn its kind.
 *
 * @param isWhole whether the input ends here
 */
record Opening(String text, boolean isWhole) {
  private static final int LENGTH = 1 << 14;

  /** Room for a long first line, which tells JSON Lines from JSON only at its end. */
  private static final int LONGEST = 1 << 20;

  /**
   * Reads ahead and steps back. Unless it is patient, it makes do with the lines that are ready.
   *
   * @param skipped how many empty lines stand for those of {@code --skip}
   */
  static Opening peek(BufferedReader in, boolean patient, int skipped) throws IOException {
    in.mark((int) Math.min(Integer.MAX_VALUE, LONGEST + LENGTH + 1L + skipped));
    long unused = in.skip(skipped);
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
      paused = count >= 0 && !patient && firstLineEnd >= 0 && !in.ready() && !isUndecided(text);
    }
    in.reset();
    return new Opening(text.toString(), count < 0);
  }

  /** A list on one line is a document if nothing follows, and else a row. Only time tells. */
  private static boolean isUndecided(StringBuilder text) {
    String bare = text.toString().strip();
    return bare.isEmpty() || (bare.startsWith("[") && bare.endsWith("]") && bare.indexOf('\n') < 0);
  }

  InputKind kind(String fileName, @Nullable String comment) throws InputException {
    InputKind kind = InputKind.detect(fileName, without(comment), isWhole);
    if (!isNamedCsv(fileName) && text.stripLeading().startsWith("```")) {
      String reason = "this is a Markdown code fence; remove it and the one at the end";
      throw InputException.of(InputException.Kind.MALFORMED, 1, reason);
    }
    return kind;
  }

  /** Tells whether text that only its content shows to be CSV could as well be words. */
  boolean mayBeWords(String fileName, @Nullable String comment) {
    return !isNamedCsv(fileName)
        && DelimiterSigns.mayBeInsideWords(WholeLines.of(without(comment), isWhole));
  }

  private static boolean isNamedCsv(String fileName) {
    return InputKind.detect(fileName, "", true) == InputKind.CSV;
  }

  private String without(@Nullable String comment) {
    if (comment == null) {
      return text;
    }
    StringJoiner kept = new StringJoiner("\n");
    for (String line : text.split("\r\n|\r|\n", -1)) {
      if (!line.startsWith(comment)) {
        kept.add(line);
      }
    }
    return kept.toString();
  }
}
