package dev.platen.template.internal.builtin;

import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.value.Maps;
import dev.platen.template.internal.value.Member;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code len}, {@code index} and {@code slice}. */
public final class Indexing {
  private Indexing() {}

  static long length(@Nullable Object given, Run run, DataModel data) {
    Object value = Scalars.plain(given);
    if (value instanceof String text) {
      return RecentTexts.length(text, run);
    } else if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (Kind.of(value) == Kind.LIST) {
      return data.asList(value).size();
    }
    Map<?, ?> map = value == null ? null : data.keyed(value);
    if (map == null) {
      throw new IllegalArgumentException(data.describe(value) + " has no length");
    }
    return map.size();
  }

  static @Nullable Object index(@Nullable Object[] arguments, Run run, DataModel data) {
    Object item = arguments[0];
    if (item == null) {
      throw new IllegalArgumentException("cannot index nil");
    }
    for (int i = 1; i < arguments.length; i++) {
      Object found = lookUp(item, arguments[i], run, data);
      if (found == Special.OUT_OF_RANGE) {
        throw new IllegalArgumentException("index " + data.text(arguments[i]) + " is out of range");
      }
      item = found == Special.ABSENT ? Maps.zeroOf(item) : Optionals.unwrap(found);
    }
    return item;
  }

  /**
   * Gives {@link Special#ABSENT} for no such key, and {@link Special#OUT_OF_RANGE} for no such
   * index.
   */
  public static @Nullable Object lookUp(
      @Nullable Object given, @Nullable Object key, Run run, DataModel data) {
    Object item = data.plain(given);
    if (item instanceof Map<?, ?> map) {
      Kind kind = Kind.of(key);
      if (key == null
          || kind == Kind.LIST
          || kind == Kind.MAP
          || (kind != Kind.STRING && Maps.firstKeyIs(map, String.class))) {
        throw new IllegalArgumentException(data.describe(key) + " cannot be a key of this map");
      }
      return Maps.get(map, key);
    } else if (item instanceof String text) {
      byte[] bytes = RecentTexts.bytes(text, run);
      long at = position(key, data);
      return at < 0 || at >= bytes.length ? Special.OUT_OF_RANGE : SizedInt.uint8(bytes[(int) at]);
    } else if (Kind.of(item) == Kind.LIST) {
      List<@Nullable Object> list = data.asList(item);
      long at = position(key, data);
      return at < 0 || at >= list.size() ? Special.OUT_OF_RANGE : list.get((int) at);
    } else if (item != null && data.hasFields(item) && Scalars.plain(key) instanceof String name) {
      Member member = data.members().shapeOf(item).member(name);
      if (member == null) {
        throw new IllegalArgumentException(data.typeName(item) + " has no field \"" + name + "\"");
      }
      return member.read(item);
    }
    throw new IllegalArgumentException("cannot index " + data.describe(item));
  }

  static Object slice(@Nullable Object[] arguments, Run run, DataModel data) {
    Object item = Scalars.plain(arguments[0]);
    if (item instanceof String text) {
      byte[] bytes = RecentTexts.bytes(text, run);
      int[] range = range(arguments, bytes.length, 2, data);
      return ByteStrings.decode(Arrays.copyOfRange(bytes, range[0], range[1]));
    } else if (Kind.of(item) != Kind.LIST) {
      throw new IllegalArgumentException("cannot slice " + data.describe(item));
    }
    List<@Nullable Object> list = data.asList(item);
    int[] range = range(arguments, list.size(), 3, data);
    return new ArrayList<>(list.subList(range[0], range[1]));
  }

  private static int[] range(
      @Nullable Object[] arguments, int size, int mostIndexes, DataModel data) {
    if (arguments.length - 1 > mostIndexes) {
      throw new IllegalArgumentException(
          "at most " + mostIndexes + " indexes can slice this, but got " + (arguments.length - 1));
    }
    int[] range = {0, size, size};
    for (int i = 1; i < arguments.length; i++) {
      long at = position(arguments[i], data);
      if (at < 0 || at > size) {
        throw new IllegalArgumentException(
            "index " + at + " is out of range for a length of " + size);
      } else if (i > 1 && at < range[i - 2]) {
        throw new IllegalArgumentException("index " + at + " is less than the one before it");
      }
      range[i - 1] = (int) at;
    }
    return range;
  }

  private static long position(@Nullable Object index, DataModel data) {
    if (Kind.of(index) != Kind.INT) {
      throw new IllegalArgumentException("an index must be an int, but is " + data.describe(index));
    }
    return Scalars.plain(index) instanceof Long at ? at : -1;
  }
}
