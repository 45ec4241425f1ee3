package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.NamedMap;
import dev.platen.functions.internal.value.StringDict;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions on lists, dicts and numbers that keep sprig's faults, for whole charts. */
public final class ExactValueFunctions {
  private ExactValueFunctions() {}

  @TemplateFunction(
      help = "Tells whether a list holds a value. It is the one list function that takes nil.",
      aliases = "mustHas")
  static boolean has(Values values, @Nullable Object value, @Nullable Object list) {
    if (list != null && Kind.of(list) != Kind.LIST) {
      throw Casts.wrongArgument(values, 2, "a list", list);
    }
    return ListFunctions.has(values, value, values.asList(list));
  }

  @TemplateFunction(help = "Sorts the elements as text. A list of strings is itself sorted.")
  static List<String> sortAlpha(Values values, @Nullable Object list) {
    List<String> sorted = SplitFunctions.sortAlpha(values, list == null ? "<nil>" : list);
    if (list instanceof TypedList<?> typed && TypedList.typeOf(typed).equals("[]string")) {
      Collections.copy(values.asList(list), sorted);
    }
    return sorted;
  }

  @TemplateFunction(help = "Follows keys into nested dicts, and fails on anything else.")
  static @Nullable Object dig(Values values, @Nullable Object... arguments) {
    Object result = DictFunctions.dig(values, arguments);
    Object found = arguments[arguments.length - 1];
    for (int i = 0; i < arguments.length - 2; i++) {
      Object key = arguments[i];
      if (found instanceof NamedMap) {
        throw new IllegalArgumentException(
            "cannot look for \"" + key + "\" in Helm's own type of map; write .Values.AsMap");
      }
      if (!(found instanceof Map<?, ?> dict) || found instanceof StringDict) {
        throw new IllegalArgumentException(
            "cannot look for \"" + key + "\" in " + TypeFunctions.typeOf(values, found));
      } else if (!dict.containsKey(key)) {
        break;
      }
      found = dict.get(key);
    }
    return result;
  }

  @TemplateFunction(help = "Returns a copy of a value that is not nil.", aliases = "mustDeepCopy")
  static @Nullable Object deepCopy(Values values, @Nullable Object value) {
    if (value == null) {
      throw Casts.wrongArgument(values, 1, "a value", null);
    }
    return MergeFunctions.deepCopy(values, value);
  }

  @TemplateFunction(help = "Rounds to a number of places. A negative number is rounded down.")
  static double round(Values values, @Nullable Object number, long places, double... threshold) {
    double value = Casts.toDouble(values, number);
    return value < 0
        ? FloatFunctions.round(values, value, places, Double.MIN_VALUE)
        : FloatFunctions.round(values, value, places, threshold);
  }
}
