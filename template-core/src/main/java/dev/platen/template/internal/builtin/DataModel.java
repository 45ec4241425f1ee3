package dev.platen.template.internal.builtin;

import dev.platen.template.internal.format.Format;
import dev.platen.template.internal.format.Printer;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.time.TimeValues;
import dev.platen.template.internal.value.Bounds;
import dev.platen.template.internal.value.Member;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.Meter;
import dev.platen.template.internal.value.Ordering;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.internal.value.Sequences;
import dev.platen.template.internal.value.TypeNames;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java data as one engine sees it. */
public final class DataModel implements Values {
  private static final int KEYS_SAMPLED = 8;

  private final Members members;
  private final Bounds bounds;
  private final boolean numbersByValue;
  private final boolean exactTypes;
  private final Meter meter;
  private final Printer printer;

  public DataModel(Members members, Bounds bounds, boolean numbersByValue, boolean exactTypes) {
    this(members, bounds, numbersByValue, exactTypes, Meter.OFF);
  }

  private DataModel(
      Members members, Bounds bounds, boolean numbersByValue, boolean exactTypes, Meter meter) {
    this.members = members;
    this.bounds = bounds;
    this.numbersByValue = numbersByValue;
    this.exactTypes = exactTypes;
    this.meter = meter;
    this.printer = new Printer(members, bounds, meter);
  }

  /** Returns the view of one run, whose work the meter watches. */
  public DataModel metered(Meter runMeter) {
    return runMeter.isOn()
        ? new DataModel(members, bounds, numbersByValue, exactTypes, runMeter)
        : this;
  }

  public Members members() {
    return members;
  }

  public Bounds bounds() {
    return bounds;
  }

  public Printer printer() {
    return printer;
  }

  public boolean wantsExactTypes() {
    return exactTypes;
  }

  boolean comparesNumbersByValue() {
    return numbersByValue;
  }

  /** Names a value for an error. */
  public String describe(@Nullable Object value) {
    return Signature.describe(value, this);
  }

  /**
   * Returns a map, or the fields of a value that has keys as a map has. Anything else gives null.
   */
  public @Nullable Map<?, ?> keyed(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    return Kind.of(value) == Kind.OBJECT && members.shapeOf(value).isKeyed() ? asMap(value) : null;
  }

  @Override
  public @Nullable Object plain(@Nullable Object value) {
    return Scalars.plain(
        members.isReplaced(value) || Optionals.isOptional(value) ? members.see(value) : value);
  }

  @Override
  public Number int64(long value) {
    return numbersByValue ? Long.valueOf(value) : SizedInt.int64(value);
  }

  @Override
  public boolean isTrue(@Nullable Object value) {
    return Scalars.isTrue(members.see(value));
  }

  @Override
  public String text(@Nullable Object value) {
    meter.poll();
    return printer.text(value);
  }

  @Override
  public String format(String format, List<? extends @Nullable Object> arguments) {
    return new Format(format).apply(arguments, printer);
  }

  @Override
  public String typeName(@Nullable Object value) {
    return TypeNames.of(value);
  }

  @Override
  @SuppressWarnings("unchecked") // Any element can be read as an Object.
  public List<@Nullable Object> asList(@Nullable Object given) {
    meter.poll();
    Object value = members.see(given);
    if (value == null) {
      return new ArrayList<>();
    } else if (Kind.of(value) != Kind.LIST) {
      throw new IllegalArgumentException("a list is needed, but got " + describe(value));
    }
    return (List<@Nullable Object>) Sequences.toList(value, bounds);
  }

  @Override
  @SuppressWarnings("unchecked") // The keys have been checked.
  public Map<String, @Nullable Object> asMap(@Nullable Object given) {
    meter.poll();
    Object value = members.see(given);
    if (value instanceof Map<?, ?> map && hasStringKeys(map)) {
      return (Map<String, @Nullable Object>) map;
    }
    Map<String, @Nullable Object> copy =
        value == null || value instanceof Map
            ? new LinkedHashMap<>()
            : new PropertyMap(value, members.shapeOf(value));
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, entry) -> copy.put(text(key), entry));
    } else if (value != null) {
      if (!hasFields(value)) {
        throw new IllegalArgumentException("a map is needed, but got " + describe(value));
      }
      for (String name : members.shapeOf(value).properties(value)) {
        copy.put(name, field(value, name));
      }
    }
    return copy;
  }

  // Only the first keys are looked at, or else filling a map key by key would be quadratic.
  private static boolean hasStringKeys(Map<?, ?> map) {
    Iterator<?> keys = map.keySet().iterator();
    for (int seen = 0; seen < KEYS_SAMPLED && keys.hasNext(); seen++) {
      if (!(keys.next() instanceof String)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean hasFields(@Nullable Object given) {
    Object value = members.see(given);
    return value instanceof Map
        || (value != null && Kind.of(value) == Kind.OBJECT && members.shapeOf(value).hasFields());
  }

  @Override
  public @Nullable Object field(@Nullable Object given, String name) {
    meter.poll();
    Object value = members.see(given);
    Member member = value == null ? null : members.shapeOf(value).member(name);
    Object field = value == null || member == null ? null : member.read(value);
    return field == Special.ABSENT ? null : members.see(field);
  }

  @Override
  public int compare(@Nullable Object left, @Nullable Object right) {
    meter.poll();
    Object a = plain(left);
    Object b = plain(right);
    if (a instanceof Number x && b instanceof Number y) {
      return Ordering.ofNumbers(x, y);
    } else if (a instanceof String x && b instanceof String y) {
      return Ordering.ofStrings(x, y);
    } else if (a instanceof Duration x && b instanceof Duration y) {
      return x.compareTo(y);
    } else if (a != null && b != null && TimeValues.isTime(a) && TimeValues.isTime(b)) {
      return TimeValues.compare(a, b);
    }
    throw new IllegalArgumentException("cannot order " + describe(a) + " and " + describe(b));
  }

  @Override
  public void step(long size) {
    meter.step(size);
  }

  @Override
  public void checkTextSize(long characters) {
    meter.poll();
    bounds.checkText(characters);
  }

  @Override
  public void checkListSize(long elements) {
    meter.poll();
    bounds.checkList(elements);
  }

  @Override
  public void checkDepth(int depth) {
    meter.poll();
    bounds.checkDepth(depth);
  }
}
