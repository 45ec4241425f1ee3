package dev.platen.template.internal.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Lends the parser a larger stack, for source that is nested too deeply for a default one. It has
 * one thread, which starts when it is first needed and runs none of the application's code.
 */
public final class DeepStack implements AutoCloseable {
  /** So many levels of nesting fit in about a quarter of a default stack. */
  public static final int SAFE_LEVELS = 300;

  private static final long BYTES = 64L << 20;

  private final ExecutorService helper =
      Executors.newSingleThreadExecutor(
          work -> new Thread(null, work, "platen-deep-source", BYTES));

  /** Does the work on the other thread while this one waits. An interruption stays pending. */
  public void run(Runnable work) {
    Future<?> task = helper.submit(work);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          task.get();
          return;
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() {
    helper.shutdown();
  }
}
