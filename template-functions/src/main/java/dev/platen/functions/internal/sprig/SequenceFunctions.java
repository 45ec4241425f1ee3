package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;

/** Functions that count. */
public final class SequenceFunctions {
  private SequenceFunctions() {}

  @TemplateFunction(
      help = "Lists the integers from 0 up or down to END, without END.",
      example = "{{until 3}}",
      result = "[0 1 2]")
  static List<Long> until(Values values, long end) {
    return untilStep(values, 0, end, end < 0 ? -1 : 1);
  }

  @TemplateFunction(
      help = "Lists the integers from START to END in steps of STEP, without END.",
      example = "{{untilStep 1 9 4}}",
      result = "[1 5]")
  static List<Long> untilStep(Values values, long start, long end, long step) {
    if (step == 0 || Long.signum(step) != Long.signum(Long.compare(end, start))) {
      return TypedList.ofInts(List.of());
    }
    return TypedList.ofInts(through(values, start, end - Long.signum(step), step));
  }

  @TemplateFunction(
      help =
          "Counts as the shell's seq does, given an end, a start and an end, or a start, a step and an end.",
      example = "{{seq 2 2 6}}",
      result = "2 4 6")
  static String seq(Values values, long... bounds) {
    if (bounds.length == 0 || bounds.length > 3) {
      return "";
    }
    long start = bounds.length == 1 ? 1 : bounds[0];
    long end = bounds[bounds.length - 1];
    int direction = end < start ? -1 : 1;
    long step = bounds.length == 3 ? bounds[1] : direction;
    var out = new StringBuilder();
    if (Long.signum(step) == direction) {
      for (long number : through(values, start, end, step)) {
        values.checkTextSize(out.append(out.isEmpty() ? "" : " ").append(number).length());
      }
    }
    return out.toString();
  }

  private static List<Long> through(Values values, long start, long last, long step) {
    // The distance can pass the largest long, so it is unsigned.
    long steps =
        step > 0
            ? Long.divideUnsigned(last - start, step)
            : Long.divideUnsigned(start - last, -step);
    long count = steps < 0 || steps == Long.MAX_VALUE ? Long.MAX_VALUE : steps + 1;
    values.checkListSize(Casts.times(count, 1));
    var numbers = new ArrayList<Long>((int) count);
    for (int i = 0; i < count; i++) {
      numbers.add(start + i * step);
    }
    return numbers;
  }
}
