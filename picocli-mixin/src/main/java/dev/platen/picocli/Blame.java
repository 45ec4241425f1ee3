package dev.platen.picocli;

import dev.platen.functions.OutputFormat;
import dev.platen.layout.Table;
import dev.platen.render.Renderer;
import dev.platen.template.Engine;
import dev.platen.template.TemplateException;
import java.util.stream.Stream;

/** Tells a failure in the tool's own code from Platen's refusal of what the user typed. */
final class Blame {
  private Blame() {}

  /**
   * Platen refuses with just two types of exception. A tool's stream or getter can throw one of
   * them too, so the place where it was thrown decides.
   */
  static boolean isTheTools(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean refusal =
          cause instanceof TemplateException
              || (cause.getClass() == IllegalArgumentException.class && isFromPlaten(cause));
      if (!refusal) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFromPlaten(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      String thrower = frame.getClassName();
      if (!thrower.startsWith("java.")) {
        // The classes give the packages' names, which a shaded jar may have changed.
        return Stream.of(OutputFormat.class, Table.class, Renderer.class, Engine.class)
            .anyMatch(type -> thrower.startsWith(type.getPackageName() + "."));
      }
    }
    return true;
  }
}
