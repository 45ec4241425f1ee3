package dev.platen.functions.internal.cost;

import dev.platen.template.spi.Values;

/**
 * Counts work that the engine cannot see from a call's arguments and result, such as work on nested
 * values. Counting is also what stops a loop at the deadline. The unit is one character read, or
 * about two bytes of memory taken.
 */
public final class Cost {
  /** Visiting an element of a list or a map. */
  public static final int ELEMENT = 16;

  /** Making a string, apart from its characters. */
  public static final int NEW_STRING = 24;

  /** Making a list, apart from its elements. */
  public static final int NEW_LIST = 48;

  /** Making a map, apart from its entries. */
  public static final int NEW_MAP = 80;

  /** Adding an entry to a map. */
  public static final int NEW_ENTRY = 32;

  private static final int UNITS_PER_STEP = 64;

  private final Values values;
  private long uncounted;

  public Cost(Values values) {
    this.values = values;
  }

  /** Counts one piece of work. Less than a step's worth is free. */
  public static void units(Values values, long units) {
    steps(values, units / UNITS_PER_STEP);
  }

  /** Counts work that is measured in whole steps. */
  public static void steps(Values values, long steps) {
    if (steps > 0) {
      values.step((steps - 1) * UNITS_PER_STEP);
    }
  }

  /** Counts one of many pieces of work. Small pieces add up. */
  public void add(long units) {
    uncounted += units;
    if (uncounted >= UNITS_PER_STEP) {
      units(values, uncounted);
      uncounted %= UNITS_PER_STEP;
    }
  }

  /** Counts putting two values in order, which may read all of the shorter of two strings. */
  public void addComparison(Object left, Object right) {
    add(
        1
            + (left instanceof String a && right instanceof String b
                ? Math.min(a.length(), b.length()) / 4
                : 0));
  }
}
