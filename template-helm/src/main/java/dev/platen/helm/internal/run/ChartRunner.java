package dev.platen.helm.internal.run;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.platen.functions.internal.helm.Refusal;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.load.LoadedChart;
import dev.platen.helm.internal.load.Metadata;
import dev.platen.helm.internal.output.Rendered;
import dev.platen.helm.internal.schema.Schemas;
import dev.platen.helm.internal.values.ChartUse;
import dev.platen.helm.internal.values.Resolver;
import dev.platen.helm.internal.values.Resolver.Resolved;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import dev.platen.template.TemplateSource;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Renders one chart for many threads, and keeps what it has compiled. */
public final class ChartRunner {
  private static final long MOST_SOURCE = 100 << 20;
  private static final int MOST_FILES = 100_000;

  private final LoadedChart chart;
  private final Schemas helm3Schemas = new Schemas(true);
  private final Schemas helm4Schemas = new Schemas(false);

  /** Values can turn a subchart and its defines off, so each choice is compiled for itself. */
  private final Cache<List<Object>, Template> compiled =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(8).build();

  public ChartRunner(LoadedChart chart) {
    this.chart = chart;
  }

  public Rendered render(Request request) {
    boolean helm3 = request.language().helm3();
    checkFormat(chart.metadata(), helm3);
    checkKubernetes(chart.metadata(), request.target().kube().numbers());
    Resolved resolved = Resolver.resolve(chart, request.values(), helm3);
    var key = new ArrayList<Object>(List.of(request.language()));
    long size = 0;
    long count = 0;
    for (ChartUse used : resolved.root().withDescendants()) {
      key.add(used.path());
      for (String text : used.chart().templates().values()) {
        size += text.length();
        count++;
      }
    }
    if (size > MOST_SOURCE || count > MOST_FILES) {
      throw ChartFault.of(
          Kind.UNSAFE,
          chart.metadata().name(),
          "with their aliases, the templates are over 100 MiB or 100,000 files");
    }
    List<TemplateFile> files = TemplateFile.of(resolved.root());
    var job = new Job(request, resolved, files, helm3 ? helm3Schemas : helm4Schemas);
    try {
      Template driver =
          compiled.asMap().computeIfAbsent(key, unknown -> compile(files, request.language()));
      new Surroundings(request.clock(), request.seed(), request.lookup())
          .during(() -> driver.render(job, Writer.nullWriter()));
    } catch (TemplateException e) {
      throw explain(e);
    }
    return job.result();
  }

  private Template compile(List<TemplateFile> files, Language language) {
    var sources = new ArrayList<>(List.of(Job.DRIVER));
    for (TemplateFile file : files) {
      sources.add(TemplateSource.of(file.name(), file.text()));
    }
    // It comes again, so that no define of the chart's can replace it.
    sources.add(Job.DRIVER);
    return language.engine().parse(sources);
  }

  private static void checkFormat(Metadata chart, boolean helm3) {
    if (!helm3 && !List.of("v1", "v2").contains(chart.apiVersion())) {
      throw ChartFault.of(
          Kind.CHART, "Chart.yaml", "the apiVersion must be v1 or v2, not " + chart.apiVersion());
    }
  }

  private static void checkKubernetes(Metadata chart, String version) {
    if (!chart.kubeVersion().isEmpty() && !Resolver.fits(chart.kubeVersion(), version)) {
      throw ChartFault.of(
          Kind.REFUSED,
          chart.name(),
          "the chart needs Kubernetes " + chart.kubeVersion() + ", and this is " + version);
    }
  }

  /** Tells a chart's refusal from its faults, and keeps the driver out of the message. */
  private ChartFault explain(TemplateException failure) {
    if (failure.getCause() instanceof ChartFault fault) {
      return fault;
    } else if (failure.position().name().equals(Job.DRIVER.name())) {
      String reason = failure.reason().replace("renderWholeChart: ", "");
      return ChartFault.causedBy(
          failure, Kind.TEMPLATE, chart.metadata().name() + ": " + reason, reason);
    }
    String message =
        String.valueOf(failure.getMessage())
            .replaceFirst("(\n  called|, the first) from " + Job.DRIVER.name() + ":1:3\\z", "");
    return failure.getCause() instanceof Refusal refusal
        ? ChartFault.causedBy(failure, Kind.REFUSED, message, String.valueOf(refusal.getMessage()))
        : ChartFault.causedBy(failure, Kind.TEMPLATE, message, failure.reason());
  }
}
