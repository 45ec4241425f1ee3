package dev.platen.render.internal.pairs;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a line of logfmt into its pairs. What is malformed stays as it was written. */
public final class Logfmt {
  /** A key with its value, which is null where there is no equals sign. */
  public record Pair(String key, @Nullable String value, boolean quoted) {}

  private final String line;
  private int at;

  private Logfmt(String line) {
    this.line = line;
  }

  public static List<Pair> pairs(String line) {
    Logfmt scanner = new Logfmt(line);
    List<Pair> pairs = new ArrayList<>();
    while (scanner.skipSpaces()) {
      pairs.add(scanner.pair());
    }
    return pairs;
  }

  /** Counts the pairs that have a value. */
  public static int countValues(List<Pair> pairs) {
    int count = 0;
    for (Pair pair : pairs) {
      count += pair.value() == null ? 0 : 1;
    }
    return count;
  }

  private boolean skipSpaces() {
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length();
  }

  private Pair pair() {
    int from = at++;
    while (inWord() && line.charAt(at) != '=') {
      at++;
    }
    String key = line.substring(from, at);
    if (!inWord()) {
      return new Pair(key, null, false);
    }
    from = ++at;
    if (line.startsWith("\"", at)) {
      return new Pair(key, quoted(), true);
    }
    while (inWord()) {
      at++;
    }
    return new Pair(key, line.substring(from, at), false);
  }

  private boolean inWord() {
    return at < line.length() && line.charAt(at) > ' ';
  }

  /** A quote that is never closed, as in a line that was cut off, takes the rest of the line. */
  private String quoted() {
    int from = at++;
    StringBuilder text = new StringBuilder();
    while (at < line.length()) {
      char c = line.charAt(at++);
      if (c == '"' && !inWord()) {
        return text.toString();
      }
      text.append(c == '\\' && at < line.length() ? escaped() : c);
    }
    return line.substring(from);
  }

  private char escaped() {
    int brief = "nrt\"\\".indexOf(line.charAt(at));
    if (brief >= 0) {
      at++;
      return "\n\r\t\"\\".charAt(brief);
    }
    boolean code = line.charAt(at) == 'u' && at + 5 <= line.length();
    for (int i = 1; code && i <= 4; i++) {
      code = HexFormat.isHexDigit(line.charAt(at + i));
    }
    if (!code) {
      return '\\';
    }
    at += 5;
    return (char) HexFormat.fromHexDigits(line, at - 4, at);
  }
}
