package dev.platen.template.internal.parse;

import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Source;
import dev.platen.template.spi.Mistake;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts the inside of an action into tokens. */
final class Lexer {
  private final Source source;
  private final String text;
  private final Syntax syntax;
  private final String right;
  private final Tokens tokens;
  private int openKeys;

  Lexer(Source source, Syntax syntax, Tokens tokens) {
    this.source = source;
    this.text = source.text();
    this.syntax = syntax;
    this.right = syntax.right();
    this.tokens = tokens;
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  /** Reads one action's tokens, and returns where its trim marker or right delimiter starts. */
  int read(int tagStart, int from) {
    int end = readUntilClose(from);
    if (end == text.length()) {
      throw new Fault(source.at(tagStart), "unclosed action: " + right + " is missing");
    }
    return end;
  }

  /** Reads a source that is all one action's inside. */
  void readAll() {
    int end = readUntilClose(0);
    if (end < text.length()) {
      throw new Fault(
          source.at(end), "unexpected " + right + ": an expression is written without delimiters");
    }
  }

  private int readUntilClose(int from) {
    tokens.clear();
    openKeys = 0;
    int at = from;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == ']' && openKeys > 0) {
        openKeys--;
        at = add(Token.CLOSE_KEY, at, at + 1);
      } else if (isClose(at)) {
        break;
      } else {
        at = isSpace(c) ? at + 1 : token(c, at);
      }
    }
    return add(Token.END, at, at);
  }

  boolean isClose(int at) {
    return isRightDelimiter(at) || isTrimmingClose(at);
  }

  boolean isTrimmingClose(int at) {
    return charAt(at + 1) == '-' && isSpace(text.charAt(at)) && isRightDelimiter(at + 2);
  }

  int afterClose(int at) {
    return at + right.length() + (isTrimmingClose(at) ? 2 : 0);
  }

  private boolean isRightDelimiter(int at) {
    return charAt(at) == right.charAt(0) && text.startsWith(right, at);
  }

  private int token(char c, int at) {
    return switch (c) {
      case '.' -> isDigit(charAt(at + 1)) ? number(at) : name(Token.FIELD, at, at + 1);
      case '$' -> name(Token.VARIABLE, at, at + 1);
      case '"' -> quoted(Token.STRING, at, "quoted string");
      case '\'' -> quoted(Token.CHARACTER, at, "character constant");
      case '`' -> raw(at);
      case '|' -> add(Token.PIPE, at, at + 1);
      case '(' -> add(Token.OPEN, at, at + 1);
      case ')' -> add(Token.CLOSE, at, at + 1);
      case ',' -> add(Token.COMMA, at, at + 1);
      case '=' -> add(Token.ASSIGN, at, at + 1);
      case ':' -> declare(at);
      case '+', '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number(at);
      default -> Syntax.nameEnd(text, at) > at ? name(Token.WORD, at, at) : symbol(at);
    };
  }

  private int declare(int at) {
    if (charAt(at + 1) != '=') {
      throw badCharacter(at).withHint("a variable is declared with :=");
    }
    return add(Token.DECLARE, at, at + 2);
  }

  private int name(Token kind, int start, int nameStart) {
    // A delimiter made of letters may follow a lone dot or dollar.
    int end =
        kind != Token.WORD && isRightDelimiter(nameStart)
            ? nameStart
            : Syntax.nameEnd(text, nameStart);
    if (!endsName(end)) {
      throw badCharacter(end).withHint(kind == Token.FIELD ? indexHint(start, end) : null);
    }
    return add(kind == Token.FIELD && end == nameStart ? Token.DOT : kind, start, end);
  }

  private boolean endsName(int at) {
    if (at == text.length()) {
      return true;
    }
    char c = text.charAt(at);
    return isSpace(c)
        || isRightDelimiter(at)
        || ".,|:()".indexOf(c) >= 0
        || (c == ']' && openKeys > 0)
        || !syntax.symbolAt(text, at).isEmpty();
  }

  private @Nullable String indexHint(int fieldStart, int fieldEnd) {
    int end = fieldEnd;
    while ("-/@".indexOf(charAt(end)) >= 0 && Syntax.nameEnd(text, end + 1) > end + 1) {
      end = Syntax.nameEnd(text, end + 1);
    }
    if (end == fieldEnd) {
      return null;
    }
    String receiver = text.substring(tokens.chainStart(fieldStart), fieldStart);
    return "read a key that is not a name with: index "
        + (receiver.isEmpty() ? "." : receiver)
        + " \""
        + text.substring(fieldStart + 1, end)
        + "\"";
  }

  private int symbol(int at) {
    String symbol = syntax.symbolAt(text, at);
    int after = at + symbol.length();
    if (symbol.isEmpty()) {
      throw badCharacter(at);
    } else if (syntax.infixes().containsKey(symbol)) {
      return add(Token.INFIX, at, after);
    } else if (charAt(after) == '[') {
      openKeys++;
      return add(Token.OPEN_KEY, at, after + 1);
    } else if (isDigit(charAt(after)) || Syntax.nameEnd(text, after) == after) {
      throw new Fault(source.at(at), "a field name or [key] must follow " + symbol);
    }
    return name(Token.LINK, at, after);
  }

  private int quoted(Token kind, int start, String what) {
    char quote = text.charAt(start);
    for (int at = start + 1; at < text.length() && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (c == quote) {
        return add(kind, start, at + 1);
      } else if (c == '\\' && charAt(at + 1) != '\n') {
        at++;
      }
    }
    throw new Fault(source.at(start), "unterminated " + what);
  }

  private int raw(int start) {
    int close = text.indexOf('`', start + 1);
    if (close < 0) {
      throw new Fault(source.at(start), "unterminated raw string");
    }
    return add(Token.STRING, start, close + 1);
  }

  private int number(int start) {
    int end = numberEnd(start);
    if (charAt(end) == '+' || charAt(end) == '-') {
      end = numberEnd(end);
    }
    // Letters after a number join its token, so that the error shows all of "12abc".
    return add(Token.NUMBER, start, Syntax.nameEnd(text, end));
  }

  private int numberEnd(int start) {
    int at = skipOne(start, "+-");
    char base = charAt(at) == '0' ? Character.toLowerCase(charAt(at + 1)) : ' ';
    String digits =
        switch (base) {
          case 'x' -> "0123456789abcdefABCDEF_";
          case 'o' -> "01234567_";
          case 'b' -> "01_";
          default -> "0123456789_";
        };
    boolean prefixed = base == 'x' || base == 'o' || base == 'b';
    at = skipAll(prefixed ? at + 2 : at, digits);
    if (charAt(at) == '.') {
      at = skipAll(at + 1, digits);
    }
    if (skipOne(at, prefixed ? "pP" : "eE") > at) {
      at = skipAll(skipOne(at + 1, "+-"), "0123456789_");
    }
    return skipOne(at, "i");
  }

  private int skipOne(int at, String choices) {
    return choices.indexOf(charAt(at)) >= 0 ? at + 1 : at;
  }

  private int skipAll(int from, String choices) {
    int at = from;
    while (choices.indexOf(charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private int add(Token kind, int start, int end) {
    tokens.add(kind, start, end);
    return end;
  }

  private char charAt(int at) {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private Fault badCharacter(int at) {
    int c = text.codePointAt(at);
    String character = Character.toString(c);
    String code = c > ' ' && c < 0x7F ? "" : String.format(Locale.ROOT, " (U+%04X)", c);
    return new Fault(
            source.at(at), "unexpected character \"" + character + "\"" + code + " in action")
        .being(Mistake.Type.UNEXPECTED_TOKEN, character);
  }
}
