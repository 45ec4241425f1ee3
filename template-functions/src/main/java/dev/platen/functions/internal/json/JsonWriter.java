package dev.platen.functions.internal.json;

import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as Go's encoding/json does: maps by sorted key, objects in declared order. */
public final class JsonWriter {
  private static final String HEX = "0123456789abcdef";

  private final StringBuilder out = new StringBuilder();
  private final OpenDicts dicts = new OpenDicts();
  private final Values values;
  private final String indent;
  private final boolean escapeHtml;
  private final boolean sortKeys;

  private JsonWriter(Values values, String indent, boolean escapeHtml, boolean sortKeys) {
    this.values = values;
    this.indent = indent;
    this.escapeHtml = escapeHtml;
    this.sortKeys = sortKeys;
  }

  /**
   * Returns a value's JSON, with no newline after it.
   *
   * @param indent one level's indentation, or nothing for the compact form
   * @param escapeHtml whether to escape {@code <}, {@code >} and {@code &}, as Go does by default
   * @throws JsonException for NaN, an infinity, a year that RFC 3339 cannot write, or a dict inside
   *     itself
   */
  public static String write(
      Values values, @Nullable Object value, String indent, boolean escapeHtml) {
    return new JsonWriter(values, indent, escapeHtml, true).whole(value);
  }

  /**
   * Writes as {@link #write} does, with HTML escaped, but leaves each map's keys in its own order.
   */
  public static String writeInOrder(Values values, @Nullable Object value, String indent) {
    return new JsonWriter(values, indent, true, false).whole(value);
  }

  private String whole(@Nullable Object value) {
    try {
      value(value, 0);
    } catch (JsonException e) {
      // A caller may go on with an empty result, which the engine would count as no work.
      values.step(out.length());
      throw e;
    }
    return out.toString();
  }

  private void value(@Nullable Object given, int depth) {
    Object value = values.plain(given);
    if (value == null || value instanceof Long || value instanceof Boolean) {
      out.append(value);
    } else if (value instanceof String text) {
      string(text);
    } else if (value instanceof Double real) {
      out.append(JsonScalars.real(values, real));
    } else if (value instanceof Number) {
      out.append(value);
    } else if (value instanceof GoValue named) {
      named(named, depth);
    } else if (value instanceof Map) {
      dict(value, depth);
    } else {
      other(value, depth);
    }
    values.checkTextSize(out.length());
  }

  // A struct's fields keep their order, where a map's keys are sorted.
  private void named(GoValue value, int depth) {
    Object json = value.asJson();
    if (json instanceof Map && !(value instanceof Map)) {
      Map<String, @Nullable Object> fields = values.asMap(json);
      object(fields, fields.keySet(), depth);
    } else {
      value(json, depth);
    }
  }

  private void dict(Object map, int depth) {
    Map<String, @Nullable Object> entries = values.asMap(map);
    dicts.enter(map);
    object(entries, sortKeys ? KeyOrder.sorted(values, entries.keySet()) : entries.keySet(), depth);
    dicts.leave(map);
  }

  private void other(Object value, int depth) {
    Kind kind = Kind.of(value);
    if (value instanceof NilList) {
      out.append("null");
    } else if (value instanceof byte[] bytes) {
      string(Base64.getEncoder().encodeToString(bytes));
    } else if (kind == Kind.LIST) {
      array(values.asList(value), depth);
    } else if (kind == Kind.TIME) {
      string(JsonScalars.time(values, value));
    } else if (value instanceof Duration duration) {
      out.append(JsonScalars.nanoseconds(duration));
    } else if (value instanceof JsonString || !values.hasFields(value)) {
      string(values.text(value));
    } else {
      Map<String, @Nullable Object> properties = values.asMap(value);
      object(properties, properties.keySet(), depth);
    }
  }

  private void array(List<@Nullable Object> items, int depth) {
    values.checkDepth(depth + 1);
    out.append('[');
    boolean first = true;
    for (Object item : items) {
      separate(first, depth + 1);
      first = false;
      value(item, depth + 1);
    }
    close(']', first, depth);
  }

  private void object(Map<String, @Nullable Object> entries, Collection<String> keys, int depth) {
    values.checkDepth(depth + 1);
    out.append('{');
    boolean first = true;
    for (String key : keys) {
      separate(first, depth + 1);
      first = false;
      string(key);
      out.append(indent.isEmpty() ? ":" : ": ");
      value(entries.get(key), depth + 1);
    }
    close('}', first, depth);
  }

  private void separate(boolean first, int depth) {
    if (!first) {
      out.append(',');
    }
    newLine(depth);
  }

  private void close(char bracket, boolean empty, int depth) {
    if (!empty) {
      newLine(depth);
    }
    out.append(bracket);
  }

  private void newLine(int depth) {
    if (!indent.isEmpty()) {
      out.append('\n').append(indent.repeat(depth));
    }
  }

  private void string(String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isHighSurrogate(c) && Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else if (needsEscape(c)) {
        out.append(text, copied, i);
        escape(Character.isSurrogate(c) ? '\uFFFD' : c);
        copied = i + 1;
        values.checkTextSize(out.length());
      }
    }
    out.append(text, copied, text.length()).append('"');
  }

  private boolean needsEscape(char c) {
    return switch (c) {
      case '"', '\\', '\u2028', '\u2029' -> true;
      case '<', '>', '&' -> escapeHtml;
      default -> c < ' ' || Character.isSurrogate(c);
    };
  }

  private void escape(char c) {
    int known = "\"\\\b\f\n\r\t".indexOf(c);
    out.append('\\');
    if (known >= 0) {
      out.append("\"\\bfnrt".charAt(known));
      return;
    }
    out.append('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      out.append(HEX.charAt((c >> shift) & 0xF));
    }
  }
}
