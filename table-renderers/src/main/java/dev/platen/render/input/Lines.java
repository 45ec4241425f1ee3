package dev.platen.render.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lines of a text with any line ends, counted, and without a byte-order mark. */
final class Lines {
  private final BufferedReader in;
  private long number;

  Lines(Reader in) {
    this.in = new BufferedReader(Objects.requireNonNull(in, "in"));
  }

  /** Returns the next line, or null at the end. */
  @Nullable String next() throws IOException {
    String line = in.readLine();
    if (line == null) {
      return null;
    }
    return ++number == 1 && line.startsWith("\ufeff") ? line.substring(1) : line;
  }

  /** Returns the next line that is not blank, or null at the end. */
  @Nullable String nextFilled() throws IOException {
    String line = next();
    while (line != null && line.isBlank()) {
      line = next();
    }
    return line;
  }

  /**
   * Takes lines until {@code most} are not blank or, unless it is patient, it would have to wait.
   */
  List<String> take(int most, boolean patient) throws IOException {
    List<String> lines = new ArrayList<>();
    int filled = 0;
    while (filled < most && (patient || filled == 0 || ready())) {
      String line = next();
      if (line == null) {
        break;
      }
      lines.add(line);
      filled += line.isBlank() ? 0 : 1;
    }
    return lines;
  }

  /** Returns the number of the line that was given last, counted from 1. */
  long number() {
    return number;
  }

  boolean ready() throws IOException {
    return in.ready();
  }
}
