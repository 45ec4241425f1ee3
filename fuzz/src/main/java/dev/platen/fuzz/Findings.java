package dev.platen.fuzz;

import dev.platen.template.TemplateException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells Platen's deliberate errors from accidents that it has wrapped in one. */
final class Findings {
  private static final List<String> EXHAUSTED = List.of("stack can hold", "memory can hold");

  private Findings() {}

  static void require(boolean holds, String rule, Object evidence) {
    if (!holds) {
      throw new AssertionError(rule + ":\n" + evidence);
    }
  }

  /** Returns a template's output, or empty if it failed on purpose. */
  static Optional<String> attempt(Supplier<String> run) {
    try {
      return Optional.of(run.get());
    } catch (TemplateException e) {
      if (isExhaustion(e)) {
        throw new AssertionError("no limit stopped the run", e);
      }
      if (e.getCause() != null) {
        requireDeliberate(e.getCause());
      }
      return Optional.empty();
    }
  }

  /** Tells whether a run ended for want of stack or heap. */
  static boolean isExhaustion(TemplateException e) {
    // A template can say anything with fail, which is then the cause.
    return e.getCause() == null && EXHAUSTED.stream().anyMatch(e.reason()::contains);
  }

  /**
   * Accepts a complaint that Platen's own code made, and none that a JDK class or a library did.
   */
  static void requireDeliberate(Throwable thrown) {
    boolean complaint =
        thrown.getClass() == IllegalArgumentException.class
            || thrown.getClass() == IllegalStateException.class
            || thrown.getClass() == ArithmeticException.class;
    StackTraceElement[] trace = thrown.getStackTrace();
    boolean deliberate =
        isPlatens(thrown.getClass().getName())
            || (complaint && trace.length > 0 && isPlatens(trace[0].getClassName()));
    if (!deliberate || thrown.getMessage() == null) {
      throw new AssertionError("an exception that is not Platen's own", thrown);
    }
  }

  private static boolean isPlatens(String className) {
    return className.startsWith("dev.platen.");
  }
}
