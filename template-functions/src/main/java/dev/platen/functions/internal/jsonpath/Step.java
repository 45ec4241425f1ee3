package dev.platen.functions.internal.jsonpath;

import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One part of a path. It leads from the values found so far to the next ones. */
interface Step {
  List<@Nullable Object> from(Search search, List<@Nullable Object> found);

  /** A step that looks at each value by itself. */
  interface Each extends Step {
    void collect(Search search, @Nullable Object value, List<@Nullable Object> next);

    @Override
    default List<@Nullable Object> from(Search search, List<@Nullable Object> found) {
      List<@Nullable Object> next = new ArrayList<>();
      for (Object value : found) {
        collect(search, value, next);
      }
      return next;
    }
  }

  /** Steps, one after another. */
  record Chain(List<Step> steps) implements Step {
    @Override
    public List<@Nullable Object> from(Search search, List<@Nullable Object> found) {
      for (Step step : steps) {
        found = step.from(search, found);
      }
      return found;
    }

    List<@Nullable Object> find(Search search, @Nullable Object start) {
      return from(search, Collections.singletonList(search.plain(start)));
    }
  }

  /** {@code .name}. A map can hold a null, but an object's null property counts as absent. */
  record Field(String name) implements Each {
    @Override
    public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
      Values values = search.values();
      if (values.hasFields(value)) {
        Object field = search.plain(values.field(value, name));
        if (field != null || (value instanceof Map && values.asMap(value).containsKey(name))) {
          next.add(field);
        }
      }
    }
  }

  /** {@code ['a.b']}: the key as it is written or else, as kubectl reads it, a path. */
  record QuotedKey(Field whole, Chain parts) implements Each {
    @Override
    public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
      int before = next.size();
      whole.collect(search, value, next);
      if (next.size() == before) {
        next.addAll(parts.find(search, value));
      }
    }
  }

  /** {@code .*} and {@code [*]}. */
  record Wildcard() implements Each {
    @Override
    public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
      next.addAll(search.children(value));
    }
  }

  /** {@code ..}: a value and everything in it, at any depth, for the following step to search. */
  record Descent(Step following) implements Each {
    @Override
    public void collect(Search search, @Nullable Object value, List<@Nullable Object> next) {
      List<@Nullable Object> all = new ArrayList<>();
      descend(search, value, 1, all);
      next.addAll(following.from(search.lenient(), all));
    }

    private static void descend(
        Search search, @Nullable Object value, int depth, List<@Nullable Object> all) {
      search.values().checkDepth(depth);
      List<@Nullable Object> children = search.children(value);
      if (!children.isEmpty() || (value instanceof String text && !text.isEmpty())) {
        all.add(value);
      }
      for (Object child : children) {
        descend(search, child, depth + 1, all);
      }
    }
  }

  /** {@code [a,b]}: all that the first finds, then all that the second finds. */
  record Union(List<Step> choices) implements Step {
    @Override
    public List<@Nullable Object> from(Search search, List<@Nullable Object> found) {
      List<@Nullable Object> next = new ArrayList<>();
      for (Step choice : choices) {
        next.addAll(choice.from(search, found));
      }
      return next;
    }
  }

  /** A string, a number or a boolean. */
  record Literal(Object value) implements Step {
    @Override
    public List<@Nullable Object> from(Search search, List<@Nullable Object> found) {
      return Collections.singletonList(value);
    }
  }
}
