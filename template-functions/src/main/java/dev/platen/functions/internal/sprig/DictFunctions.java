package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.json.KeyOrder;
import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.Dict;
import dev.platen.functions.internal.value.NamedMap;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions that build, read and change dicts. A record or a bean is a dict of its properties. */
public final class DictFunctions {
  private DictFunctions() {}

  @TemplateFunction(
      help = "Makes a dict of keys and values in turn.",
      example = "{{dict \"a\" 1 \"b\" 2}}",
      result = "map[a:1 b:2]")
  static Map<String, @Nullable Object> dict(Values values, @Nullable Object... pairs) {
    Cost.units(values, Cost.NEW_MAP + pairs.length / 2L * Cost.NEW_ENTRY);
    var dict = new Dict();
    for (int i = 0; i < pairs.length; i += 2) {
      dict.put(Casts.toText(values, pairs[i]), i + 1 < pairs.length ? pairs[i + 1] : "");
    }
    return dict;
  }

  @TemplateFunction(
      help = "Returns a key's value, or an empty string.",
      example = "{{get (dict \"a\" 1) \"a\"}}",
      result = "1")
  static @Nullable Object get(Map<String, @Nullable Object> dict, String key) {
    Object value = dict.get(key);
    return value != null || dict.containsKey(key) ? value : "";
  }

  @TemplateFunction(
      help = "Tells whether a dict has a key.",
      example = "{{hasKey (dict \"a\" 1) \"b\"}}",
      result = "false")
  static boolean hasKey(Map<String, @Nullable Object> dict, String key) {
    return dict.containsKey(key);
  }

  @TemplateFunction(
      help = "Puts a key into the dict itself, and returns the dict.",
      example = "{{set (dict \"a\" 1) \"b\" 2}}",
      result = "map[a:1 b:2]")
  static Map<String, @Nullable Object> set(
      Values values, @Nullable Object dict, String key, @Nullable Object value) {
    if (!Casts.isDict(values, dict)) {
      throw Casts.wrongArgument(values, 1, "a map", dict);
    }
    Map<String, @Nullable Object> target = values.asMap(dict);
    values.checkListSize(target.size() + 1L);
    try {
      target.put(key, value);
    } catch (UnsupportedOperationException e) {
      throw Dict.immutable(e);
    }
    return NamedMap.plain(target);
  }

  @TemplateFunction(
      help = "Removes a key from the dict itself, and returns the dict.",
      example = "{{unset (dict \"a\" 1 \"b\" 2) \"a\"}}",
      result = "map[b:2]")
  static Map<String, @Nullable Object> unset(Map<String, @Nullable Object> dict, String key) {
    try {
      if (dict.containsKey(key)) {
        dict.remove(key);
      }
    } catch (UnsupportedOperationException e) {
      throw Dict.immutable(e);
    }
    return NamedMap.plain(dict);
  }

  @TemplateFunction(
      help = "Lists the keys of each dict, sorted.",
      example = "{{dict \"b\" 1 \"a\" 2 | keys}}",
      result = "[a b]")
  static List<String> keys(Values values, Map<?, ?>... dicts) {
    var keys = new ArrayList<String>();
    for (Map<?, ?> dict : dicts) {
      values.checkListSize((long) keys.size() + dict.size());
      keys.addAll(KeyOrder.sorted(values, values.asMap(dict).keySet()));
    }
    return TypedList.ofStrings(keys);
  }

  @TemplateFunction(
      help = "Lists a dict's values in the order of their keys.",
      example = "{{dict \"b\" 1 \"a\" 2 | values}}",
      result = "[2 1]")
  static List<@Nullable Object> values(Values values, Map<String, @Nullable Object> dict) {
    var items = new ArrayList<@Nullable Object>(dict.size());
    for (String key : KeyOrder.sorted(values, dict.keySet())) {
      items.add(dict.get(key));
    }
    return items;
  }

  @TemplateFunction(
      help = "Lists a key's value in each dict that has it.",
      example = "{{pluck \"a\" (dict \"a\" 1) (dict \"a\" 2)}}",
      result = "[1 2]")
  static List<@Nullable Object> pluck(String key, Map<?, ?>... dicts) {
    var found = new ArrayList<@Nullable Object>();
    for (Map<?, ?> dict : dicts) {
      if (dict.containsKey(key)) {
        found.add(dict.get(key));
      }
    }
    return found;
  }

  @TemplateFunction(
      help = "Returns a new dict with just the given keys.",
      example = "{{pick (dict \"a\" 1 \"b\" 2) \"a\"}}",
      result = "map[a:1]")
  static Map<String, @Nullable Object> pick(
      Values values, Map<String, @Nullable Object> dict, String... keys) {
    var picked = new Dict();
    for (String key : keys) {
      if (dict.containsKey(key)) {
        picked.put(key, dict.get(key));
      }
    }
    picked.adoptSpellings(dict, new Cost(values));
    return picked;
  }

  @TemplateFunction(
      help = "Returns a new dict without the given keys.",
      example = "{{omit (dict \"a\" 1 \"b\" 2) \"a\"}}",
      result = "map[b:2]")
  static Map<String, @Nullable Object> omit(Map<String, @Nullable Object> dict, String... keys) {
    Map<String, @Nullable Object> kept = Dict.copyOf(dict);
    for (String key : keys) {
      kept.remove(key);
    }
    return kept;
  }

  @TemplateFunction(
      help = "Follows keys into nested dicts. It takes the keys, a fallback, and then the dict.",
      example = "{{dict \"db\" (dict \"port\" 5432) | dig \"db\" \"host\" \"localhost\"}}",
      result = "localhost")
  static @Nullable Object dig(Values values, @Nullable Object... arguments) {
    int keys = arguments.length - 2;
    if (keys < 1) {
      throw new IllegalArgumentException("needs at least a key, a fallback and a dict");
    }
    Object found = arguments[keys + 1];
    if (!Casts.isDict(values, found)) {
      throw Casts.wrongArgument(values, keys + 2, "a map", found);
    }
    boolean present = true;
    for (int i = 0; i < keys; i++) {
      if (!(values.plain(arguments[i]) instanceof String key)) {
        throw Casts.wrongArgument(values, i + 1, "a string", arguments[i]);
      }
      Map<String, @Nullable Object> dict = values.asMap(Casts.isDict(values, found) ? found : null);
      present = dict.containsKey(key);
      found = dict.get(key);
    }
    return present ? found : arguments[keys];
  }
}
