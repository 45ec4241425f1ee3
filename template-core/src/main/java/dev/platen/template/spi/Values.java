package dev.platen.template.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Java data as an engine's templates see it, with that engine's accessors and limits. A function
 * gets it by declaring a first parameter of this type. Platen implements this interface, and later
 * releases may add methods. Every method throws {@link IllegalArgumentException} for a value that
 * it cannot take.
 */
public interface Values {
  /**
   * Returns a scalar in its plainest form: an {@code Optional}'s content, a {@code String} for
   * every {@link Kind#STRING}, a {@code Long} for an integer that fits one, a {@code Double} for
   * any float but a {@code BigDecimal}. Other values come back as they are.
   */
  @Nullable Object plain(@Nullable Object value);

  /**
   * Returns an integer as Go's {@code int64}, for a function whose original returns one. It is a
   * {@link Kind#INT} that serves wherever an int does, and only {@link #typeName} tells it from
   * one. An engine that compares numbers by value has one integer type, and gives a {@code Long}.
   */
  Number int64(long value);

  /** Tells whether {@code if} takes the value as true. */
  boolean isTrue(@Nullable Object value);

  /** Returns the value as Go's {@code %v} prints it; nil is {@code <nil>}. */
  String text(@Nullable Object value);

  /** Returns what Go's {@code fmt.Sprintf} does. */
  String format(String format, List<? extends @Nullable Object> arguments);

  /** Returns the type's name as Go's {@code %T} prints it. */
  String typeName(@Nullable Object value);

  /**
   * Returns the elements of a {@link Kind#LIST}, or none for nil. A {@code List} comes back itself,
   * so copy it before changing it.
   */
  List<@Nullable Object> asList(@Nullable Object value);

  /**
   * Returns a map with string keys itself, any other map as a copy with its keys as text, and an
   * object's properties as a new map in their declared order, in which {@code Name} finds {@code
   * name}. Nil gives a new empty map.
   */
  Map<String, @Nullable Object> asMap(@Nullable Object value);

  /**
   * Tells whether the value is read by name: a map, or an object such as a record or a bean. The
   * other objects, such as a {@code UUID}, have only their text.
   */
  boolean hasFields(@Nullable Object value);

  /**
   * Reads a key or a property as {@code .name} does, so {@code Name} finds {@code name()}.
   *
   * @return the value, or null when it is nil or there is no such key or property
   */
  @Nullable Object field(@Nullable Object value, String name);

  /** Orders two numbers by value, two strings by their bytes, or two times or durations. */
  int compare(@Nullable Object left, @Nullable Object right);

  /**
   * Counts a step of the run that handled this many units of value size, and heeds the run's
   * deadline and interruption. The engine counts each call by its arguments and result, so a
   * function needs this only in a loop whose work can far outgrow them. It does nothing outside a
   * run, or where neither steps nor time are limited.
   *
   * <p>The methods here that print, compare, read or check a value heed the deadline too, but count
   * no step.
   *
   * @throws IllegalStateException if the run is over its steps, past its deadline or interrupted
   */
  void step(long size);

  /** Fails if a string of this length is over the limit. Call it before building one. */
  void checkTextSize(long characters);

  /** Fails if a list or a map of this size is over the limit. Call it before building one. */
  void checkListSize(long elements);

  /** Fails if data nested this deeply is over the limit, which is how a cycle is noticed. */
  void checkDepth(int depth);
}
