package dev.platen.fuzz;

import dev.platen.template.spi.FieldSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Data for one run: values as large as a template can build under {@code Limits.untrusted()}. Many
 * are cheap to hold and dear to walk, since their parts are shared. Each is made when first read.
 */
final class LargeValues implements FieldSource {
  private static final int CHARACTERS = 1_000_000;
  private static final int ELEMENTS = 60_000;
  private static final Map<String, Supplier<Object>> MAKERS = makers();

  private final Map<String, Object> made = new HashMap<>();

  static List<String> names() {
    return List.copyOf(MAKERS.keySet());
  }

  @Override
  public @Nullable Object field(String name) {
    Supplier<Object> maker = MAKERS.get(name);
    return maker == null ? null : made.computeIfAbsent(name, unused -> maker.get());
  }

  private static Map<String, Supplier<Object>> makers() {
    var makers = new LinkedHashMap<String, Supplier<Object>>();
    makers.put("letters", () -> filled("a"));
    makers.put("nearMiss", () -> "a".repeat(CHARACTERS / 2) + "b");
    makers.put("words", () -> filled("東a "));
    makers.put("lines", () -> filled("a\tb\n"));
    makers.put("blanks", () -> filled(" ") + "a");
    makers.put("marks", () -> "e" + filled("\u0301"));
    makers.put("colours", () -> filled("\033[1ma"));
    makers.put("digits", () -> filled("9"));
    makers.put("path", () -> filled("a/../b."));
    makers.put("brackets", () -> filled("["));
    makers.put("json", () -> "[" + filled("{},") + "{}]");
    makers.put("yaml", () -> "a:\n" + filled("- {}\n"));
    makers.put("nestedJson", () -> "[" + "{\"a\":{\"b\":{}}},".repeat(ELEMENTS / 6) + "1]");
    makers.put("nestedYaml", () -> "a:\n" + "- a: {b: {}}\n".repeat(ELEMENTS / 6));
    makers.put("toml", () -> joined(i -> "[k" + i + "]\n"));
    makers.put("actions", () -> filled("{{.}}"));
    makers.put("verbs", () -> filled("%[1]v"));
    makers.put("versions", () -> filled(">1.0 ") + ">1.0");
    makers.put("pattern", () -> "(a?){500}a{500}" + "\\pL".repeat(400));
    makers.put("numbers", () -> list(i -> (long) i));
    makers.put("singles", () -> list(i -> new ArrayList<>(List.of((long) i))));
    makers.put("texts", () -> repeated(filled("a"), filled("a")));
    makers.put("lists", () -> repeated(list(i -> (long) i), list(i -> (long) i)));
    makers.put("rows", () -> list(i -> row((long) i)));
    makers.put("longRows", () -> repeated(row(filled("a")), row(filled("a"))));
    makers.put("sparseRows", () -> list(i -> new HashMap<>(Map.of("k" + i, 1L))));
    makers.put("dict", LargeValues::dict);
    makers.put("dicts", () -> repeated(dict(), dict()));
    makers.put("listTree", () -> doubled(false));
    makers.put("dictTree", () -> doubled(true));
    return makers;
  }

  private static String filled(String piece) {
    return piece.repeat(CHARACTERS / piece.length());
  }

  private static String joined(IntFunction<String> piece) {
    return IntStream.range(0, ELEMENTS).mapToObj(piece).collect(Collectors.joining());
  }

  private static List<Object> list(IntFunction<Object> element) {
    return IntStream.range(0, ELEMENTS)
        .mapToObj(element)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** The two are equal but not the same, so that comparing them walks both. */
  private static List<Object> repeated(Object one, Object other) {
    return list(i -> i % 2 == 0 ? one : other);
  }

  private static Map<String, Object> row(Object value) {
    return new HashMap<>(Map.of("n", value));
  }

  private static Map<String, Object> dict() {
    var dict = new HashMap<String, Object>();
    for (long i = 0; i < ELEMENTS; i++) {
      dict.put("k" + i, i);
    }
    return dict;
  }

  /** Has 2^60 leaves. */
  private static Object doubled(boolean dicts) {
    Object tree = 1L;
    for (int level = 0; level < 60; level++) {
      tree =
          dicts
              ? new HashMap<>(Map.of("n", tree, "m", tree))
              : new ArrayList<>(Collections.nCopies(2, tree));
    }
    return tree;
  }
}
