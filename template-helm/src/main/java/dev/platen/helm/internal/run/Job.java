package dev.platen.helm.internal.run;

import dev.platen.functions.internal.helm.NoValue;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.context.Contexts;
import dev.platen.helm.internal.output.Documents;
import dev.platen.helm.internal.output.Rendered;
import dev.platen.helm.internal.schema.Schemas;
import dev.platen.helm.internal.values.Resolver.Resolved;
import dev.platen.template.TemplateFunction;
import dev.platen.template.TemplateSource;
import dev.platen.template.spi.Run;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Checks a chart's values, runs its files and splits their output. It all happens inside one run of
 * the template {@link #DRIVER}, so that the limits bound the whole render and not each file.
 */
final class Job {
  static final TemplateSource DRIVER = TemplateSource.of("helm template", "{{renderWholeChart .}}");

  private final Request request;
  private final Resolved resolved;
  private final List<TemplateFile> files;
  private final Schemas schemas;
  private @Nullable Rendered result;

  Job(Request request, Resolved resolved, List<TemplateFile> files, Schemas schemas) {
    this.request = request;
    this.resolved = resolved;
    this.files = files;
    this.schemas = schemas;
  }

  @TemplateFunction(help = "Renders a chart. A chart cannot call it, since it cannot get a job.")
  static String renderWholeChart(Run run, Job job) {
    job.result = job.run(run);
    return "";
  }

  Rendered result() {
    return Objects.requireNonNull(result);
  }

  private Rendered run(Run run) {
    boolean helm3 = request.language().helm3();
    if (request.checksSchema()) {
      schemas.check(resolved.root(), resolved.values(), run.values());
    }
    var contexts = new Contexts(resolved, request.target(), run.values(), helm3);
    Map<String, String> texts = new TreeMap<>(Text::compare);
    for (TemplateFile file : files) {
      if (!file.isPartial()) {
        String text = run.include(file.name(), contexts.enter(file.chart(), file.name()));
        run.write(text); // This is thrown away, but counts towards the limit on output.
        texts.put(file.name(), NoValue.REMOVER.apply(text));
      }
    }
    return new Rendered(
        Documents.crds(resolved.root()),
        Documents.of(texts, run.values(), helm3),
        texts.getOrDefault(resolved.root().path() + "/templates/NOTES.txt", ""));
  }
}
