package dev.platen.cli.io;

import dev.platen.layout.Fit;
import dev.platen.layout.Humanize;
import dev.platen.layout.Table;
import dev.platen.render.LiveTable;
import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A line on standard error that shows how far a long run has come. It appears after two seconds,
 * only on a terminal, and is gone again before anything else is written there.
 */
public final class Progress implements Runnable {
  private static final long QUIET_MILLIS = 2000;
  private static final long MILLIS_PER_UPDATE = 200;

  private final Supplier<Optional<Terminal>> screen;
  private final long quietMillis;
  private @Nullable Input input;
  private @Nullable LiveTable line;
  private boolean ended;

  /** {@code size} is 0 for a pipe. */
  private record Input(String label, LongSupplier bytesRead, long size) {}

  /** {@code screen} is asked when the quiet time is over, and gives nothing if none is free. */
  Progress(Supplier<Optional<Terminal>> screen, long quietMillis) {
    this.screen = screen;
    this.quietMillis = quietMillis;
  }

  Progress(Supplier<Optional<Terminal>> screen) {
    this(screen, QUIET_MILLIS);
  }

  void start() {
    Thread thread = new Thread(this, "platen-progress");
    thread.setDaemon(true);
    thread.start();
  }

  /** Shows from now on how much of this input has been read. Its size is 0 if it is not known. */
  public synchronized void reading(String label, LongSupplier bytesRead, long size) {
    input = new Input(label, bytesRead, size);
  }

  /** Erases the line for good. */
  public synchronized void end() {
    ended = true;
    erase();
    notifyAll();
  }

  /** Erases the line until the next update. The caller holds this object's lock while it writes. */
  synchronized void erase() {
    if (line != null) {
      line.update(Table.builder().build());
      line.close();
      line = null;
    }
  }

  @Override
  public void run() {
    try {
      long start = System.nanoTime();
      Thread.sleep(quietMillis);
      Optional<Terminal> terminal = screen.get();
      synchronized (this) {
        while (!ended && terminal.isPresent()) {
          show(terminal.get(), (System.nanoTime() - start) / 1_000_000_000);
          wait(MILLIS_PER_UPDATE);
        }
      }
    } catch (InterruptedException | UncheckedIOException | OutOfMemoryError cannotShow) {
      // The run does not depend on its progress line.
    }
  }

  private void show(Terminal terminal, long seconds) {
    long read = input == null ? 0 : input.bytesRead.getAsLong();
    if (input != null && input.size == 0 && read == 0) {
      // The program that is to write the input may be asking for a password.
      return;
    }
    if (line == null) {
      line =
          terminal.live(
              Renderers.named("plain"), terminal.options().toBuilder().fit(Fit.TRUNCATE).build());
    }
    List<Object> cells = new ArrayList<>(List.of(line.spinner()));
    if (input == null || (input.size > 0 && read >= input.size)) {
      cells.add("working");
    } else {
      cells.add("reading " + input.label);
      cells.add(input.size > 0 ? line.bar(read, input.size) : Humanize.bytes(read));
    }
    cells.add(seconds + " s");
    line.update(Table.builder().row(cells).build());
  }
}
