package dev.platen.cli.shape;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs an expression once more, to learn which key gave it no value. */
final class KeyWatch {
  private @Nullable String key;
  private @Nullable List<String> keysInstead;

  KeyWatch(Template expression, @Nullable Object data) {
    try {
      expression.resolve(watched(data));
    } catch (TemplateException sameFailure) {
      // The keys that were read before it are all that is wanted.
    }
  }

  /** Returns the first key that was read and was absent, null, empty or marked as not available. */
  @Nullable String emptyKey() {
    return key;
  }

  /** Says which key was absent, and which there are instead, or returns null if none was. */
  @Nullable String absence() {
    return key == null || keysInstead == null
        ? null
        : "no key \"" + key + "\"" + Spelling.hint(key, keysInstead, "keys");
  }

  private @Nullable Object watched(@Nullable Object value) {
    if (value instanceof Map<?, ?> object) {
      return new WatchedObject(object);
    }
    return value instanceof List<?> items ? new WatchedList(items) : value;
  }

  private void noticed(Map<?, ?> object, @Nullable Object name) {
    Object value = object.get(name);
    boolean empty =
        value == null
            || (value instanceof String text && (text.isBlank() || NumberKind.isPlaceholder(text)));
    if (empty && key == null) {
      key = String.valueOf(name);
      if (!object.containsKey(name)) {
        keysInstead = object.keySet().stream().map(String::valueOf).toList();
      }
    }
  }

  private final class WatchedObject extends AbstractMap<Object, @Nullable Object> {
    private final Map<Object, @Nullable Object> object;

    WatchedObject(Map<?, ?> object) {
      this.object = Collections.unmodifiableMap(object);
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
      noticed(object, name);
      return watched(object.get(name));
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
      noticed(object, name);
      return object.containsKey(name);
    }

    @Override
    public Set<Entry<Object, @Nullable Object>> entrySet() {
      return object.entrySet();
    }
  }

  private final class WatchedList extends AbstractList<@Nullable Object> {
    private final List<?> items;

    WatchedList(List<?> items) {
      this.items = items;
    }

    @Override
    public @Nullable Object get(int index) {
      return watched(items.get(index));
    }

    @Override
    public int size() {
      return items.size();
    }
  }
}
