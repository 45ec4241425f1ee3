package dev.platen.template.internal.run;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.source.Unwind;
import dev.platen.template.internal.value.Bounds;
import dev.platen.template.spi.ByteStrings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Where a run writes: a buffer that is emptied into the caller's sink, if there is one. */
public final class Output {
  private static final int CHUNK = 8_192;

  private final @Nullable Appendable sink;
  private final Bounds bounds;
  private StringBuilder buffer;
  private long handedOver;
  private int captures;
  private long heldByCaptures;
  private long highWater;
  private boolean splitBytes;

  /** Carries the sink's failure out, past everything that would blame the template. */
  public static final class WriteFailure extends Unwind {
    private static final long serialVersionUID = 1L;

    WriteFailure(Exception cause) {
      super(null, cause);
    }

    public IOException unwrap() {
      if (getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      return (IOException) requireNonNull(getCause());
    }
  }

  public Output(@Nullable Appendable sink, Bounds bounds) {
    this.sink = sink;
    this.bounds = bounds;
    this.buffer = new StringBuilder(256);
    setHighWater();
  }

  public StringBuilder buffer() {
    return buffer;
  }

  /** Checks the limits and empties a full buffer. Call it after writing. */
  public void settle() {
    if (buffer.length() > highWater) {
      relieve();
    }
  }

  private void relieve() {
    if (captures > 0) {
      bounds.checkText(buffer.length());
      throw new IllegalStateException(
          "the output that nested templates have collected is over the limit of "
              + mostHeld()
              + " characters");
    } else if (handedOver + buffer.length() > bounds.output()) {
      buffer.setLength((int) Math.max(0, bounds.output() - handedOver));
      throw new IllegalStateException(
          "the output is over the limit of " + bounds.output() + " characters");
    }
    flush();
  }

  private long mostHeld() {
    return Math.max(bounds.output(), 10L * bounds.valueSize());
  }

  /** Hands what is buffered to the sink. */
  public void flush() {
    if (sink != null && captures == 0 && buffer.length() > 0) {
      try {
        sink.append(take());
      } catch (IOException | RuntimeException e) {
        throw new WriteFailure(e);
      }
    }
  }

  /** Empties the buffer, and returns what it held. */
  public String take() {
    String text = text(buffer);
    handedOver += buffer.length();
    buffer.setLength(0);
    setHighWater();
    return text;
  }

  /** Counts text that was written past the buffer, or if negative taken back. */
  public void count(int characters) {
    handedOver += characters;
    setHighWater();
    settle();
  }

  /** Notes that some text starts inside a character, which its neighbour may complete. */
  public void expectSplitBytes() {
    splitBytes = true;
  }

  /** Tells whether what is written now counts against a limit. */
  boolean isBounded() {
    return captures > 0 || bounds.output() != Long.MAX_VALUE;
  }

  public boolean isCapturing() {
    return captures > 0;
  }

  /** Starts to collect output as a value, and returns what {@link #endCapture} needs back. */
  public StringBuilder startCapture() {
    StringBuilder outer = buffer;
    heldByCaptures += captures > 0 ? outer.length() : 0;
    buffer = new StringBuilder(64);
    captures++;
    setHighWater();
    return outer;
  }

  public String captured() {
    return text(buffer);
  }

  public void endCapture(StringBuilder outer) {
    buffer = outer;
    captures--;
    heldByCaptures -= captures > 0 ? outer.length() : 0;
    setHighWater();
  }

  /** Returns a plan that gives the output of another. */
  public Plan capturing(Plan writing) {
    return Plan.later(
        ignored -> {
          StringBuilder outer = startCapture();
          return writing.then(flow -> Plan.of(captured())).always(() -> endCapture(outer));
        });
  }

  private String text(StringBuilder from) {
    return splitBytes ? ByteStrings.normalize(from.toString()) : from.toString();
  }

  private void setHighWater() {
    long room = bounds.output() - handedOver;
    if (captures == 0) {
      highWater = sink == null ? room : Math.min(room, CHUNK);
    } else {
      // Each capture is one value, and the open ones together are bounded too.
      highWater = Math.min(bounds.valueSize(), mostHeld() - heldByCaptures);
    }
  }
}
