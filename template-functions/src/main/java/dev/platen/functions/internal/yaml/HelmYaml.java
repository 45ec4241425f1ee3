package dev.platen.functions.internal.yaml;

import dev.platen.functions.internal.yaml.QuickCursor.Unusual;
import dev.platen.functions.internal.yaml.YamlDocuments.Schema;
import java.io.StringReader;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a whole text as Helm does: by YAML 1.1, with every number a float. The size check is told
 * how many values a document has so far, and may throw. Bad text is a {@link YamlException}.
 */
public final class HelmYaml {
  private HelmYaml() {}

  /** Returns the first document, or null if there is none. */
  public static @Nullable Object first(String text, LongConsumer sizeCheck) {
    try {
      return QuickReader.read(text, sizeCheck);
    } catch (Unusual e) {
      YamlDocuments documents = inFull(text, true, sizeCheck);
      return documents.hasNext() ? documents.next() : null;
    }
  }

  /** As {@link #first}, but an integer is a {@code Long} and keeps all its digits. */
  public static @Nullable Object firstWithIntegers(String text, LongConsumer sizeCheck) {
    YamlDocuments documents = inFull(text, false, sizeCheck);
    return documents.hasNext() ? documents.next() : null;
  }

  /** Returns the text that a scalar becomes where Helm wants a string: 1.10 gives "1.1". */
  public static String asText(Object scalar) {
    return scalar instanceof Double real
        ? ScalarValues.singlePrecision(real.floatValue())
        : scalar.toString();
  }

  private static YamlDocuments inFull(String text, boolean floats, LongConsumer sizeCheck) {
    return new YamlDocuments(new StringReader(text), Schema.HELM, floats, sizeCheck);
  }
}
