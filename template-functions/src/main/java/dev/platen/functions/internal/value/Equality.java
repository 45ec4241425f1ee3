package dev.platen.functions.internal.value;

import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Go's deep equality. It ends on cyclic data, and compares shared parts once. */
public final class Equality {
  /** Small values are compared without the cost of remembering their parts. */
  private static final int UNTRACKED_PAIRS = 32;

  private final Values values;
  private final Set<Pair> met = new HashSet<>();
  private int pairs;

  private Equality(Values values) {
    this.values = values;
  }

  public static boolean holds(Values values, @Nullable Object left, @Nullable Object right) {
    if (left instanceof String && right instanceof String) {
      return left.equals(right);
    }
    return new Equality(values).equal(left, right, 1);
  }

  private boolean equal(@Nullable Object leftGiven, @Nullable Object rightGiven, int depth) {
    Object left = values.plain(leftGiven);
    Object right = values.plain(rightGiven);
    Kind kind = Kind.of(left);
    if (left == null || right == null || kind != Kind.of(right)) {
      return left == null && right == null;
    } else if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue();
    } else if (kind == Kind.INT) {
      return left.equals(right) && values.typeName(leftGiven).equals(values.typeName(rightGiven));
    } else if (kind == Kind.FLOAT) {
      return !Double.isNaN(((Number) left).doubleValue() * ((Number) right).doubleValue())
          && values.compare(left, right) == 0;
    } else if (kind != Kind.LIST && !Casts.isDict(values, left)) {
      return left.equals(right);
    } else if (kind == Kind.OBJECT && left.getClass() != right.getClass()) {
      return false;
    } else if (++pairs > UNTRACKED_PAIRS && !met.add(new Pair(left, right))) {
      return true;
    }
    values.checkDepth(depth);
    return kind == Kind.LIST
        ? equalLists(values.asList(left), values.asList(right), depth + 1)
        : equalDicts(values.asMap(left), values.asMap(right), depth + 1);
  }

  private boolean equalLists(List<@Nullable Object> left, List<@Nullable Object> right, int depth) {
    if (left.size() != right.size()) {
      return false;
    }
    Iterator<@Nullable Object> others = right.iterator();
    for (Object item : left) {
      if (!equal(item, others.next(), depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean equalDicts(
      Map<String, @Nullable Object> left, Map<String, @Nullable Object> right, int depth) {
    if (left.size() != right.size()) {
      return false;
    }
    for (Map.Entry<String, @Nullable Object> entry : left.entrySet()) {
      if (!right.containsKey(entry.getKey())
          || !equal(entry.getValue(), right.get(entry.getKey()), depth)) {
        return false;
      }
    }
    return true;
  }

  /** Two containers, by identity. */
  private record Pair(Object left, Object right) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Pair that && left == that.left && right == that.right;
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(left) + System.identityHashCode(right);
    }
  }
}
