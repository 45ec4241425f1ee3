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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The documents of a values file. Renders share them, so they are only ever copied. */
public record ValuesFile(List<Map<?, ?>> documents) {
  private static final Pattern SEPARATOR = Pattern.compile("\n---[ \t]*+(?:[#\r\n]|\\z)");

  /** Takes the file's name and the kind of fault that it is if the text is bad. */
  public static ValuesFile parse(String text, String name, Kind kind, LongConsumer sizeCheck) {
    var documents = new ArrayList<Map<?, ?>>();
    Matcher separator = SEPARATOR.matcher(text);
    // Helm cuts the file at its separators, and reads the first document of each part.
    for (int start = 0, end; start < text.length(); start = end) {
      end = separator.find(start) ? separator.start() + 1 : text.length();
      Object document;
      try {
        document = HelmYaml.first(text.substring(start, end), sizeCheck);
      } catch (YamlException e) {
        long line = text.substring(0, start).lines().count() + e.line();
        throw ChartFault.of(kind, name + ":" + line + ":" + e.column(), e.reason());
      }
      if (document instanceof Map<?, ?> map) {
        documents.add(map);
      } else if (document != null) {
        throw ChartFault.of(kind, name, "values must be a map of names, not a list or a scalar");
      }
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
