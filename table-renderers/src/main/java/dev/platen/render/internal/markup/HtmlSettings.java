package dev.platen.render.internal.markup;

import dev.platen.layout.Section;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * What an HTML table says beyond python-tabulate's.
 *
 * @param scoped whether even a simple header gets the scope attribute
 */
public record HtmlSettings(
    boolean scoped,
    Map<Section, String> sectionClasses,
    Map<Section, IntFunction<String>> rowClasses) {
  public static final HtmlSettings PLAIN = new HtmlSettings(false, Map.of(), Map.of());

  public HtmlSettings withScope() {
    return new HtmlSettings(true, sectionClasses, rowClasses);
  }

  public HtmlSettings withSectionClass(Section section, String names) {
    return new HtmlSettings(scoped, with(sectionClasses, section, names), rowClasses);
  }

  public HtmlSettings withRowClass(Section section, IntFunction<String> names) {
    return new HtmlSettings(scoped, sectionClasses, with(rowClasses, section, names));
  }

  String sectionClass(Section section) {
    return sectionClasses.getOrDefault(section, "");
  }

  String rowClass(Section section, int row) {
    IntFunction<String> names = rowClasses.get(section);
    return names == null ? "" : names.apply(row);
  }

  private static <V> Map<Section, V> with(Map<Section, V> known, Section section, V value) {
    if (section == Section.TITLE || section == Section.CAPTION) {
      throw new IllegalArgumentException(
          "a title or a caption has no rows; give it a class with Style.cssClass");
    }
    Map<Section, V> all = new EnumMap<>(Section.class);
    all.putAll(known);
    all.put(section, value);
    return Map.copyOf(all);
  }
}
