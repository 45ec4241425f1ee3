package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.crypto.Certificate;
import dev.platen.functions.internal.json.GoValue;
import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.semver.Version;
import dev.platen.functions.internal.text.NumberSyntax;
import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.Equality;
import dev.platen.functions.internal.value.StringDict;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions that convert a value or name its type. */
public final class TypeFunctions {
  private TypeFunctions() {}

  @TemplateFunction(
      name = "toString",
      help = "Converts to text, as printing does.",
      example = "{{toString 42 | quote}}",
      result = "\"42\"")
  static String asText(Values values, @Nullable Object value) {
    return Casts.toText(values, value);
  }

  @TemplateFunction(
      help = "Converts each element to text. Nil is left out.",
      example = "{{list 1 2 | toStrings | toJson}}",
      result = "[\"1\",\"2\"]")
  static List<String> toStrings(Values values, @Nullable Object list) {
    return TypedList.ofStrings(Casts.toTexts(values, list));
  }

  @TemplateFunction(
      name = "int",
      help =
          "Converts to an integer. What is not a number gives 0. Text may have a prefix such as 0x.",
      example = "{{int 3.9}}",
      result = "3")
  static long asInt(Values values, @Nullable Object value) {
    return Casts.toLong(values, value);
  }

  @TemplateFunction(
      help = "Converts as int does, to an int64.",
      example = "{{int64 \"0x10\"}}",
      result = "16")
  static Number int64(Values values, @Nullable Object value) {
    return values.int64(Casts.toLong(values, value));
  }

  @TemplateFunction(
      help = "Converts to a float. What is not a number gives 0.",
      example = "{{float64 \"2.50\"}}",
      result = "2.5")
  static double float64(Values values, @Nullable Object value) {
    return Casts.toDouble(values, value);
  }

  @TemplateFunction(
      help = "Reads a decimal integer. Other text gives 0.",
      example = "{{atoi \"010\"}}",
      result = "10")
  static long atoi(String text) {
    return NumberSyntax.decimal(text);
  }

  @TemplateFunction(
      help = "Reads octal digits, such as a file mode. Other text gives 0.",
      example = "{{toDecimal \"755\"}}",
      result = "493")
  static Number toDecimal(Values values, @Nullable Object octal) {
    return values.int64(NumberSyntax.octal(Casts.toText(values, octal)));
  }

  @TemplateFunction(
      help = "Returns the name that Go gives the value's type.",
      example = "{{typeOf (list 1)}}",
      result = "[]interface {}")
  static String typeOf(Values values, @Nullable Object value) {
    if (value instanceof Version) {
      return "*semver.Version";
    } else if (value instanceof GoValue named) {
      return named.goType();
    } else if (value instanceof StringDict) {
      return "map[string]string";
    } else if (value instanceof TypedList<?> list) {
      return TypedList.typeOf(list);
    } else if (value instanceof NilList<?> list) {
      return list.type();
    }
    return value instanceof Certificate ? "sprig.certificate" : values.typeName(value);
  }

  @TemplateFunction(
      help = "Tells whether typeOf gives this name.",
      example = "{{typeIs \"string\" \"tea\"}}",
      result = "true")
  static boolean typeIs(Values values, String type, @Nullable Object value) {
    return typeOf(values, value).equals(type);
  }

  @TemplateFunction(
      help = "Tells whether typeOf gives this name, with or without a * before it.",
      example = "{{typeIsLike \"int\" 1}}",
      result = "true")
  static boolean typeIsLike(Values values, String type, @Nullable Object value) {
    return typeIs(values, type, value) || typeIs(values, "*" + type, value);
  }

  @TemplateFunction(
      help =
          "Returns the value's kind: bool, int, int64, float64, string, slice, map, struct, or invalid for nil.",
      example = "{{kindOf (list 1)}}",
      result = "slice")
  static String kindOf(Values values, @Nullable Object value) {
    return switch (Kind.of(value)) {
      case NIL -> "invalid";
      case BOOL -> "bool";
      case INT -> values.typeName(value);
      case FLOAT -> "float64";
      case STRING -> "string";
      case LIST -> "slice";
      case MAP -> "map";
      case TIME -> "struct";
      case OBJECT -> kindOfObject(values, values.plain(value));
    };
  }

  @TemplateFunction(
      help = "Tells whether kindOf gives this name.",
      example = "{{kindIs \"map\" dict}}",
      result = "true")
  static boolean kindIs(Values values, String kind, @Nullable Object value) {
    return kindOf(values, value).equals(kind);
  }

  @TemplateFunction(
      help = "Tells whether two values are equal all the way down. An int never equals a float.",
      example = "{{deepEqual (list 1 2) (list 1 2)}}",
      result = "true")
  static boolean deepEqual(Values values, @Nullable Object left, @Nullable Object right) {
    return new Equality(values).holds(left, right);
  }

  private static String kindOfObject(Values values, @Nullable Object value) {
    if (typeOf(values, value).startsWith("*")) {
      return "ptr";
    } else if (value instanceof Duration) {
      return "int64";
    }
    return values.typeName(value).equals("complex128") ? "complex128" : "struct";
  }
}
