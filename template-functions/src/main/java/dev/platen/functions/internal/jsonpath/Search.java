package dev.platen.functions.internal.jsonpath;

import dev.platen.layout.internal.object.Plain;
import dev.platen.render.internal.values.PaddedDouble;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a path reads data.
 *
 * @param strict whether an index that is out of range, or a subscript of what is no list, is an
 *     error. A template is strict, as in kubectl. A column just finds nothing there.
 */
record Search(Values values, boolean strict) {
  Search lenient() {
    return new Search(values, false);
  }

  /** Returns a value as a template sees it, but leaves 3.10 its digits for a column to print. */
  @Nullable Object plain(@Nullable Object value) {
    return value instanceof PaddedDouble ? value : values.plain(value);
  }

  /** Returns a list's items, the values of a map or an object, or nothing. */
  List<@Nullable Object> children(@Nullable Object value) {
    List<@Nullable Object> children = new ArrayList<>();
    if (isList(value)) {
      // A stream can be read once, and a descent may also print it.
      values.asList(Plain.of(value)).forEach(item -> children.add(plain(item)));
    } else if (values.hasFields(value)) {
      values.asMap(value).values().forEach(item -> children.add(plain(item)));
    }
    return children;
  }

  static boolean isList(@Nullable Object value) {
    return Kind.of(value) == Kind.LIST;
  }

  /** Fails in a strict search if there is a value and it is no list. */
  void expectList(@Nullable Object value, String subscript) {
    if (strict && value != null && !isList(value)) {
      throw new IllegalArgumentException(
          subscript + " needs a list, not " + values.typeName(value));
    }
  }
}
