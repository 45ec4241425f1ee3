package dev.platen.functions.internal.json;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as Go's encoding/json reads it into an untyped value: every number is a float. The
 * messages are Go's too, which rules out a library: Helm hands them to the template as data.
 */
public final class JsonReader {
  private static final char REPLACEMENT = '\uFFFD';

  private final Values values;
  private final Cost cost;
  private final String text;
  private int at;
  private int elements;
  private @Nullable String overflow;

  private JsonReader(Values values, String text) {
    this.values = values;
    this.cost = new Cost(values);
    this.text = text;
  }

  /**
   * Returns nil, a {@code Boolean}, {@code Double} or {@code String}, or a mutable list or map.
   *
   * @throws JsonException if the text is not one JSON value
   */
  public static @Nullable Object read(Values values, String text) {
    var reader = new JsonReader(values, text);
    Object value = reader.value(1);
    reader.skipSpace();
    if (reader.at < text.length()) {
      throw reader.unexpected("after top-level value");
    }
    if (reader.overflow != null) {
      throw new JsonException(
          "json: cannot unmarshal number " + reader.overflow + " into Go value of type float64");
    }
    return value;
  }

  private @Nullable Object value(int depth) {
    values.checkListSize(elements++);
    cost.add(Cost.NEW_STRING);
    skipSpace();
    return switch (peek()) {
      case '{' -> object(depth);
      case '[' -> array(depth);
      case '"' -> string();
      case 't' -> literal("true", true);
      case 'f' -> literal("false", false);
      case 'n' -> literal("null", null);
      case '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> number();
      default -> throw unexpected("looking for beginning of value");
    };
  }

  private Map<String, @Nullable Object> object(int depth) {
    cost.add(Cost.NEW_MAP);
    var entries = new LinkedHashMap<String, @Nullable Object>();
    if (opensEmpty('}', depth)) {
      return entries;
    }
    do {
      skipSpace();
      if (peek() != '"') {
        throw unexpected("looking for beginning of object key string");
      }
      cost.add(Cost.NEW_ENTRY + Cost.NEW_STRING);
      String key = string();
      expect(':', "after object key");
      entries.put(key, value(depth + 1));
      skipSpace();
    } while (take(','));
    expect('}', "after object key:value pair");
    return entries;
  }

  private List<@Nullable Object> array(int depth) {
    cost.add(Cost.NEW_LIST);
    var items = new ArrayList<@Nullable Object>();
    if (opensEmpty(']', depth)) {
      return items;
    }
    do {
      items.add(value(depth + 1));
      skipSpace();
    } while (take(','));
    expect(']', "after array element");
    return items;
  }

  private boolean opensEmpty(char close, int depth) {
    values.checkDepth(depth);
    at++;
    skipSpace();
    return take(close);
  }

  private String string() {
    var out = new StringBuilder();
    at++;
    while (!take('"')) {
      if (peek() < ' ') {
        throw unexpected("in string literal");
      }
      int point;
      if (take('\\')) {
        point = escape();
      } else {
        point = text.codePointAt(at);
        at += Character.charCount(point);
      }
      out.appendCodePoint(Character.getType(point) == Character.SURROGATE ? REPLACEMENT : point);
    }
    return out.toString();
  }

  private int escape() {
    if (!take('u')) {
      int known = "\"\\/bfnrt".indexOf(peekInToken());
      if (known < 0) {
        throw unexpected("in string escape code");
      }
      at++;
      return "\"\\/\b\f\n\r\t".charAt(known);
    }
    char first = hexUnit();
    int after = at;
    if (Character.isHighSurrogate(first) && take('\\') && take('u')) {
      char second = hexUnit();
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    at = after;
    return first;
  }

  private char hexUnit() {
    for (int end = at + 4; at < end; at++) {
      if (!HexFormat.isHexDigit(peekInToken())) {
        throw unexpected("in \\u hexadecimal character escape");
      }
    }
    return (char) HexFormat.fromHexDigits(text, at - 4, at);
  }

  private Double number() {
    int start = at;
    take('-');
    if (!take('0')) {
      digits("in numeric literal");
    }
    if (take('.')) {
      digits("after decimal point in numeric literal");
    }
    if (take('e') || take('E')) {
      at += peekInToken() == '+' || peekInToken() == '-' ? 1 : 0;
      digits("in exponent of numeric literal");
    }
    double number = Double.parseDouble(text.substring(start, at));
    if (Double.isInfinite(number) && overflow == null) {
      overflow = text.substring(start, at);
    }
    return number;
  }

  private void digits(String context) {
    int start = at;
    while (peekInToken() >= '0' && peekInToken() <= '9') {
      at++;
    }
    if (at == start) {
      throw unexpected(context);
    }
  }

  private @Nullable Object literal(String word, @Nullable Object value) {
    for (int i = 0; i < word.length(); i++) {
      if (!take(word.charAt(i))) {
        throw unexpected("in literal " + word + " (expecting '" + word.charAt(i) + "')");
      }
    }
    return value;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private void expect(char wanted, String context) {
    skipSpace();
    if (peek() != wanted) {
      throw unexpected(context);
    }
    at++;
  }

  private boolean take(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    if (at >= text.length()) {
      throw new JsonException("unexpected end of JSON input");
    }
    return text.charAt(at);
  }

  /** Inside a token, Go reports the end of the input as a space. */
  private char peekInToken() {
    return at < text.length() ? text.charAt(at) : ' ';
  }

  private JsonException unexpected(String context) {
    String character = at < text.length() ? Character.toString(text.codePointAt(at)) : " ";
    long firstByte = ByteStrings.encode(character)[0] & 0xFF;
    return new JsonException(
        "invalid character " + values.format("%q", List.of(firstByte)) + " " + context);
  }
}
