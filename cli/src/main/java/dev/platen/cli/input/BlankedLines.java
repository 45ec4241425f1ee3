package dev.platen.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Text in which the lines of {@code --skip} and {@code --comment} are empty. Every reader passes
 * over empty lines, and the others keep their numbers for messages.
 */
final class BlankedLines extends Reader {
  private final BufferedReader in;
  private final @Nullable String comment;
  private int toSkip;
  private String line = "";
  private int position;

  BlankedLines(Reader in, int skip, @Nullable String comment) {
    this.in = new BufferedReader(in);
    this.comment = comment;
    toSkip = skip;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (toSkip == 0 && comment == null && position == line.length()) {
      return in.read(target, offset, length);
    }
    if (position == line.length() && !nextLine()) {
      return -1;
    }
    int count = Math.min(length, line.length() - position);
    line.getChars(position, position + count, target, offset);
    position += count;
    return count;
  }

  private boolean nextLine() throws IOException {
    String next = in.readLine();
    if (next == null) {
      return false;
    }
    boolean blanked = toSkip > 0 || (comment != null && next.startsWith(comment));
    toSkip = Math.max(0, toSkip - 1);
    line = blanked ? "\n" : next + "\n";
    position = 0;
    return true;
  }

  @Override
  public boolean ready() throws IOException {
    return position < line.length() || in.ready();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
