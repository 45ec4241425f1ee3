package dev.platen.template.internal.run;

import dev.platen.template.internal.source.Spelling;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The templates that can be called: a source's own, before those of whatever runs it.
 *
 * @param body the source's own text, where a function has had it run
 */
record Reach(Map<String, Program> own, @Nullable Program body, @Nullable Reach outer) {
  Program find(String name) {
    Program lastResort = null;
    for (Reach within = this; within != null; within = within.outer()) {
      Program program = within.own().get(name);
      if (program != null && within.hidesOuter(program)) {
        return program;
      } else if (lastResort == null) {
        lastResort = program;
      }
    }
    if (lastResort != null) {
      return lastResort;
    }
    throw new IllegalArgumentException(Spelling.unknown("template", name, names()));
  }

  Set<String> names() {
    var names = new TreeSet<String>();
    for (Reach within = this; within != null; within = within.outer()) {
      names.addAll(within.own().keySet());
    }
    return names;
  }

  /** Neither a blank template nor the source's own body hides an outer one of its name. */
  @SuppressWarnings("ReferenceEquality")
  private boolean hidesOuter(Program program) {
    return outer == null || (program != body && !program.tree().isBlank());
  }
}
