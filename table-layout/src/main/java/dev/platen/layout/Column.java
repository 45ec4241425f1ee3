package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.names.CamelCase;
import dev.platen.layout.internal.text.Escapes;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A header and the way to get the value below it, for {@link Table#of(Iterable, Column[])} and for
 * a tool's {@code Listing}.
 *
 * @param <T> the type of the objects that become rows
 */
public final class Column<T> {
  final String header;
  final Function<? super T, ? extends @Nullable Object> value;
  final Style style;
  private final @Nullable String name;
  private final Set<String> tags;

  private Column(
      String header,
      Function<? super T, ? extends @Nullable Object> value,
      Style style,
      @Nullable String name,
      Set<String> tags) {
    this.header = requireNonNull(header, "header");
    this.value = requireNonNull(value, "value");
    this.style = requireNonNull(style, "style");
    this.name = name;
    this.tags = tags;
  }

  /** Returns a column that shows what {@code value} gives for each object. */
  public static <T> Column<T> of(
      String header, Function<? super T, ? extends @Nullable Object> value) {
    return of(header, value, Style.NONE);
  }

  /** Returns a column with a style, which is for its header too. */
  public static <T> Column<T> of(
      String header, Function<? super T, ? extends @Nullable Object> value, Style style) {
    return new Column<>(header, value, style, null, Set.of());
  }

  /** Returns a copy with another {@link #name}. */
  public Column<T> withName(String name) {
    return new Column<>(header, value, style, requireNonNull(name, "name"), tags);
  }

  /**
   * Returns a copy with these tags. A {@code Listing} shows a tagged column only when the user asks
   * for it, as the spec {@code wide} asks for the tag {@code wide}. {@link Table#of(Iterable,
   * Column[])} shows every column that it is given.
   */
  public Column<T> withTags(String... tags) {
    return new Column<>(header, value, style, name, Set.copyOf(List.of(tags)));
  }

  /** Returns the text that people see above the column. */
  public String header() {
    return header;
  }

  /**
   * Returns the name that programs see, such as a JSON key. By default it is the header in camel
   * case: {@code FREE SPACE} gives {@code freeSpace}.
   */
  public String name() {
    return name != null ? name : CamelCase.of(Escapes.strip(header));
  }

  /** Returns the style of the column and its header. */
  public Style style() {
    return style;
  }

  /** Returns the tags; by default there are none. */
  public Set<String> tags() {
    return tags;
  }

  /** Returns the column's value for an object. */
  public @Nullable Object valueOf(T object) {
    return value.apply(object);
  }
}
