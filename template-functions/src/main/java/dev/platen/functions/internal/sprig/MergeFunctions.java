package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.value.Copier;
import dev.platen.functions.internal.value.Merger;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Functions that merge and copy nested dicts. */
public final class MergeFunctions {
  private MergeFunctions() {}

  @TemplateFunction(
      aliases = "mustMerge",
      help = "Fills the first dict's absent and empty keys from the others, at every depth.",
      example = "{{merge (dict \"a\" 1) (dict \"a\" 2 \"b\" 2)}}",
      result = "map[a:1 b:2]")
  static Map<String, @Nullable Object> merge(
      Values values, Map<String, @Nullable Object> target, Map<?, ?>... sources) {
    return Merger.merge(values, target, sources, false);
  }

  @TemplateFunction(
      aliases = "mustMergeOverwrite",
      help = "Writes the other dicts' keys over the first dict's, at every depth.",
      example = "{{mergeOverwrite (dict \"a\" 1) (dict \"a\" 2)}}",
      result = "map[a:2]")
  static Map<String, @Nullable Object> mergeOverwrite(
      Values values, Map<String, @Nullable Object> target, Map<?, ?>... sources) {
    return Merger.merge(values, target, sources, true);
  }

  @TemplateFunction(
      aliases = "mustDeepCopy",
      help = "Returns a copy that can be changed without changing the original.",
      example = "{{$a := dict \"n\" 1}}{{set (deepCopy $a) \"n\" 2}} {{$a}}",
      result = "map[n:2] map[n:1]")
  static @Nullable Object deepCopy(Values values, @Nullable Object value) {
    return Copier.copy(values, value);
  }
}
