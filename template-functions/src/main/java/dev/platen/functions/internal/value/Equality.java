package dev.platen.functions.internal.value;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Go's deep equality. It ends on cyclic data, and compares shared parts once. One object serves one
 * call of a function.
 */
public final class Equality {
  /** Small values are compared without the cost of remembering their parts. */
  private static final int UNTRACKED_PAIRS = 32;

  private final Values values;
  private final Cost cost;
  private Set<Pair> met = new HashSet<>();
  private int pairs;

  public Equality(Values values) {
    this.values = values;
    this.cost = new Cost(values);
  }

  /** Tells whether two values are equal all the way down. */
  public boolean holds(@Nullable Object left, @Nullable Object right) {
    if (pairs > UNTRACKED_PAIRS) {
      met = new HashSet<>();
    }
    pairs = 0;
    return equal(left, right, 1);
  }

  /** Tells whether the value equals one of the items. */
  public boolean isAmong(@Nullable Object value, List<@Nullable Object> items) {
    for (Object item : items) {
      if (holds(value, item)) {
        return true;
      }
    }
    return false;
  }

  private boolean equal(@Nullable Object leftGiven, @Nullable Object rightGiven, int depth) {
    cost.add(Cost.ELEMENT);

    Object left = values.plain(leftGiven);
    Object right = values.plain(rightGiven);
    Kind kind = Kind.of(left);
    if (left == null || right == null || kind != Kind.of(right)) {
      return left == null && right == null;
    } else if (left instanceof String a && right instanceof String b) {
      return equalStrings(a, b);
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
    } else if (left == right || (++pairs > UNTRACKED_PAIRS && !isNew(left, right))) {
      return true;
    }
    values.checkDepth(depth);
    return kind == Kind.LIST
        ? equalLists(values.asList(left), values.asList(right), depth + 1)
        : equalDicts(values.asMap(left), values.asMap(right), depth + 1);
  }

  private boolean isNew(Object left, Object right) {
    cost.add(Cost.NEW_ENTRY);
    return met.add(new Pair(left, right));
  }

  private boolean equalStrings(String left, String right) {
    cost.add(left.length() == right.length() ? left.length() / 8 : 0);
    return left.equals(right);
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
      cost.add(entry.getKey().length() / 8);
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
