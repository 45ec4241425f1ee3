package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.json.NilList;
import dev.platen.functions.internal.value.Casts;
import dev.platen.functions.internal.value.Equality;
import dev.platen.functions.internal.value.TypedList;
import dev.platen.functions.internal.value.ValueSet;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions that build and read lists. None changes its argument, and nil is an empty list. */
public final class ListFunctions {
  private ListFunctions() {}

  @TemplateFunction(
      aliases = "tuple",
      help = "Makes a list of the values.",
      example = "{{list 1 \"a\"}}",
      result = "[1 a]")
  static List<@Nullable Object> list(Values values, @Nullable Object... items) {
    values.checkListSize(items.length);
    return new ArrayList<>(Arrays.asList(items));
  }

  @TemplateFunction(
      aliases = "mustFirst",
      help = "Returns the first element, or nil.",
      example = "{{list 1 2 3 | first}}",
      result = "1")
  static @Nullable Object first(Iterable<@Nullable Object> list) {
    Iterator<@Nullable Object> items = list.iterator();
    return items.hasNext() ? items.next() : null;
  }

  @TemplateFunction(
      aliases = "mustLast",
      help = "Returns the last element, or nil.",
      example = "{{list 1 2 3 | last}}",
      result = "3")
  static @Nullable Object last(List<@Nullable Object> list) {
    return list.isEmpty() ? null : list.get(list.size() - 1);
  }

  @TemplateFunction(
      aliases = "mustRest",
      help = "Returns all but the first element.",
      example = "{{list 1 2 3 | rest}}",
      result = "[2 3]")
  static List<@Nullable Object> rest(List<@Nullable Object> list) {
    return list.isEmpty() ? NilList.of() : part(list, 1, list.size());
  }

  @TemplateFunction(
      aliases = "mustInitial",
      help = "Returns all but the last element.",
      example = "{{list 1 2 3 | initial}}",
      result = "[1 2]")
  static List<@Nullable Object> initial(List<@Nullable Object> list) {
    return list.isEmpty() ? NilList.of() : part(list, 0, list.size() - 1);
  }

  @TemplateFunction(
      aliases = {"push", "mustPush", "mustAppend"},
      help = "Returns the list with a value added at its end.",
      example = "{{append (list 1 2) 3}}",
      result = "[1 2 3]")
  static List<@Nullable Object> append(
      Values values, List<@Nullable Object> list, @Nullable Object value) {
    return inserted(values, list, list.size(), value);
  }

  @TemplateFunction(
      aliases = "mustPrepend",
      help = "Returns the list with a value added at its start.",
      example = "{{prepend (list 1 2) 0}}",
      result = "[0 1 2]")
  static List<@Nullable Object> prepend(
      Values values, List<@Nullable Object> list, @Nullable Object value) {
    return inserted(values, list, 0, value);
  }

  @TemplateFunction(
      help = "Joins lists into one.",
      example = "{{concat (list 1) (list 2 3)}}",
      result = "[1 2 3]")
  static List<@Nullable Object> concat(Values values, List<?>... lists) {
    var all = new ArrayList<@Nullable Object>();
    for (List<?> list : lists) {
      values.checkListSize((long) all.size() + list.size());
      all.addAll(list);
    }
    return all.isEmpty() ? NilList.of() : all;
  }

  @TemplateFunction(
      aliases = "mustReverse",
      help = "Returns the elements in the opposite order.",
      example = "{{list 1 2 3 | reverse}}",
      result = "[3 2 1]")
  static List<@Nullable Object> reverse(List<@Nullable Object> list) {
    var reversed = new ArrayList<@Nullable Object>(list);
    Collections.reverse(reversed);
    return reversed;
  }

  @TemplateFunction(
      aliases = "mustUniq",
      help = "Removes duplicates, keeping the first of each.",
      example = "{{list 1 2 1 | uniq}}",
      result = "[1 2]")
  static List<@Nullable Object> uniq(Values values, List<@Nullable Object> list) {
    var seen = new ValueSet(values);
    var kept = new ArrayList<@Nullable Object>();
    for (Object item : list) {
      if (seen.add(item)) {
        kept.add(item);
      }
    }
    return kept;
  }

  @TemplateFunction(
      aliases = "mustWithout",
      help = "Leaves out the given values.",
      example = "{{without (list 1 2 3) 2}}",
      result = "[1 3]")
  static List<@Nullable Object> without(
      Values values, List<@Nullable Object> list, @Nullable Object... unwanted) {
    var equality = new Equality(values);
    var kept = new ArrayList<@Nullable Object>();
    for (Object item : list) {
      if (!equality.isAmong(item, Arrays.asList(unwanted))) {
        kept.add(item);
      }
    }
    return kept;
  }

  @TemplateFunction(
      aliases = "mustCompact",
      help = "Leaves out the empty elements.",
      example = "{{list 1 \"\" 0 2 | compact}}",
      result = "[1 2]")
  static List<@Nullable Object> compact(Values values, List<@Nullable Object> list) {
    var kept = new ArrayList<@Nullable Object>();
    for (Object item : list) {
      if (values.isTrue(item)) {
        kept.add(item);
      }
    }
    return kept;
  }

  @TemplateFunction(
      aliases = "mustHas",
      help = "Tells whether a list holds a value.",
      example = "{{list 1 2 | has 2}}",
      result = "true")
  static boolean has(Values values, @Nullable Object value, List<@Nullable Object> list) {
    return new Equality(values).isAmong(value, list);
  }

  @TemplateFunction(
      aliases = "mustSlice",
      help =
          "Returns the elements from a start index up to, but not including, an end index. Both are optional.",
      example = "{{slice (list 1 2 3) 1 2}}",
      result = "[2]")
  static @Nullable List<@Nullable Object> slice(
      Values values, List<@Nullable Object> list, @Nullable Object... bounds) {
    if (list.isEmpty()) {
      return null;
    }
    long start = bounds.length > 0 ? Casts.toLong(values, bounds[0]) : 0;
    long end = bounds.length > 1 ? Casts.toLong(values, bounds[1]) : list.size();
    if (start < 0 || start > end || end > list.size()) {
      throw new IllegalArgumentException(
          "cannot take " + start + " to " + end + " from a list of " + list.size());
    }
    return TypedList.like(list, part(list, (int) start, (int) end));
  }

  @TemplateFunction(
      aliases = "mustChunk",
      help = "Cuts a list into lists of SIZE elements. The last may be shorter.",
      example = "{{list 1 2 3 | chunk 2}}",
      result = "[[1 2] [3]]")
  static List<List<@Nullable Object>> chunk(Values values, long size, List<@Nullable Object> list) {
    if (size < 1) {
      throw new IllegalArgumentException("the size must be positive, but is " + size);
    }
    Cost.units(values, list.size() / size * Cost.NEW_LIST);
    var chunks = new ArrayList<List<@Nullable Object>>();
    for (int start = 0, end; start < list.size(); start = end) {
      end = start + (int) Math.min(size, list.size() - start);
      chunks.add(part(list, start, end));
    }
    return TypedList.ofLists(chunks);
  }

  private static List<@Nullable Object> part(List<@Nullable Object> list, int start, int end) {
    return new ArrayList<>(list.subList(start, end));
  }

  private static List<@Nullable Object> inserted(
      Values values, List<@Nullable Object> list, int at, @Nullable Object value) {
    values.checkListSize(list.size() + 1L);
    var longer = new ArrayList<@Nullable Object>(list.size() + 1);
    longer.addAll(list);
    longer.add(at, value);
    return longer;
  }
}
