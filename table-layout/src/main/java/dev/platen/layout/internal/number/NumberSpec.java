package dev.platen.layout.internal.number;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number format in Python's syntax, parsed once. */
public final class NumberSpec {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?:(?<fill>.)?(?<align>[<>=^]))?(?<sign>[-+ ])?(?<z>z)?(?<alt>#)?(?<zero>0)?"
              + "(?<width>[0-9]{1,4})?(?<group>[,_])?(?:\\.(?<precision>[0-9]{1,4}))?"
              + "(?<type>[bcdeEfFgGnoxX%])?");
  private static final String INTEGER_TYPES = "bcdoxX";
  private static final char NO_TYPE = ' ';
  private static final int DEFAULT_PRECISION = 6;

  private final String source;
  private final String fill;
  private final char align;
  private final String plus;
  private final boolean unsignedZero;
  private final boolean alternate;
  private final int width;
  private final String group;
  private final int precision;
  private final char type;

  private NumberSpec(String source, boolean integers) {
    Matcher parts = SYNTAX.matcher(source);
    this.source = source;
    if (!parts.matches()) {
      throw invalid(source, "write [[fill]align][sign][#][0][width][,][.precision][type], as ,.2f");
    }
    boolean zero = parts.group("zero") != null;
    fill = or(parts.group("fill"), zero ? "0" : " ");
    align = or(parts.group("align"), zero ? "=" : ">").charAt(0);
    plus = or(parts.group("sign"), "").replace("-", "");
    unsignedZero = parts.group("z") != null;
    alternate = parts.group("alt") != null;
    width = Integer.parseInt(or(parts.group("width"), "0"));
    group = or(parts.group("group"), "");
    precision = Integer.parseInt(or(parts.group("precision"), "-1"));
    char given = or(parts.group("type"), "" + NO_TYPE).charAt(0);
    boolean implied = given == 'n' || given == NO_TYPE;
    type = integers && implied ? 'd' : given == 'n' ? 'g' : given;
  }

  /** Parses a format for floats. */
  public static NumberSpec forFloats(String source) {
    NumberSpec spec = new NumberSpec(source, false);
    if (spec.isIntegral()) {
      throw invalid(source, "the type " + spec.type + " is for integers only");
    }
    return spec;
  }

  /** Parses a format for integers, which may also be shown in a float's notation. */
  public static NumberSpec forIntegers(String source) {
    NumberSpec spec = new NumberSpec(source, true);
    if (spec.isIntegral() && spec.precision >= 0) {
      throw invalid(source, "a precision needs one of the types e, f, g and %");
    }
    return spec;
  }

  /** Tells whether the result can have a decimal point or an exponent to line up at. */
  public boolean hasPoint() {
    return !isIntegral() && type != '%';
  }

  /** Formats a number. */
  public String format(Number number) {
    double rough = number.doubleValue();
    if (!Decimals.isFinite(number)) {
      String name = Double.isNaN(rough) ? "nan" : "inf";
      return finish(rough < 0 ? "-" : plus, "", type == '%' ? name + '%' : name);
    }
    String quick =
        number instanceof Double && isPlainFixed() ? FloatText.fixed(rough, precision) : null;
    if (quick != null) {
      return quick;
    }
    Digits exact = Decimals.exact(number);
    boolean negative = exact.signum() < 0 || Double.compare(rough, -0.0) == 0;
    if (type == 'c') {
      return pad("", character(number));
    } else if (isIntegral()) {
      return integer(exact.signum() < 0 ? "-" : plus, exact.abs());
    }
    String text = magnitude(number, exact.abs());
    if (unsignedZero && Digits.parse(text).signum() == 0) {
      negative = false;
    }
    text = (alternate ? FloatText.withPoint(text) : text) + (type == '%' ? "%" : "");
    int whole = 0;
    while (whole < text.length() && NumberKind.isDigit(text.charAt(whole))) {
      whole++;
    }
    return finish(negative ? "-" : plus, text.substring(0, whole), text.substring(whole));
  }

  /** Tells whether this is the commonest kind of format, such as {@code .2f}. */
  private boolean isPlainFixed() {
    return type == 'f'
        && precision > 0
        && source.charAt(0) == '.'
        && width == 0
        && fill.equals(" ");
  }

  private boolean isIntegral() {
    return INTEGER_TYPES.indexOf(type) >= 0;
  }

  private int radix() {
    return switch (type) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'x', 'X' -> 16;
      default -> 10;
    };
  }

  private String character(Number code) {
    if (code.doubleValue() < 0 || code.doubleValue() > Character.MAX_CODE_POINT) {
      throw invalid(source, "the type c needs a character's code, and " + code + " is none");
    }
    return Character.toString(code.intValue());
  }

  private String integer(String sign, Digits magnitude) {
    String prefix = alternate && radix() != 10 ? "0" + type : "";
    String digits =
        radix() == 10
            ? magnitude.plain(0)
            : magnitude.toBigDecimal().toBigInteger().toString(radix());
    return finish(sign + prefix, digits, "");
  }

  private String magnitude(Number number, Digits value) {
    int decimals = precision < 0 ? DEFAULT_PRECISION : precision;
    int digits = Math.max(1, decimals);
    return switch (type) {
      case 'f', 'F' -> FloatText.fixed(value, decimals);
      case 'e', 'E' -> FloatText.scientific(value, decimals);
      case '%' -> FloatText.fixed(percent(number, value), decimals);
      case 'g', 'G' -> trimmed(FloatText.general(value, digits, digits));
      default ->
          precision >= 0
              ? FloatText.withFraction(trimmed(FloatText.general(value, digits, digits - 1)))
              : FloatText.shortest(
                  number instanceof Double
                      ? Digits.of(Decimals.shortest(Math.abs(number.doubleValue())))
                      : value);
    };
  }

  /** Python multiplies in binary, which can tip a value over the rounding point. */
  private static Digits percent(Number number, Digits value) {
    double scaled = Math.abs(number.doubleValue()) * 100;
    return number instanceof Double && Double.isFinite(scaled)
        ? Decimals.exact(scaled)
        : value.timesPowerOfTen(2);
  }

  private String trimmed(String text) {
    return alternate ? text : FloatText.withoutTrailingZeros(text);
  }

  private String finish(String sign, String whole, String rest) {
    boolean zeros = align == '=' && fill.equals("0") && !whole.isEmpty();
    String body = grouped(whole, zeros ? width - sign.length() - rest.length() : 0) + rest;
    return Character.isUpperCase(type)
        ? pad(sign.toUpperCase(Locale.ROOT), body.toUpperCase(Locale.ROOT))
        : pad(sign, body);
  }

  /** Leading zeros are digits too, so they are grouped with the rest. */
  private String grouped(String digits, int minLength) {
    int size = radix() == 10 ? 3 : 4;
    StringBuilder reversed = new StringBuilder();
    for (int i = 0; i < digits.length() || reversed.length() < minLength; i++) {
      if (i > 0 && i % size == 0) {
        reversed.append(group);
      }
      reversed.append(i < digits.length() ? digits.charAt(digits.length() - 1 - i) : '0');
    }
    return reversed.reverse().toString();
  }

  private String pad(String sign, String body) {
    int slack = Math.max(0, width - sign.length() - body.length());
    return switch (align) {
      case '<' -> sign + body + fill.repeat(slack);
      case '^' -> fill.repeat(slack / 2) + sign + body + fill.repeat(slack - slack / 2);
      case '=' -> sign + fill.repeat(slack) + body;
      default -> fill.repeat(slack) + sign + body;
    };
  }

  private static String or(@Nullable String value, String fallback) {
    return value == null ? fallback : value;
  }

  private static IllegalArgumentException invalid(String source, String reason) {
    return new IllegalArgumentException("bad number format \"" + source + "\": " + reason);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberSpec spec && source.equals(spec.source) && type == spec.type;
  }

  @Override
  public int hashCode() {
    return source.hashCode();
  }

  @Override
  public String toString() {
    return source;
  }
}
