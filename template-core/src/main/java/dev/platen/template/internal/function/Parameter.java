package dev.platen.template.internal.function;

import dev.platen.template.internal.scalar.Numbers;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.FieldSource;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Values;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parameter's type, and how a template's value becomes one of that type. */
public final class Parameter {
  /** What {@link #convert} gives for a value that it cannot take. */
  static final Object UNFIT = new Object();

  private enum Sort {
    ANY("VALUE", "any value"),
    STRING("TEXT", "a string"),
    CHARACTER("CHAR", "one character"),
    BOOL("BOOL", "a bool"),
    INTEGER("INT", "an int"),
    NUMBER("NUMBER", "a number"),
    LIST("LIST", "a list"),
    MAP("MAP", "a map"),
    ENUM("NAME", "one of "),
    OTHER("VALUE", "a ");

    private final String label;
    private final String wanted;

    Sort(String label, String wanted) {
      this.label = label;
      this.wanted = wanted;
    }
  }

  private final Class<?> type;
  private final Sort sort;
  private final @Nullable Parameter element;
  private final String label;

  private Parameter(Class<?> type, Sort sort, @Nullable Parameter element, String label) {
    this.type = type;
    this.sort = sort;
    this.element = element;
    this.label = label;
  }

  public static Parameter of(Class<?> declared) {
    Class<?> type =
        declared.isPrimitive() ? MethodType.methodType(declared).wrap().returnType() : declared;
    Sort sort = sortOf(type);
    return new Parameter(type, sort, null, sort.label);
  }

  /** Returns a parameter that takes anything, and keeps an integer's Go type. */
  public static Parameter unconverted() {
    return new Parameter(SizedInt.class, Sort.ANY, null, Sort.ANY.label);
  }

  public Parameter named(String name) {
    return new Parameter(type, sort, element, name);
  }

  /** Returns a list parameter whose elements are converted too. */
  Parameter holding(Class<?> elementType) {
    return sort != Sort.LIST || elementType == Object.class
        ? this
        : new Parameter(type, sort, of(elementType), label);
  }

  public boolean takesAnything() {
    return sort == Sort.ANY;
  }

  boolean asksForTypeOf(@Nullable Object value) {
    return (sort == Sort.OTHER && type.isInstance(value))
        || (element != null && element.sort == Sort.OTHER && value instanceof Iterable);
  }

  boolean takesString() {
    return sort == Sort.STRING;
  }

  String label() {
    return label;
  }

  /** Ranks parameters for overloads, the choosiest first. */
  int breadth() {
    return sort == Sort.ANY
        ? 3
        : sort == Sort.NUMBER || sort == Sort.MAP
            ? 2
            : sort == Sort.STRING || type == Long.class ? 0 : 1;
  }

  /** Says what the parameter takes. Its size matters only to a value that is of the right kind. */
  String wanted(boolean givenNumber) {
    if (sort == Sort.ENUM) {
      return sort.wanted
          + Arrays.stream(type.getEnumConstants())
              .map(constant -> ((Enum<?>) constant).name())
              .toList();
    } else if (sort == Sort.OTHER) {
      return sort.wanted + type.getSimpleName();
    } else if (element != null) {
      return "a list in which each element is " + element.wanted(true);
    }
    boolean narrow = type == Integer.class || type == Short.class || type == Byte.class;
    return narrow && givenNumber ? "an int that fits a Java " + type.getSimpleName() : sort.wanted;
  }

  /** Tells whether Go refuses a value here that {@link #convert} may take. */
  boolean isRefusedByGo(@Nullable Object value) {
    if (sort == Sort.INTEGER) {
      return value instanceof SizedInt || Kind.of(value) == Kind.FLOAT;
    } else if (sort == Sort.MAP) {
      return value instanceof FieldSource typed && typed.zero() != null;
    }
    return sort == Sort.LIST
        && (value == null || (value == Special.NO_VALUE && type == List.class));
  }

  @Nullable Object convert(@Nullable Object value, Values values) {
    if (value == null || value == Special.NO_VALUE) {
      return fromNil(value);
    } else if (sort == Sort.ANY || value.getClass() == type) {
      return value instanceof SizedInt && type != SizedInt.class ? values.plain(value) : value;
    }
    return switch (sort) {
      case STRING -> Kind.of(value) == Kind.STRING ? values.plain(value) : UNFIT;
      case CHARACTER ->
          values.plain(value) instanceof String text && text.length() == 1 ? text.charAt(0) : UNFIT;
      case INTEGER, NUMBER ->
          values.plain(value) instanceof Number number ? toNumber(number) : UNFIT;
      case LIST -> Kind.of(value) == Kind.LIST ? toList(value, values) : UNFIT;
      case MAP -> values.hasFields(value) ? values.asMap(value) : UNFIT;
      case ENUM -> type.isInstance(value) ? value : toEnum(value);
      default -> type.isInstance(value) ? value : UNFIT;
    };
  }

  // Go passes a missing map as an empty one, but refuses a null that is there.
  private @Nullable Object fromNil(@Nullable Object nil) {
    return switch (sort) {
      case ANY -> null;
      case LIST -> new ArrayList<>();
      case MAP -> nil == null ? UNFIT : new LinkedHashMap<>();
      default -> UNFIT;
    };
  }

  private Object toNumber(Number number) {
    if (type == Number.class) {
      return number;
    } else if (type == Double.class) {
      return number.doubleValue();
    } else if (type == Float.class) {
      return number.floatValue();
    } else if (number instanceof Long whole && type == Integer.class && whole == whole.intValue()) {
      return whole.intValue();
    } else if (number instanceof Long && type == Long.class) {
      return number;
    }
    try {
      return exactly(Numbers.decimal(number));
    } catch (ArithmeticException | NumberFormatException notExact) {
      return UNFIT;
    }
  }

  private Number exactly(BigDecimal number) {
    if (type == BigDecimal.class) {
      return number;
    } else if (type == BigInteger.class) {
      return number.toBigIntegerExact();
    } else if (type == Long.class) {
      return number.longValueExact();
    } else if (type == Integer.class) {
      return number.intValueExact();
    } else if (type == Short.class) {
      return number.shortValueExact();
    }
    return number.byteValueExact();
  }

  private Object toList(Object sequence, Values values) {
    if (type == Iterable.class && element == null && sequence instanceof Collection) {
      return sequence; // A set need not be copied to be read in order.
    }
    List<@Nullable Object> list = values.asList(sequence);
    if (element == null) {
      return list;
    }
    var converted = new ArrayList<@Nullable Object>(list.size());
    for (Object item : list) {
      Object result = element.convert(Optionals.unwrap(item), values);
      if (result == UNFIT) {
        return UNFIT;
      }
      converted.add(result);
    }
    return converted;
  }

  private Object toEnum(Object name) {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    return UNFIT;
  }

  private static Sort sortOf(Class<?> type) {
    if (type == Object.class) {
      return Sort.ANY;
    } else if (type == String.class || type == CharSequence.class) {
      return Sort.STRING;
    } else if (type == Character.class) {
      return Sort.CHARACTER;
    } else if (type == Boolean.class) {
      return Sort.BOOL;
    } else if (type == Long.class
        || type == Integer.class
        || type == Short.class
        || type == Byte.class
        || type == BigInteger.class) {
      return Sort.INTEGER;
    } else if (type == Double.class
        || type == Float.class
        || type == BigDecimal.class
        || type == Number.class) {
      return Sort.NUMBER;
    } else if (type == List.class || type == Collection.class || type == Iterable.class) {
      return Sort.LIST;
    } else if (type == Map.class) {
      return Sort.MAP;
    }
    return type.isEnum() ? Sort.ENUM : Sort.OTHER;
  }
}
