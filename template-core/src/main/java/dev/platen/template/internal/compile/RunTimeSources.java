package dev.platen.template.internal.compile;

import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.source.Source;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps the sources that functions such as {@code tpl} have had compiled, up to a weight. */
final class RunTimeSources {
  private static final long MOST_BYTES = 32 << 20;

  // Estimates. A character is held by the source and again by a node, and a token makes two nodes.
  private static final int BYTES_PER_SOURCE = 1_024;
  private static final int BYTES_PER_CHARACTER = 4;
  private static final int BYTES_PER_TOKEN = 180;

  /** A source's templates, and how many tokens their actions have. */
  static final class Compiled {
    final Map<String, Program> programs;
    final int tokens;

    Compiled(Map<String, Program> programs, int tokens) {
      this.programs = programs;
      this.tokens = tokens;
    }
  }

  private final Map<List<String>, Compiled> kept = new ConcurrentHashMap<>();
  private long bytes;

  @Nullable Compiled get(Source source) {
    return kept.get(key(source));
  }

  /** Keeps a source. When there is no room, all the others go; those in use soon come back. */
  synchronized void put(Source source, Compiled compiled) {
    long weight =
        BYTES_PER_SOURCE
            + BYTES_PER_CHARACTER * ((long) source.name().length() + source.text().length())
            + BYTES_PER_TOKEN * (long) compiled.tokens;
    if (weight > MOST_BYTES) {
      return;
    } else if (bytes + weight > MOST_BYTES) {
      kept.clear();
      bytes = 0;
    }
    if (kept.putIfAbsent(key(source), compiled) == null) {
      bytes += weight;
    }
  }

  private static List<String> key(Source source) {
    return List.of(source.name(), source.text());
  }
}
