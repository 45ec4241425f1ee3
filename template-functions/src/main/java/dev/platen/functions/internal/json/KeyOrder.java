package dev.platen.functions.internal.json;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Go's order of strings, which is that of their UTF-8 bytes. */
public final class KeyOrder implements Comparator<String> {
  private final Values values;
  private final Cost cost;

  private KeyOrder(Values values) {
    this.values = values;
    this.cost = new Cost(values);
  }

  /** Returns the strings, sorted, in a new list. */
  public static List<String> sorted(Values values, Collection<String> strings) {
    var sorted = new ArrayList<>(strings);
    sorted.sort(new KeyOrder(values));
    return sorted;
  }

  @Override
  public int compare(String left, String right) {
    cost.addComparison(left, right);
    return values.compare(left, right);
  }
}
