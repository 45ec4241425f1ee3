package dev.platen.template.internal.value;

import dev.platen.template.internal.scalar.Complex;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.spi.Kind;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Go's names for the types of Java values. */
public final class TypeNames {
  private TypeNames() {}

  public static String of(@Nullable Object given) {
    Object value = Optionals.unwrap(given);
    if (value == null) {
      return "<nil>";
    }
    return switch (Kind.of(value)) {
      case BOOL -> "bool";
      case INT -> value instanceof SizedInt sized ? sized.typeName() : "int";
      case FLOAT -> "float64";
      case STRING -> "string";
      case LIST -> "[]" + element(value.getClass().getComponentType());
      case MAP -> "map[string]interface {}";
      case TIME -> "time.Time";
      default -> object(value);
    };
  }

  private static String element(@Nullable Class<?> type) {
    if (type == null) {
      return "interface {}";
    }
    return switch (type.getName()) {
      case "java.lang.String" -> "string";
      case "byte" -> "uint8";
      case "int", "long", "short", "java.lang.Integer", "java.lang.Long" -> "int";
      case "double", "float", "java.lang.Double" -> "float64";
      case "boolean" -> "bool";
      default -> "interface {}";
    };
  }

  private static String object(Object value) {
    if (value instanceof Complex) {
      return "complex128";
    } else if (value instanceof Duration) {
      return "time.Duration";
    } else if (value.getClass().isSynthetic()) {
      return "func";
    }
    String name = value.getClass().getSimpleName();
    return name.isEmpty() ? value.getClass().getName() : name;
  }
}
