package dev.platen.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A pipe whose reader wants to know when the writer pauses.
 *
 * <p>The first rows settle a stream's columns, so a short gap must not cut them off. For a total of
 * half a second, {@link #available} therefore waits for more bytes or for the end.
 */
final class Arrivals extends InputStream {
  private static final long PATIENCE_NANOS = 500_000_000;

  private final InputStream in;
  private final Pace.Listener listener;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean started;
  private boolean ended;
  private long patience = PATIENCE_NANOS;
  private @Nullable FutureTask<Integer> reading;

  Arrivals(InputStream in, Pace.Listener listener) {
    this.in = in;
    this.listener = listener;
  }

  /** Returns a positive number if a read would not wait, which includes the end. */
  @Override
  public int available() throws IOException {
    if (position < limit || ended || (reading == null && in.available() > 0)) {
      return 1;
    }
    if (reading == null && patience > 0) {
      reading = readAside();
    }
    if (reading == null) {
      return 0;
    }
    long start = System.nanoTime();
    boolean arrived = await(reading, Math.max(patience, 0));
    patience -= System.nanoTime() - start;
    return arrived ? 1 : 0;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (started && available() == 0) {
      listener.paused();
    }
    started = true;
    if (reading != null) {
      await(reading, Long.MAX_VALUE);
    } else if (position == limit && !ended) {
      accept(in.read(buffer));
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(buffer, position, target, offset, count);
    position += count;
    return ended ? -1 : count;
  }

  /** Only a read tells the end from a pause, and only another thread's read can be given up on. */
  private FutureTask<Integer> readAside() {
    FutureTask<Integer> task = new FutureTask<>(() -> in.read(buffer));
    Thread thread = new Thread(task, "platen-input");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private boolean await(FutureTask<Integer> task, long nanos) throws IOException {
    try {
      accept(task.get(nanos, TimeUnit.NANOSECONDS));
      reading = null;
      return true;
    } catch (TimeoutException stillWaiting) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void accept(int count) {
    position = 0;
    limit = Math.max(count, 0);
    ended = count < 0;
  }
}
