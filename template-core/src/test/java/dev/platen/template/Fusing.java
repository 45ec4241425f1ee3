package dev.platen.template;

import java.util.concurrent.Callable;

/** Makes templates behave from their first run as they do once they are hot. */
public final class Fusing {
  private static final String PROPERTY = "dev.platen.template.fuseAtOnce";

  private Fusing() {}

  /** Does work in which every template that is parsed gets fused whenever it runs. */
  public static <T> T forced(Callable<T> work) {
    System.setProperty(PROPERTY, "true");
    try {
      return work.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new AssertionError(e);
    } finally {
      System.clearProperty(PROPERTY);
    }
  }
}
