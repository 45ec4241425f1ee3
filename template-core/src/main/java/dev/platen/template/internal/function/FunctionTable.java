package dev.platen.template.internal.function;

import dev.platen.template.internal.source.Spelling;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Functions by name, some of which may not be set up yet. It is immutable. */
public final class FunctionTable {
  private final Map<String, Entry> entries;

  private FunctionTable(Map<String, Entry> entries) {
    this.entries = entries;
  }

  /** A function, or the group that will supply it. */
  private record Entry(Object origin, Rank rank) {}

  /** Decides between two functions of one name: the higher rank wins. */
  private enum Rank {
    OVERRIDABLE,
    ORDINARY,
    OVERRIDING
  }

  private static final class LazyGroup {
    private final Supplier<FunctionTable> supplier;
    private volatile @Nullable FunctionTable loaded;

    LazyGroup(Supplier<FunctionTable> supplier) {
      this.supplier = supplier;
    }

    synchronized FunctionTable load() {
      FunctionTable table = loaded;
      if (table == null) {
        table = supplier.get();
        loaded = table;
      }
      return table;
    }

    Callee get(String name) {
      FunctionTable table = loaded;
      return (table == null ? load() : table).require(name);
    }
  }

  public static FunctionTable of(Map<String, Callee> functions) {
    var entries = new LinkedHashMap<String, Entry>();
    for (Map.Entry<String, Callee> function : functions.entrySet()) {
      entries.put(function.getKey(), new Entry(function.getValue(), Rank.ORDINARY));
    }
    return new FunctionTable(entries);
  }

  public static FunctionTable lazy(Collection<String> names, Supplier<FunctionTable> supplier) {
    var entry = new Entry(new LazyGroup(supplier), Rank.ORDINARY);
    var entries = new LinkedHashMap<String, Entry>();
    for (String name : names) {
      entries.put(name, entry);
    }
    return new FunctionTable(entries);
  }

  public static FunctionTable combine(List<FunctionTable> tables) {
    var entries = new LinkedHashMap<String, Entry>();
    var clashes = new TreeSet<String>();
    for (FunctionTable table : tables) {
      for (Map.Entry<String, Entry> named : table.entries.entrySet()) {
        Entry later = named.getValue();
        Entry earlier = entries.get(named.getKey());
        if (earlier == null
            || later.rank() == Rank.OVERRIDING
            || (earlier.rank() == Rank.OVERRIDABLE && later.rank() == Rank.ORDINARY)) {
          entries.put(named.getKey(), later);
          clashes.remove(named.getKey());
        } else if (earlier.rank() == Rank.ORDINARY
            && later.rank() == Rank.ORDINARY
            && earlier.origin() != later.origin()) {
          clashes.add(named.getKey());
        }
      }
    }
    if (!clashes.isEmpty()) {
      throw new IllegalArgumentException(
          "more than one function is named "
              + String.join(", ", clashes)
              + "; leave one out with without(...), or let one win with overriding()");
    }
    return new FunctionTable(entries);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public Callee require(String name) {
    Object origin = entry(name).origin();
    return origin instanceof LazyGroup group ? group.get(name) : (Callee) origin;
  }

  public FunctionTable only(List<String> names) {
    var kept = new LinkedHashMap<String, Entry>();
    for (String name : names) {
      kept.put(name, entry(name));
    }
    return new FunctionTable(kept);
  }

  public FunctionTable without(List<String> names) {
    var kept = new LinkedHashMap<>(entries);
    kept.keySet().removeAll(only(names).entries.keySet());
    return new FunctionTable(kept);
  }

  public FunctionTable overriding() {
    return ranked(Rank.OVERRIDING);
  }

  public FunctionTable overridable() {
    return ranked(Rank.OVERRIDABLE);
  }

  private FunctionTable ranked(Rank rank) {
    var marked = new LinkedHashMap<String, Entry>();
    for (Map.Entry<String, Entry> named : entries.entrySet()) {
      Entry entry = named.getValue();
      marked.put(
          named.getKey(),
          entry.rank() == Rank.OVERRIDABLE ? entry : new Entry(entry.origin(), rank));
    }
    return new FunctionTable(marked);
  }

  public FunctionTable replacing(String name, Callee function) {
    var changed = new LinkedHashMap<>(entries);
    changed.put(name, new Entry(function, entry(name).rank()));
    return new FunctionTable(changed);
  }

  private Entry entry(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw new IllegalArgumentException(Spelling.unknown("function", name, entries.keySet()));
    }
    return entry;
  }
}
