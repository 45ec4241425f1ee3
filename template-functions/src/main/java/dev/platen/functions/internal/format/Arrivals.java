package dev.platen.functions.internal.format;

import dev.platen.render.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records that come one by one, and may never end. What has been written is flushed before each
 * wait, and they end when the destination has failed, as a pipe does whose reader has left.
 */
final class Arrivals implements Iterator<@Nullable Object> {
  private final Iterator<?> source;
  private final Terminal out;
  private List<@Nullable Object> peeked = List.of();
  private boolean started;

  Arrivals(Iterator<?> source, Terminal out) {
    this.source = source;
    this.out = out;
  }

  /** Returns the next record, if there is one, without using it up. */
  List<@Nullable Object> peek() {
    if (peeked.isEmpty() && hasNext()) {
      peeked = Collections.singletonList(next());
    }
    return peeked;
  }

  boolean hasStarted() {
    return started;
  }

  /** Returns these records, and for each later pass the same again from their iterable. */
  Iterable<@Nullable Object> repeating(Iterable<?> origin) {
    return () -> started ? new Arrivals(origin.iterator(), out) : this;
  }

  @Override
  public boolean hasNext() {
    if (!peeked.isEmpty()) {
      return true;
    }
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return !out.checkError() && source.hasNext();
  }

  @Override
  public @Nullable Object next() {
    started = true;
    if (peeked.isEmpty()) {
      return source.next();
    }
    Object record = peeked.get(0);
    peeked = List.of();
    return record;
  }
}
