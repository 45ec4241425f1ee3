package dev.platen.functions.internal.helm;

import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Run;
import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Helm's functions that run other templates, and check or fetch values. */
public final class ChartFunctions {
  private final Function<List<String>, Map<String, ?>> cluster;

  /** Takes what answers {@code lookup}, given its four arguments. */
  public ChartFunctions(Function<List<String>, Map<String, ?>> cluster) {
    this.cluster = cluster;
  }

  @TemplateFunction(
      help =
          "Runs a string as a template on the data. It sees the named templates, but no variables.",
      example = "{{tpl \"hi {{.who}}\" (dict \"who\" \"Io\")}}",
      result = "hi Io")
  public Object tpl(Run run, String source, @Nullable Object data) {
    return run.interpretLater("tpl", source, data, NoValue.REMOVER);
  }

  @TemplateFunction(
      help = "Gives the value, or fails with the message if it is nil or an empty string.",
      example = "{{required \"set a port\" 80}}",
      result = "80")
  public Object required(Values values, String message, @Nullable Object value) {
    if (value == null || Kind.of(value) == Kind.NIL || "".equals(values.plain(value))) {
      throw new Refusal(message);
    }
    return value;
  }

  @TemplateFunction(
      help = "Asks the application for a cluster's resource. Gives an empty map if there is none.",
      example = "{{lookup \"v1\" \"Secret\" \"default\" \"db\"}}",
      result = "map[]")
  public Map<String, ?> lookup(String apiVersion, String kind, String namespace, String name) {
    return cluster.apply(List.of(apiVersion, kind, namespace, name));
  }
}
