package dev.platen.layout.internal.locale;

import java.lang.reflect.Method;
import java.text.BreakIterator;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds where text without spaces may break. ICU has dictionaries for Thai, Lao, Khmer and Burmese;
 * the JDK has one for Thai. An instance serves one thread.
 */
public final class LineBreaks {
  private static final Locale THAI = Locale.forLanguageTag("th");

  private @Nullable IcuIterator icu;

  public LineBreaks() {
    this(Icu.INSTALLED);
  }

  LineBreaks(Icu library) {
    try {
      icu = IcuIterator.of(library);
    } catch (ReflectiveOperationException | LinkageError unusable) {
      icu = null;
    }
  }

  /** Returns the indexes before which a line may break. */
  public BitSet in(String text) {
    if (icu != null) {
      try {
        return icu.breaksIn(text);
      } catch (ReflectiveOperationException | LinkageError unusable) {
        // ICU loads a dictionary only when it meets the script, so it can still fail here.
        icu = null;
      }
    }
    BreakIterator jdk = BreakIterator.getLineInstance(hasThai(text) ? THAI : Locale.ROOT);
    jdk.setText(text);
    BitSet breaks = new BitSet();
    for (int at = jdk.next(); at != BreakIterator.DONE; at = jdk.next()) {
      breaks.set(at);
    }
    return breaks;
  }

  private static boolean hasThai(String text) {
    return text.chars().anyMatch(c -> c >= 0x0E00 && c <= 0x0E7F);
  }

  private record IcuIterator(Object iterator, Method setText, Method next) {
    static IcuIterator of(Icu library) throws ReflectiveOperationException {
      Class<?> type = library.type("com.ibm.icu.text.BreakIterator");
      Class<?> locale = library.type("com.ibm.icu.util.ULocale");
      Object normalRules = locale.getConstructor(String.class).newInstance("@lb=normal");
      return new IcuIterator(
          type.getMethod("getLineInstance", locale).invoke(null, normalRules),
          type.getMethod("setText", String.class),
          type.getMethod("next"));
    }

    BitSet breaksIn(String text) throws ReflectiveOperationException {
      setText.invoke(iterator, text);
      BitSet breaks = new BitSet();
      for (int at; (at = (Integer) next.invoke(iterator)) != BreakIterator.DONE; ) {
        breaks.set(at);
      }
      return breaks;
    }
  }
}
