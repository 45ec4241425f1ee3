package dev.platen.layout.internal.locale;

import java.text.Collator;
import java.text.Format;
import java.text.NumberFormat;
import java.util.Comparator;
import java.util.Locale;

/** A language's alphabetical order and way of writing numbers. Each result serves one thread. */
public final class Locales {
  private Locales() {}

  public static Comparator<? super String> collation(Locale locale) {
    return collation(locale, Icu.INSTALLED);
  }

  @SuppressWarnings("unchecked") // ICU's Collator is a Comparator<Object>.
  static Comparator<? super String> collation(Locale locale, Icu icu) {
    if (icu.instance("com.ibm.icu.text.Collator", locale) instanceof Comparator<?> collator) {
      return (Comparator<Object>) collator;
    }
    Collator collator = Collator.getInstance(locale);
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    return collator;
  }

  /** Returns a format of numbers that shows exactly this many decimals. */
  public static Format numbers(Locale locale, int decimals) {
    return numbers(locale, decimals, Icu.INSTALLED);
  }

  static Format numbers(Locale locale, int decimals, Icu icu) {
    if (icu.instance("com.ibm.icu.text.NumberFormat", locale) instanceof Format format) {
      try {
        format.getClass().getMethod("setMaximumFractionDigits", int.class).invoke(format, decimals);
        format.getClass().getMethod("setMinimumFractionDigits", int.class).invoke(format, decimals);
        return format;
      } catch (ReflectiveOperationException | LinkageError unusable) {
        // The JDK's format follows.
      }
    }
    NumberFormat format = NumberFormat.getInstance(locale);
    format.setMaximumFractionDigits(decimals);
    format.setMinimumFractionDigits(decimals);
    return format;
  }
}
