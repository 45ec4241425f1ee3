package dev.platen.cli.data;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input that is being read. Its iterators throw {@code UncheckedIOException} if reading fails.
 */
public sealed interface Flow {
  /** Data that has been read to its end, because it could not be taken in parts. */
  record Whole(Data data) implements Flow {}

  /** The first rows, which settle the columns, and the cells of each later row. */
  record Rows(Data.Rows head, Iterator<List<?>> rest) implements Flow {}

  /** The items of a list, or a series of values. */
  record Items(Iterator<@Nullable Object> items) implements Flow {}
}
