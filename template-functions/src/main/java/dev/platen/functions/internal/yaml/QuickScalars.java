package dev.platen.functions.internal.yaml;

import static dev.platen.functions.internal.yaml.QuickCursor.END;
import static dev.platen.functions.internal.yaml.QuickCursor.isBlank;
import static dev.platen.functions.internal.yaml.QuickCursor.require;

import java.util.HexFormat;

/** Reads the text of scalars for {@link QuickReader}. */
final class QuickScalars {
  private static final String INDICATORS = "?:,[]{}#&*!|>'\"%@`\t";

  private final QuickCursor in;

  QuickScalars(QuickCursor in) {
    this.in = in;
  }

  boolean startsPlain() {
    char first = in.peek();
    if (first >= 'a' && first <= 'z') {
      return true;
    }
    return first == '-'
        ? !isBlank(in.charAt(in.at + 1))
        : !isBlank(first) && INDICATORS.indexOf(first) < 0;
  }

  /** Reads unquoted text up to the line's end, a comment, or the colon of a key. */
  String plainLine() {
    int start = in.at;
    int end = start;
    int at = start;
    for (char c = in.charAt(at); c != '\n' && c != END; c = in.charAt(++at)) {
      if (c == ' ') {
        continue;
      } else if (c == ':' ? isBlank(in.charAt(at + 1)) : c == '#' && end < at) {
        break;
      }
      require(c != '\t');
      end = at + 1;
    }
    in.at = at;
    return in.text.substring(start, end);
  }

  /** Reads unquoted text that goes on in the lines that are indented more than its parent. */
  String plain(int parentIndent) {
    String first = plainLine();
    StringBuilder joined = null;
    while (in.peek() == '\n') {
      int end = in.at;
      int lineStart = in.lineStart;
      int breaks = skipBreaks();
      if (in.column() <= parentIndent || in.peek() == '#' || in.peek() == END) {
        in.at = end;
        in.lineStart = lineStart;
        break;
      }
      joined = joined == null ? new StringBuilder(first) : joined;
      fold(breaks, joined);
      joined.append(plainLine());
    }
    return joined == null ? first : joined.toString();
  }

  /** Reads unquoted text between brackets or braces. */
  String plainInFlow() {
    require(startsPlain());
    int start = in.at;
    int end = start;
    for (char c = in.peek(); c != END && ",:]}\n".indexOf(c) < 0; c = in.charAt(++in.at)) {
      require("?#[{\t".indexOf(c) < 0);
      end = c == ' ' ? end : in.at + 1;
    }
    require(end > start + 1 || in.charAt(start) != '-');
    return in.text.substring(start, end);
  }

  String quoted() {
    char quote = in.charAt(in.at++);
    var out = new StringBuilder();
    while (true) {
      int start = in.at;
      char c = in.peek();
      while (c != quote && c != '\n' && c != END && (c != '\\' || quote == '\'')) {
        c = in.charAt(++in.at);
      }
      require(c != END);
      if (c == '\n') {
        out.append(in.text.substring(start, endOfText(start)));
        fold(skipBreaks(), out);
        continue;
      }
      String run = in.text.substring(start, in.at++);
      if (c == '\\') {
        escape(out.append(run));
      } else if (quote == '\'' && in.peek() == quote) {
        out.append(run).append(in.charAt(in.at++));
      } else {
        return out.length() == 0 ? run : out.append(run).toString();
      }
    }
  }

  /** Reads a scalar that starts with {@code |} or {@code >}, and stops on the line after it. */
  String block(int parentIndent) {
    require(parentIndent >= 0);
    boolean folded = in.charAt(in.at++) == '>';
    int given = in.peek() >= '1' && in.peek() <= '9' ? in.charAt(in.at++) - '0' : 0;
    char chomping = in.peek() == '-' || in.peek() == '+' ? in.charAt(in.at++) : ' ';
    require(in.skipToLineEnd() && in.peek() == '\n');
    int indent = given > 0 ? parentIndent + given : Math.max(parentIndent + 1, firstIndent());
    var out = new StringBuilder();
    int breaks = -1;
    boolean afterProse = false;
    while (in.peek() == '\n') {
      breaks++;
      in.nextLine();
      while (in.peek() == ' ' && in.column() < indent) {
        in.at++;
      }
      if (in.column() == indent && in.peek() != '\n' && in.peek() != END) {
        boolean prose = folded && in.peek() != ' ' && in.peek() != '\t';
        if (prose && afterProse) {
          fold(breaks, out);
        } else {
          out.append("\n".repeat(breaks));
        }
        int start = in.at;
        in.at = in.lineEnd();
        out.append(in.text.substring(start, in.at));
        afterProse = prose;
        breaks = 0;
      }
    }
    int kept = chomping == '+' ? breaks : chomping == '-' || out.length() == 0 ? 0 : 1;
    return out.append("\n".repeat(Math.min(kept, breaks))).toString();
  }

  /** Looks ahead for the indent of the next line that holds text. */
  private int firstIndent() {
    int widestBlank = 0;
    for (int at = in.at + 1, start = at; ; at++) {
      char c = in.charAt(at);
      if (c == '\n') {
        widestBlank = Math.max(widestBlank, at - start);
        start = at + 1;
      } else if (c != ' ') {
        require(c != '\t');
        return Math.max(widestBlank, at - start);
      }
    }
  }

  private void escape(StringBuilder out) {
    char letter = in.peek();
    if (letter == '\n') {
      out.append("\n".repeat(skipBreaks() - 1));
    } else if (letter == 'u') {
      for (int i = 1; i <= 4; i++) {
        require(HexFormat.isHexDigit(in.charAt(in.at + i)));
      }
      char c = (char) HexFormat.fromHexDigits(in.text, in.at + 1, in.at + 5);
      require(!Character.isSurrogate(c));
      out.append(c);
      in.at += 5;
    } else {
      int known = "nrt\"\\ ".indexOf(letter);
      require(known >= 0);
      out.append("\n\r\t\"\\ ".charAt(known));
      in.at++;
    }
  }

  /** Returns where the text before the cursor ends, less its trailing spaces. */
  private int endOfText(int start) {
    int end = in.at;
    while (end > start && in.charAt(end - 1) == ' ') {
      end--;
    }
    require(in.charAt(end - 1) != '\t');
    return end;
  }

  private int skipBreaks() {
    int breaks = 0;
    for (; in.peek() == '\n'; breaks++) {
      in.nextLine();
      in.skipSpaces();
    }
    require(in.peek() != '\t');
    return breaks;
  }

  private static void fold(int breaks, StringBuilder out) {
    out.append(breaks == 1 ? " " : "\n".repeat(breaks - 1));
  }
}
