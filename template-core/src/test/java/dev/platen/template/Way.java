package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.template.internal.action.Forced;
import java.util.Locale;
import java.util.concurrent.Callable;

/** The ways in which a template runs once it is hot or deep, which must change nothing. */
public enum Way {
  FUSED,
  PLANNED;

  /** Does work in which every template that is parsed runs this way from the start. */
  public <T> T force(Callable<T> work) {
    System.setProperty(Forced.PROPERTY, name().toLowerCase(Locale.ROOT));
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new AssertionError(e);
    } finally {
      System.clearProperty(Forced.PROPERTY);
    }
  }

  /** Checks that each way gives the output and the error that the plain way does. */
  static void assertAllAgree(Engine engine, String source, Object data) {
    String expected = Templates.outcome(engine.parse(source), data);
    for (Way way : values()) {
      Template template = way.force(() -> engine.parse(source));
      // The second run is fused with the classes that the first has met.
      for (int run = 0; run < 2; run++) {
        assertEquals(expected, Templates.outcome(template, data), way + " " + source);
      }
    }
  }
}
