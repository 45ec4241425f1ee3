package dev.platen.template.internal.builtin;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.function.JavaMethod;
import dev.platen.template.internal.function.Reflection;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.PerClass;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.spi.Run;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code call}, on lambdas and on the application's classes that implement a functional interface.
 */
final class Lambdas {
  private static final int MOST_GUESSES = 3;

  private static final PerClass<Optional<JavaMethod>> TARGETS =
      new PerClass<>() {
        @Override
        protected Optional<JavaMethod> compute(Class<?> type) {
          return Reflection.supertypes(type).stream()
              .filter(face -> mayCall(type, face))
              .flatMap(face -> Arrays.stream(face.getMethods()))
              .filter(Lambdas::isTheFunction)
              .findFirst()
              .map(Reflection::open)
              .map(JavaMethod::member);
        }
      };

  private Lambdas() {}

  static @Nullable Object call(@Nullable Object[] arguments, Run run, DataModel data) {
    Object function = arguments[0];
    if (data.members().isStatic()) {
      throw new IllegalArgumentException("static mode calls nothing in the data");
    }
    JavaMethod target = function == null ? null : TARGETS.get(function.getClass()).orElse(null);
    if (function == null || target == null) {
      throw new IllegalArgumentException(
          data.describe(function) + " is not a function that returns a value");
    }
    @Nullable Object[] given = Arrays.copyOfRange(arguments, 1, arguments.length);
    if (!target.signature().accepts(given.length)) {
      throw new IllegalArgumentException(
          target.signature().wrongCount("the function", given.length));
    }
    try {
      target.signature().convert("the function", given, data);
      return guessNumbers(target, function, run, given, 0);
    } catch (Signature.Mismatch | ClassCastException e) {
      String types = Arrays.stream(given).map(data::describe).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "the function cannot take " + types + ": " + e.getMessage(), e);
    }
  }

  // Erasure hides whether a Function wants an Integer, a Long or a Double. A wrong one is refused
  // by a cast before the body starts, so each can be tried.
  private static @Nullable Object guessNumbers(
      JavaMethod target, Object function, Run run, @Nullable Object[] given, int index) {
    if (index == Math.min(given.length, MOST_GUESSES)) {
      return target.invoke(function, run, given);
    }
    boolean erased =
        target.signature().parameters().size() > index
            && target.signature().parameters().get(index).takesAnything();
    ClassCastException first = null;
    for (Object guess : erased ? guesses(given[index]) : Collections.singleton(given[index])) {
      @Nullable Object[] attempt = given.clone();
      attempt[index] = guess;
      try {
        return guessNumbers(target, function, run, attempt, index + 1);
      } catch (ClassCastException refused) {
        first = first == null ? refused : first;
      }
    }
    throw requireNonNull(first);
  }

  private static Set<@Nullable Object> guesses(@Nullable Object value) {
    var guesses = new LinkedHashSet<@Nullable Object>();
    guesses.add(value);
    guesses.add(Scalars.plain(value));
    if (Scalars.plain(value) instanceof Long whole && whole == whole.intValue()) {
      guesses.add(whole.intValue());
    }
    if (value instanceof Number number) {
      guesses.add(number.doubleValue());
    }
    return guesses;
  }

  private static boolean mayCall(Class<?> type, Class<?> face) {
    if (Members.isJdk(type)) {
      return type.isSynthetic() && face.getPackageName().equals("java.util.function");
    }
    return face.isInterface()
        && (type.isSynthetic() || face.isAnnotationPresent(FunctionalInterface.class));
  }

  private static boolean isTheFunction(Method method) {
    boolean ofObject =
        Arrays.stream(Object.class.getMethods())
            .anyMatch(other -> other.getName().equals(method.getName()));
    return Modifier.isAbstract(method.getModifiers())
        && method.getReturnType() != void.class
        && !ofObject;
  }
}
