package dev.platen.helm.internal.load;

import dev.platen.functions.internal.yaml.HelmYaml;
import dev.platen.functions.internal.yaml.YamlException;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.template.spi.ByteStrings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** The documents of a values file. Renders share them, so they are only ever copied. */
public record ValuesFile(List<Map<?, ?>> documents) {
  /** Takes the file's name and the kind of fault that it is if the text is bad. */
  public static ValuesFile parse(String text, String name, Kind kind, LongConsumer sizeCheck) {
    var documents = new ArrayList<Map<?, ?>>();
    try {
      for (Object document : HelmYaml.all(text, sizeCheck)) {
        if (document != null && !(document instanceof Map)) {
          throw ChartFault.of(kind, name, "values must be a map of names, not a list or a scalar");
        }
        documents.add(document == null ? Map.of() : (Map<?, ?>) document);
      }
    } catch (YamlException e) {
      throw ChartFault.of(kind, name + ":" + e.line() + ":" + e.column(), e.reason());
    }
    return new ValuesFile(documents);
  }

  /** Decodes UTF-8, or the UTF-16 with a byte-order mark that some Windows tools save. */
  public static String decode(byte[] file) {
    boolean wide =
        file.length >= 2 && ((file[0] == -1 && file[1] == -2) || (file[0] == -2 && file[1] == -1));
    return wide ? new String(file, StandardCharsets.UTF_16) : ByteStrings.decode(file);
  }

  /** Helm 3 reads only the first document. */
  public List<Map<?, ?>> readBy(boolean helm3) {
    return helm3 && documents.size() > 1 ? documents.subList(0, 1) : documents;
  }
}
