package dev.platen.helm.internal.output;

import java.util.List;

/**
 * One piece of a chart's output.
 *
 * @param hooks the events at which Helm runs it, or none if it is installed with the rest
 */
public record Document(String source, String kind, String name, List<String> hooks, String text) {
  /** Appends it as Helm prints it. */
  public StringBuilder appendTo(StringBuilder out) {
    return out.append("---\n# Source: ").append(source).append('\n').append(text).append('\n');
  }
}
