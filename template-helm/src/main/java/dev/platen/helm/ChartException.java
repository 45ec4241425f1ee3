package dev.platen.helm;

import dev.platen.helm.internal.base.ChartFault;

/**
 * A chart that cannot be loaded or rendered. The message names the file and the cause. Where a
 * template was running, the cause is a {@link dev.platen.template.TemplateException} with the
 * place.
 */
public final class ChartException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What is at fault. Later releases may add kinds. */
  public enum Kind {
    /** The chart's files: its archive, Chart.yaml, values or schema, or a missing dependency. */
    CHART,
    /** The chart is too large, or a path or a link in it leads outside. */
    UNSAFE,
    /** The given values are malformed, or do not fit the chart's schema. */
    VALUES,
    /** The chart said no, with {@code fail}, {@code required} or its {@code kubeVersion}. */
    REFUSED,
    /** A template does not parse, fails to run, or is over the render's limits. */
    TEMPLATE,
    /** A template's output is not a manifest, or there is none to show. */
    MANIFEST
  }

  private final Kind kind;
  private final String reason;

  ChartException(ChartFault fault) {
    super(harmless(String.valueOf(fault.getMessage())), fault.getCause());
    this.kind = Kind.valueOf(fault.kind().name());
    this.reason = fault.reason();
  }

  /** Returns what is at fault. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the cause without its place. For {@code fail} and {@code required} it is their message.
   */
  public String reason() {
    return reason;
  }

  /** A stranger's file names and output end up in the message, and the message on a terminal. */
  private static String harmless(String message) {
    return message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
  }
}
