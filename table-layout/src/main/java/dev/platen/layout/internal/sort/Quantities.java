package dev.platen.layout.internal.sort;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads sizes, percentages and amounts of money. Each result is null for any other text. */
public final class Quantities {
  private static final String NUMBER =
      "(?<number>(?:\\d{1,3}(?:[,'\\h]\\d{3})+|\\d+)(?:\\.\\d*)?|\\.\\d+)";
  private static final String SIGN = "(?<sign>[-+−])?";
  private static final String CURRENCY = "[A-Z]{0,3}\\p{Sc}|[A-Z]{3}";
  private static final String PREFIXES = "KMGTPE";

  private static final Pattern SIZE =
      Pattern.compile(
          SIGN + NUMBER + "\\h?(?i:(?<prefix>[KMGTPE])?(?<binary>i)?(?<bytes>B|bytes?)?)");
  private static final Pattern PERCENTAGE =
      Pattern.compile("(?<bound>[<>])?" + SIGN + NUMBER + "\\h?(?<mark>%)?");
  private static final Pattern MONEY =
      Pattern.compile(
          SIGN
              + ("(?:(?<before>" + CURRENCY + ")\\h?(?<minus>[-−])?)?")
              + NUMBER
              + "(?:\\h?(?<scale>(?i:k|m|b|bn|t|thousand|million|billion|trillion)))?"
              + ("(?:\\h?(?<after>" + CURRENCY + "))?"));
  private static final Map<Character, Double> SCALES =
      Map.of('k', 1e3, 'm', 1e6, 'b', 1e9, 't', 1e12);

  private Quantities() {}

  /** {@code 1kB} is 1,000 bytes. {@code 1KiB} is 1,024, and so is {@code 1K}, as ls writes it. */
  static @Nullable Double bytes(String text) {
    Matcher size = SIZE.matcher(text);
    if (!size.matches()) {
      return null;
    }
    String prefix = size.group("prefix");
    if (prefix == null) {
      return size.group("binary") == null ? number(size) : null;
    }
    boolean decimal = size.group("binary") == null && size.group("bytes") != null;
    int power = PREFIXES.indexOf(prefix.toUpperCase(Locale.ROOT)) + 1;
    return number(size) * Math.pow(decimal ? 1000 : 1024, power);
  }

  /** Leaves out texts such as {@code 250m} and {@code 3k}, which may well be no sizes. */
  public static @Nullable Double certainBytes(String text) {
    boolean doubtful = text.isEmpty() || "kmgtpe".indexOf(text.charAt(text.length() - 1)) >= 0;
    return doubtful ? null : bytes(text);
  }

  /** Returns the number that a percentage, an amount of money or a size in bytes stands for. */
  public static @Nullable Double amount(String text) {
    if (text.length() > Meaning.LONGEST) {
      return null;
    }
    Double amount = percentage(text);
    amount = amount == null ? money(text) : amount;
    return amount == null ? certainBytes(text) : amount;
  }

  /** {@code <1%} comes just before {@code 1%}. Only zero can do without its mark. */
  static @Nullable Double percentage(String text) {
    Matcher percentage = PERCENTAGE.matcher(text);
    if (!percentage.matches()) {
      return null;
    }
    double value = number(percentage);
    String bound = percentage.group("bound");
    if (percentage.group("mark") == null && value != 0) {
      return null;
    }
    return bound == null ? value : bound.equals("<") ? Math.nextDown(value) : Math.nextUp(value);
  }

  /** An amount in parentheses is negative, as in accounts. Only zero can do without a currency. */
  static @Nullable Double money(String text) {
    boolean debit = text.startsWith("(") && text.endsWith(")");
    Matcher money = MONEY.matcher(debit ? text.substring(1, text.length() - 1) : text);
    if (!money.matches()) {
      return null;
    }
    double value = number(money) * scale(money.group("scale"));
    if (value != 0 && !isCurrency(money.group("before")) && !isCurrency(money.group("after"))) {
      return null;
    }
    return debit || money.group("minus") != null ? -value : value;
  }

  private static double scale(@Nullable String word) {
    if (word == null) {
      return 1;
    }
    boolean thousand = word.equalsIgnoreCase("thousand");
    return SCALES.getOrDefault(thousand ? 'k' : Character.toLowerCase(word.charAt(0)), 1.0);
  }

  private static boolean isCurrency(@Nullable String name) {
    if (name == null) {
      return false;
    }
    try {
      return !Character.isLetter(name.charAt(name.length() - 1))
          || Currency.getInstance(name) != null;
    } catch (IllegalArgumentException noSuchCode) {
      return false;
    }
  }

  private static double number(Matcher match) {
    StringBuilder digits = new StringBuilder();
    for (char c : match.group("number").toCharArray()) {
      if (c == '.' || (c >= '0' && c <= '9')) {
        digits.append(c);
      }
    }
    String sign = match.group("sign");
    double magnitude = Double.parseDouble(digits.toString());
    return sign == null || sign.equals("+") ? magnitude : -magnitude;
  }
}
