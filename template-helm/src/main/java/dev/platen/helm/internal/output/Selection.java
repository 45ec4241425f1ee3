package dev.platen.helm.internal.output;

import java.util.List;

/** Which of a chart's documents are wanted. No patterns means all files. */
public record Selection(boolean crds, boolean hooks, boolean tests, List<String> patterns) {
  boolean keeps(Document document) {
    return document.hooks().isEmpty() || (hooks && (tests || !document.hooks().contains("test")));
  }
}
