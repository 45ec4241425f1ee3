package dev.platen.template.internal.function;

import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.FieldSource;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one place where the number and the types of arguments are checked.
 *
 * @param variadic whether the last parameter takes any number of arguments
 * @param takesRun whether the function may run other templates
 */
public record Signature(List<Parameter> parameters, boolean variadic, boolean takesRun) {
  private static final int LONGEST_NUMBER = 40;

  public Signature {
    parameters = List.copyOf(parameters);
  }

  /** An argument of the wrong type. */
  public static final class Mismatch extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private final int index;

    Mismatch(int index, String message) {
      super(message);
      this.index = index;
    }

    public int index() {
      return index;
    }
  }

  public String usage(String name) {
    var usage = new StringBuilder(name);
    for (int i = 0; i < parameters.size(); i++) {
      String label = parameters.get(i).label();
      usage
          .append(' ')
          .append(variadic && i == parameters.size() - 1 ? "[" + label + "...]" : label);
    }
    return usage.toString();
  }

  /** Tells whether the first argument could be a template's name or source. */
  public boolean startsWithString() {
    return !parameters.isEmpty() && parameters.get(0).takesString();
  }

  public boolean accepts(int count) {
    return variadic ? count >= parameters.size() - 1 : count == parameters.size();
  }

  public String wrongCount(String name, int count) {
    int wanted = parameters.size() - (variadic ? 1 : 0);
    return name
        + " takes "
        + (variadic ? "at least " : "")
        + wanted
        + (wanted == 1 ? " argument" : " arguments")
        + ", but got "
        + count;
  }

  /**
   * Tells whether a parameter has a type of the application's or a library's that a value is of.
   */
  public boolean asksForTypeOf(int index, @Nullable Object argument) {
    return parameterAt(index).asksForTypeOf(argument);
  }

  /** Converts arguments in place. Their number has been accepted. */
  public void convert(String name, @Nullable Object[] arguments, Values values) {
    for (int i = 0; i < arguments.length; i++) {
      Object converted = parameterAt(i).convert(arguments[i], values);
      if (converted == Parameter.UNFIT) {
        throw mismatch(name, i, arguments[i], values);
      }
      arguments[i] = converted;
    }
  }

  /** Refuses an argument that only a conversion would make fit. */
  public void checkExact(String name, int index, @Nullable Object argument, Values values) {
    if (parameterAt(index).isRefusedByGo(argument)) {
      if (argument instanceof FieldSource) {
        throw new Mismatch(
            index, name + " cannot take a map whose values have one type; use index");
      }
      throw mismatch(name, index, argument, values);
    }
  }

  private Parameter parameterAt(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }

  private Mismatch mismatch(String name, int i, @Nullable Object argument, Values values) {
    Parameter parameter = parameterAt(i);
    return new Mismatch(
        i,
        "argument "
            + (i + 1)
            + " of "
            + name
            + " must be "
            + parameter.wanted(argument instanceof Number)
            + ", but is "
            + describe(argument, values)
            + (parameter.takesString() && hasOnlyText(argument, values)
                ? "; print gives its text"
                : ""));
  }

  // Such as a UUID or a Path, which a Go program would have held as a string.
  private static boolean hasOnlyText(@Nullable Object value, Values values) {
    return Kind.of(Special.toNil(value)) == Kind.OBJECT && !values.hasFields(value);
  }

  /** Names a value for an error: a scalar with its text, anything else by its type. */
  public static String describe(@Nullable Object given, Values values) {
    Object value = Special.toNil(given);
    Kind kind = Kind.of(value);
    if (kind == Kind.NIL) {
      return "nil";
    } else if (kind == Kind.LIST || kind == Kind.MAP) {
      return kind == Kind.LIST ? "a list" : "a map";
    } else if (kind == Kind.OBJECT || kind == Kind.TIME) {
      return "a " + values.typeName(value);
    }
    String text = values.format(kind == Kind.STRING ? "%.40q" : "%v", Arrays.asList(value));
    boolean cut = kind != Kind.STRING && text.length() > LONGEST_NUMBER;
    return values.typeName(value) + " " + (cut ? text.substring(0, LONGEST_NUMBER) + "..." : text);
  }
}
