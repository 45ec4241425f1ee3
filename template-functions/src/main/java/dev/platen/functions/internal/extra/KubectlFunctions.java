package dev.platen.functions.internal.extra;

import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two functions that kubectl adds to {@code go-template=}. */
public final class KubectlFunctions {
  private KubectlFunctions() {}

  @TemplateFunction(
      help = "Decodes Base64, as kubectl does. Unlike b64dec, it fails on malformed text.",
      example = "{{base64decode \"aGk=\"}}",
      result = "hi")
  public static String base64decode(String text) {
    String unbroken = text.replace("\r", "").replace("\n", "");
    if (unbroken.length() % 4 != 0) {
      throw new IllegalArgumentException("this is not Base64: its length is no multiple of 4");
    }
    try {
      return ByteStrings.decode(Base64.getDecoder().decode(unbroken));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("this is not Base64: " + e.getMessage(), e);
    }
  }

  @TemplateFunction(
      help =
          "Tells whether keys and indexes lead from a value to one that is not nil, as in kubectl.",
      example = "{{exists (dict \"a\" (list 7)) \"a\" 0}} {{exists (dict \"a\" 1) \"b\"}}",
      result = "true false")
  public static boolean exists(Values values, @Nullable Object item, @Nullable Object... keys) {
    Object value = values.plain(item);
    for (Object key : keys) {
      value = values.plain(step(values, value, values.plain(key)));
    }
    return value != null;
  }

  private static @Nullable Object step(
      Values values, @Nullable Object value, @Nullable Object key) {
    if (Kind.of(value) == Kind.LIST && key instanceof Long index) {
      List<@Nullable Object> items = values.asList(value);
      return index >= 0 && index < items.size() ? items.get(index.intValue()) : null;
    }
    return key != null && values.hasFields(value) ? values.field(value, values.text(key)) : null;
  }
}
