package dev.platen.functions.internal.format;

import dev.platen.layout.internal.names.Spelling;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Property;
import dev.platen.template.FieldReference;
import dev.platen.template.spi.FieldSource;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a misspelt field in a template for each record, before there is any record. */
final class FieldCheck {
  /** With any of these the dot may be something else, or a field may be allowed to be absent. */
  private static final List<String> UNCERTAIN =
      List.of("range", "with", "define", "block", "tabular", "?");

  private FieldCheck() {}

  static void check(String source, List<FieldReference> references, Class<?> type) {
    if (!type.isRecord()
        || FieldSource.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || UNCERTAIN.stream().anyMatch(source::contains)) {
      return;
    }
    for (FieldReference reference : references) {
      String[] links = reference.path().split("[.\\[]", -1);
      if (reference.path().startsWith(".") && !links[1].isEmpty() && !has(type, links[1])) {
        List<String> names =
            ClassShape.of(type).shown(Set.of()).stream().map(Property::name).toList();
        throw new IllegalArgumentException(
            "no field \"" + links[1] + "\"" + Spelling.hint(links[1], names, "fields"));
      }
    }
  }

  /** A template can name a component, a getter or any other method. */
  private static boolean has(Class<?> type, String name) {
    for (Method method : type.getMethods()) {
      for (String prefix : List.of("", "get", "is", "to")) {
        if (method.getName().equalsIgnoreCase(prefix + name)) {
          return true;
        }
      }
    }
    return false;
  }
}
