package dev.platen.helm.internal.output;

import dev.platen.functions.internal.yaml.HelmYaml;
import dev.platen.functions.internal.yaml.YamlException;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Fields;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.values.ChartUse;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the text of rendered files into documents. Like Helm, it refuses any that is not YAML. */
public final class Documents {
  private static final Set<String> EVENTS =
      Set.of(
          "pre-install",
          "post-install",
          "pre-delete",
          "post-delete",
          "pre-upgrade",
          "post-upgrade",
          "pre-rollback",
          "post-rollback",
          "test");
  private static final int SIZE_OF_A_DOCUMENT = 256;
  private static final int EXCERPT = 100;

  private Documents() {}

  /** Takes each file's text by its name, in the order of the names. */
  public static List<Document> of(Map<String, String> texts, Values values, boolean helm3) {
    var documents = new ArrayList<Document>();
    for (Map.Entry<String, String> file : texts.entrySet()) {
      if (file.getKey().endsWith("NOTES.txt")) {
        continue;
      }
      for (String piece : Splitter.split(file.getValue(), helm3)) {
        values.step(SIZE_OF_A_DOCUMENT + piece.length());
        Document document = read(file.getKey(), piece, values::checkListSize);
        // Helm drops a hook that names an event that it does not know.
        if (EVENTS.containsAll(document.hooks())) {
          documents.add(document);
        }
      }
    }
    documents.sort(helm3 ? KindOrder.HELM_3 : KindOrder.HELM_4);
    return documents;
  }

  /** Returns the files under {@code crds/}, a chart's before its subcharts'. */
  public static List<Map.Entry<String, byte[]>> crds(ChartUse root) {
    var crds = new ArrayList<Map.Entry<String, byte[]>>();
    for (ChartUse chart : root.withDescendants()) {
      for (Map.Entry<String, byte[]> file : chart.chart().files().entrySet()) {
        if (file.getKey().startsWith("crds/") && isManifest(file.getKey())) {
          crds.add(Map.entry(chart.path() + "/" + file.getKey(), file.getValue()));
        }
      }
    }
    return crds;
  }

  /** Reads the documents of a file of CRDs. Helm prints one that is not YAML, so it is kept. */
  static List<Document> ofCrds(Document file) {
    var documents = new ArrayList<Document>();
    for (String piece : Splitter.split(file.text(), false)) {
      Document read;
      try {
        read = read(file.source(), piece, Documents::checkSize);
      } catch (ChartFault e) {
        read = file;
      }
      documents.add(new Document(file.source(), read.kind(), read.name(), List.of(), piece));
    }
    return documents;
  }

  private static void checkSize(long values) {
    if (values > 1_000_000) {
      throw new IllegalArgumentException("the document holds more than a million values");
    }
  }

  private static Document read(String source, String text, LongConsumer sizeCheck) {
    try {
      Fields top = Fields.of(HelmYaml.first(text, sizeCheck), "a manifest");
      Fields metadata = Fields.of(top.get("metadata"), "metadata");
      top.text("apiVersion");
      String name =
          metadata.get("name") instanceof Double number && number == number.longValue()
              ? Long.toString(number.longValue())
              : metadata.text("name");
      String hook = metadata.textsByKey("annotations").get("helm.sh/hook");
      return new Document(source, top.text("kind"), name, events(hook), text);
    } catch (YamlException e) {
      throw ChartFault.of(Kind.MANIFEST, source, "its output is not YAML: " + withExcerpt(e, text));
    } catch (IllegalArgumentException e) {
      throw ChartFault.of(Kind.MANIFEST, source, "in its output, " + e.getMessage());
    }
  }

  private static List<String> events(@Nullable String annotation) {
    var events = new ArrayList<String>();
    for (String name : annotation == null ? new String[0] : annotation.split(",", -1)) {
      String event = Text.trim(name).toLowerCase(Locale.ROOT);
      events.add(event.equals("test-success") ? "test" : event);
    }
    return List.copyOf(events);
  }

  /**
   * The line is one of the output's, which the user has not seen, so it is shown with the one
   * before.
   */
  private static String withExcerpt(YamlException fault, String text) {
    var message = new StringBuilder(fault.reason());
    int number = Math.max(1, fault.line() - 1);
    for (String line : text.lines().skip(number - 1).limit(fault.line() - number + 1).toList()) {
      message.append("\n  ").append(number++).append(" | ");
      message.append(line.length() > EXCERPT ? line.substring(0, EXCERPT) + "..." : line);
    }
    return message.toString();
  }

  private static boolean isManifest(String path) {
    String name = path.toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".json");
  }
}
