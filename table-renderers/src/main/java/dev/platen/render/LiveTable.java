package dev.platen.render;

import dev.platen.layout.Content;
import dev.platen.layout.Table;
import dev.platen.render.internal.terminal.Bar;
import dev.platen.render.internal.terminal.Region;
import dev.platen.render.internal.terminal.Spinner;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that is redrawn in place as its data changes. In a pipe, and on a terminal that cannot
 * move its cursor, only its last state is printed. Any thread can call its methods.
 *
 * <pre>{@code
 * try (LiveTable live = Terminal.detect().live(Renderers.named("rounded"))) {
 *   live.update(Table.of(jobs));
 *   live.println("job 7 is done");
 * }
 * }</pre>
 *
 * <p>While it is open, other text for the same terminal must go through {@link #println}. A write
 * failure is an {@link UncheckedIOException}.
 */
public final class LiveTable implements AutoCloseable {
  private static final long MILLIS_PER_TURN = 100;

  private final Consumer<String> output;
  private final @Nullable Region region;
  private final Renderer format;
  private final RenderOptions options;
  private final Object lock = new Object();
  private final Spinner spinner;
  private @Nullable Thread animation;
  private @Nullable Table latest;
  private String frame = "";
  private boolean closed;

  LiveTable(
      Consumer<String> output, @Nullable Region region, Renderer format, RenderOptions options) {
    this.output = output;
    this.region = region;
    this.format = format;
    this.options = options;
    this.spinner = new Spinner(canShow(Spinner.GLYPHS), region != null);
  }

  /**
   * Shows this table in place of the last. Until it is closed, what is too tall or too wide for the
   * screen is left out.
   *
   * @throws IllegalStateException if it is closed
   */
  public void update(Table table) {
    Objects.requireNonNull(table, "table");
    synchronized (lock) {
      if (closed) {
        throw new IllegalStateException("the live table is closed");
      }
      if (region != null) {
        draw(table, region);
      }
      latest = table;
    }
  }

  /**
   * Returns a progress bar with its percentage, as the value of a cell. It shrinks in a narrow
   * column, and is drawn in ASCII if the charset has no blocks. With a total of 0, all is done.
   *
   * @throws IllegalArgumentException if a number is negative
   */
  public Content bar(long done, long total) {
    if (done < 0 || total < 0) {
      throw new IllegalArgumentException("progress cannot be negative: " + done + " of " + total);
    }
    return new Bar(done, total, canShow(Bar.GLYPHS));
  }

  /**
   * Returns a spinner, as the value of a cell. While one is shown, a daemon thread redraws the
   * table ten times a second. In a pipe, and once this table is closed, a spinner is blank.
   */
  public Content spinner() {
    return spinner;
  }

  /**
   * Prints a line that stays above the table, or below it once it is closed. The text goes out as
   * it is; {@link dev.platen.layout.Text#printable} cleans what is not trusted.
   */
  public void println(String text) {
    String line = Objects.requireNonNull(text, "text") + "\n";
    synchronized (lock) {
      output.accept(region == null || closed ? line : region.erase() + line + region.show(frame));
    }
  }

  /**
   * Prints the last state whole and leaves it there. To leave nothing, update it with an empty
   * table first. The terminal stays open.
   */
  @Override
  public void close() {
    synchronized (lock) {
      boolean pending = !closed;
      closed = true;
      spinner.stop();
      lock.notifyAll();
      if (pending && latest != null) {
        String last = region == null || spinner.isShown() ? format.render(latest, options) : frame;
        output.accept(region == null ? last : region.erase() + last);
      }
    }
  }

  private void draw(Table table, Region screen) {
    spinner.startFrame();
    frame = format.render(table, options);
    output.accept(screen.show(frame));
    if (spinner.isShown() && animation == null) {
      animation = new Thread(() -> animate(screen), "platen-spinner");
      animation.setDaemon(true);
      animation.start();
    }
  }

  private void animate(Region screen) {
    synchronized (lock) {
      try {
        while (!closed && spinner.isShown()) {
          lock.wait(MILLIS_PER_TURN);
          if (!closed && latest != null) {
            spinner.turn();
            draw(latest, screen);
          }
        }
      } catch (InterruptedException | UncheckedIOException stopped) {
        // The next update starts another thread, or meets the failed write itself.
      } finally {
        animation = null;
      }
    }
  }

  /** Tells whether the charset has these glyphs, and each takes one cell. */
  private boolean canShow(String glyphs) {
    return options.charset().canEncode()
        && options.charset().newEncoder().canEncode(glyphs)
        && options.displayWidth().width(glyphs) == glyphs.length();
  }
}
