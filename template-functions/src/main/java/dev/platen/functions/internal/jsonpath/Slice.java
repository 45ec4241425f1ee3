package dev.platen.functions.internal.jsonpath;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code [start:end:stride]}, or one index. A negative number counts from the end.
 *
 * @param end is null for the end of the list
 */
record Slice(String source, int start, @Nullable Integer end, int stride) implements Step.Each {
  static Slice ofIndex(String source, int index) {
    return new Slice(source, index, index == -1 ? null : index + 1, 1);
  }

  @Override
  public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
    search.expectList(value, source);
    if (!Search.isList(value)) {
      return;
    }
    List<@Nullable Object> items = search.values().asList(value);
    int size = items.size();
    int from = start < 0 ? size + start : start;
    int to = end == null ? size : end < 0 ? size + end : end;
    if (search.strict() && from != to && (from < 0 || from > to || to > size)) {
      throw new IllegalArgumentException(source + " is out of range for a list of " + size);
    }
    // An index before the start must not be clamped onto the first item.
    boolean missesAll = from < 0 && source.indexOf(':') < 0;
    for (int at = Math.max(0, from); !missesAll && at < Math.min(to, size); at += stride) {
      next.add(search.plain(items.get(at)));
    }
  }
}
