package dev.platen.functions.internal.toml;

import dev.platen.functions.internal.yaml.JsonView;
import dev.platen.template.TimeLayout;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes TOML as Helm does: sorted keys, plain values before tables, nested tables indented. */
public final class TomlWriter {
  private static final TimeLayout RFC_3339 = TimeLayout.of("2006-01-02T15:04:05.999999999Z07:00");

  private record Entry(String key, Object value) {}

  /** A value that TOML cannot hold. */
  public static final class Unwritable extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String inGo;

    private Unwritable(String message, String inGo) {
      super(message);
      this.inGo = inGo;
    }

    /** Returns Go's words for it, which Helm's {@code toToml} gives as its result. */
    public String inGo() {
      return inGo;
    }
  }

  private final Values values;
  private final boolean exponents;
  private final StringBuilder out = new StringBuilder();

  private TomlWriter(Values values, boolean exponents) {
    this.exponents = exponents;
    this.values = values;
  }

  /** Returns the document for a map or an object. Keys whose value is nil are left out. */
  public static String write(Values values, @Nullable Object root) {
    TomlWriter writer = new TomlWriter(values, false);
    Object table = writer.simple(root);
    if (!(table instanceof Map)) {
      throw new IllegalArgumentException(
          "a TOML document needs a map, not " + values.typeName(root));
    }
    writer.table(table, "", 0);
    return writer.out.toString();
  }

  /**
   * Writes a map as {@link #write} does, and a list or a scalar as it would stand after a key.
   *
   * @param exponents whether a million is {@code 1e+06}, as in Helm 4, or {@code 1000000.0}
   */
  public static String writeAny(Values values, @Nullable Object root, boolean exponents) {
    TomlWriter writer = new TomlWriter(values, exponents);
    Object value = writer.simple(root);
    if (value == null) {
      throw new IllegalArgumentException("TOML cannot hold nil");
    } else if (value instanceof Map) {
      writer.table(value, "", 0);
    } else if (isTable(value)) {
      throw new Unwritable(
          "a TOML document cannot be a list of maps",
          "toml: top-level values must be Go maps or structs");
    } else {
      writer.inline(value, 1);
    }
    return writer.out.toString();
  }

  private void table(Object table, String path, int level) {
    values.checkDepth(level + 1);
    values.step(path.length());
    for (Entry entry : entries(table)) {
      String name = level == 0 ? entry.key() : path + "." + entry.key();
      if (entry.value() instanceof Map) {
        header(level == 0, level, "[" + name + "]");
        table(entry.value(), name, level + 1);
      } else if (isTable(entry.value())) {
        for (Object item : (List<?>) entry.value()) {
          header(true, level, "[[" + name + "]]");
          table(item, name, level + 1);
        }
      } else {
        out.append("  ".repeat(level));
        pair(entry, level + 1);
        out.append('\n');
      }
    }
  }

  private void header(boolean afterBlankLine, int level, String header) {
    if (afterBlankLine && out.length() > 0) {
      out.append('\n');
    }
    out.append("  ".repeat(level)).append(header).append('\n');
    values.checkTextSize(out.length());
  }

  private void pair(Entry entry, int depth) {
    out.append(entry.key()).append(" = ");
    inline(entry.value(), depth);
  }

  private void inline(Object value, int depth) {
    values.checkDepth(depth);
    String separator = "";
    if (value instanceof Map) {
      out.append('{');
      for (Entry entry : entries(value)) {
        out.append(separator);
        pair(entry, depth + 1);
        separator = ", ";
      }
      out.append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object item : list) {
        out.append(separator);
        inline(element(item), depth + 1);
        separator = ", ";
      }
      out.append(']');
    } else {
      out.append(scalar(value));
    }
    values.checkTextSize(out.length());
  }

  private String scalar(Object value) {
    if (value instanceof String text) {
      return quote(text);
    }
    if (value instanceof ZonedDateTime time) {
      return RFC_3339.format(time);
    }
    if (value instanceof Double real && !Double.isFinite(real)) {
      return real.isNaN() ? "nan" : real > 0 ? "+inf" : "-inf";
    }
    String text = values.text(value);
    if (value instanceof Double && text.indexOf('e') >= 0) {
      if (exponents) {
        return text;
      }
      text = new BigDecimal(text).toPlainString();
    }
    return value instanceof Double && text.indexOf('.') < 0 ? text + ".0" : text;
  }

  /** Returns the entries that have a value, in the order of writing, with their keys spelt. */
  private List<Entry> entries(Object table) {
    Map<String, @Nullable Object> map = values.asMap(table);
    values.step(16L * map.size());
    List<String> keys = new ArrayList<>(map.keySet());
    keys.sort(values::compare);
    List<Entry> plain = new ArrayList<>();
    List<Entry> tables = new ArrayList<>();
    for (String key : keys) {
      Object value = simple(map.get(key));
      if (value instanceof List<?> list) {
        value = list.stream().map(this::element).toList();
      }
      if (value != null) {
        (isTable(value) ? tables : plain).add(new Entry(isBare(key) ? key : quote(key), value));
      }
    }
    plain.addAll(tables);
    return plain;
  }

  private Object element(@Nullable Object item) {
    Object value = simple(item);
    if (value == null) {
      throw new Unwritable(
          "a TOML array cannot hold nil", "toml: cannot encode array with nil element");
    }
    return value;
  }

  private @Nullable Object simple(@Nullable Object value) {
    return Kind.of(value) == Kind.TIME
        ? TimeLayout.timeOf(values.plain(value), ZoneOffset.UTC).orElseThrow()
        : JsonView.of(values, value);
  }

  private static boolean isTable(Object value) {
    return value instanceof List<?> list
        ? !list.isEmpty() && list.stream().allMatch(Map.class::isInstance)
        : value instanceof Map;
  }

  private static boolean isBare(String key) {
    return !key.isEmpty()
        && key.chars()
            .allMatch(c -> c == '-' || c == '_' || (c <= 'z' && Character.isLetterOrDigit(c)));
  }

  private String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\b\t\n\f\r".indexOf(c);
      if (named >= 0) {
        quoted.append('\\').append("\"\\btnfr".charAt(named));
      } else if (c < ' ' || c == 0x7F) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
        values.checkTextSize(quoted.length());
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
