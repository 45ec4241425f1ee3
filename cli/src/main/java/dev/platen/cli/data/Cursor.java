package dev.platen.cli.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** An iterator over things that are found one at a time, and never before they are asked for. */
public abstract class Cursor<T extends @Nullable Object> implements Iterator<T> {
  private final List<@Nullable T> found = new ArrayList<>(1);
  private boolean ended;

  /** Puts an item that was taken from an iterator back in front of it. */
  public static Iterator<@Nullable Object> startingWith(@Nullable Object first, Iterator<?> rest) {
    Cursor<@Nullable Object> all =
        new Cursor<>() {
          @Override
          protected boolean advance() {
            return rest.hasNext() && found(rest.next());
          }
        };
    all.found(first);
    return all;
  }

  public static List<@Nullable Object> toList(Iterator<?> items) {
    List<@Nullable Object> all = new ArrayList<>();
    while (items.hasNext()) {
      all.add(items.next());
    }
    return all;
  }

  /** Looks for the next thing, and returns {@link #found}'s answer, or false at the end. */
  protected abstract boolean advance() throws IOException;

  protected final boolean found(@Nullable T next) {
    return found.add(next);
  }

  @Override
  public final boolean hasNext() {
    try {
      ended = ended || (found.isEmpty() && !advance());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return !ended;
  }

  @Override
  @SuppressWarnings("NullAway") // Only a cursor of nullable things finds a null.
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return found.remove(0);
  }
}
