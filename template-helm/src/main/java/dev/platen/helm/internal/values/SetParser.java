package dev.platen.helm.internal.values;

import dev.platen.functions.internal.json.JsonReader;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.values.SetFlag.Form;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads assignments such as {@code a.b[2].c=v,d={x,y}}, and carries them out. */
final class SetParser {
  private static final int MOST_DOTS = 30;
  private static final int MOST_STEPS = 200;
  private static final int LARGEST_INDEX = 65_536;

  private final String text;
  private final Form form;
  private final Function<String, @Nullable Object> meaning;
  private int at;

  /** Whether the text ends with the equals sign. Helm then adds no map to a list, as in a[0].b=. */
  private boolean endsEmpty;

  /** Takes what turns the text of a value into the value. */
  SetParser(String text, Form form, Function<String, @Nullable Object> meaning) {
    this.text = text;
    this.form = form;
    this.meaning = meaning;
  }

  void assignAll(Map<String, @Nullable Object> values) {
    while (at < text.length()) {
      List<Object> path = path();
      endsEmpty = at == text.length() && form != Form.JSON && form != Form.LITERAL;
      assign(values, path, 0, value());
    }
  }

  /** Reads up to the equals sign: a string for each key, and an integer for each index. */
  private List<Object> path() {
    int start = at;
    var path = new ArrayList<Object>();
    int dots = 0;
    do {
      path.add(until(form == Form.LITERAL ? "=[." : "=[.,"));
      while (take('[')) {
        path.add(index());
      }
      if (dots++ > MOST_DOTS || path.size() > MOST_STEPS) {
        throw new IllegalArgumentException("a name may have at most " + MOST_DOTS + " dots");
      }
    } while (take('.'));
    if (!take('=')) {
      throw new IllegalArgumentException(
          "\""
              + text.substring(start, at)
              + "\" has no value; write NAME=VALUE"
              + (start > 0 ? ", and \\, for a comma within a value" : ""));
    }
    return path;
  }

  private int index() {
    String digits = until("]");
    try {
      int index = Integer.parseInt(digits);
      if (take(']') && index >= 0 && index <= LARGEST_INDEX) {
        return index;
      }
    } catch (NumberFormatException e) {
      // It gets the same message as a number out of range.
    }
    throw new IllegalArgumentException(
        "[" + digits + " is not an index from [0] to [" + LARGEST_INDEX + "]");
  }

  private @Nullable Object value() {
    Object value;
    if (form == Form.LITERAL) {
      return until("");
    } else if (form == Form.JSON) {
      value = json();
    } else if (at == text.length()) {
      value = "";
    } else {
      value = take('{') ? list() : meaning.apply(until(","));
    }
    take(',');
    return value;
  }

  private List<@Nullable Object> list() {
    var items = new ArrayList<@Nullable Object>();
    do {
      items.add(meaning.apply(until(",}")));
    } while (take(','));
    if (!take('}')) {
      throw new IllegalArgumentException("a list that starts with { must end with }");
    }
    return items;
  }

  /** A JSON value ends at the first comma that is outside its strings and brackets. */
  private @Nullable Object json() {
    int start = at;
    boolean quoted = false;
    for (int depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (quoted) {
        at += c == '\\' && at + 1 < text.length() ? 1 : 0;
      } else if (c == ',' && depth == 0) {
        break;
      } else {
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      }
    }
    String json = Text.trim(text.substring(start, at));
    return json.isEmpty() ? null : JsonReader.read(JavaValues.PLAIN, json);
  }

  /** Puts a value at the rest of a path, and returns the map or the list that now holds it. */
  private @Nullable Object assign(
      @Nullable Object holder, List<Object> path, int step, @Nullable Object value) {
    if (step == path.size()) {
      return value;
    } else if (path.get(step) instanceof Integer index) {
      if (holder != null && !(holder instanceof List)) {
        throw notA("list", path, step);
      }
      List<@Nullable Object> list = new ArrayList<>(JavaValues.PLAIN.asList(holder));
      List<Object> rest = path.subList(step, path.size());
      if (endsEmpty && index >= list.size() && rest.stream().anyMatch(String.class::isInstance)) {
        return list;
      }
      while (list.size() <= index) {
        list.add(null);
      }
      list.set(index, assign(list.get(index), path, step + 1, value));
      return list;
    }
    Map<String, @Nullable Object> given = Trees.asTable(holder);
    Map<String, @Nullable Object> table = given == null ? new LinkedHashMap<>() : given;
    String key = (String) path.get(step);
    if (step + 1 < path.size() && table.containsKey(key)) {
      boolean indexed = path.get(step + 1) instanceof Integer;
      if (!(indexed ? table.get(key) instanceof List : table.get(key) instanceof Map)) {
        throw notA(indexed ? "list" : "map", path, step + 1);
      }
    }
    if (!key.isEmpty()) {
      table.put(key, assign(table.get(key), path, step + 1, value));
    } else if (step > 0 && table.isEmpty() && path.get(step - 1) instanceof String) {
      throw new IllegalArgumentException("a name is missing after a dot");
    }
    return table;
  }

  private static IllegalArgumentException notA(String wanted, List<Object> path, int steps) {
    var name = new StringBuilder();
    for (Object step : path.subList(0, steps)) {
      name.append(step instanceof Integer ? "[" + step + "]" : (name.isEmpty() ? "" : ".") + step);
    }
    return new IllegalArgumentException(name + " already has a value that is not a " + wanted);
  }

  /** Reads up to one of these characters. A backslash takes the meaning from the one after it. */
  private String until(String stops) {
    var out = new StringBuilder();
    for (; at < text.length() && stops.indexOf(text.charAt(at)) < 0; at++) {
      if (text.charAt(at) == '\\' && form != Form.LITERAL && ++at == text.length()) {
        break;
      }
      out.append(text.charAt(at));
    }
    return out.toString();
  }

  private boolean take(char wanted) {
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }
}
