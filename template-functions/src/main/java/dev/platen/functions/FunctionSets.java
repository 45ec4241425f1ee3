package dev.platen.functions;

import dev.platen.template.FunctionSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Joins many sets of functions with little copying, since every engine's start waits for that. */
final class FunctionSets {
  private FunctionSets() {}

  /** Joins the halves of the list, so that a function is copied a few times and not once a set. */
  static FunctionSet all(List<FunctionSet> sets) {
    if (sets.size() < 2) {
      return sets.isEmpty() ? FunctionSet.empty() : sets.get(0);
    }
    int half = sets.size() / 2;
    return all(sets.subList(0, half)).plus(all(sets.subList(half, sets.size())));
  }

  /** Joins sets, and gives a name that several have to the first of them. */
  static FunctionSet firstWins(FunctionSet... sets) {
    Set<String> names = new HashSet<>();
    List<FunctionSet> distinct = new ArrayList<>();
    for (FunctionSet set : sets) {
      List<String> taken = new ArrayList<>();
      for (String name : set.names()) {
        if (!names.add(name)) {
          taken.add(name);
        }
      }
      distinct.add(taken.isEmpty() ? set : set.without(taken.toArray(new String[0])));
    }
    return all(distinct);
  }
}
