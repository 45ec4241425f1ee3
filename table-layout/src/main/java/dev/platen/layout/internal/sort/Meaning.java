package dev.platen.layout.internal.sort;

import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import org.jspecify.annotations.Nullable;

/** What all the texts of a column may stand for. Where several fit, the first one counts. */
public enum Meaning {
  MOMENT,
  TIME_OF_DAY,
  DURATION,
  SIZE,
  PERCENTAGE,
  PERCENTAGE_WITH_COMMA,
  MONEY,
  MONEY_WITH_COMMA,
  ADDRESS,
  VERSION,
  DEBIAN_VERSION;

  /** No such value is longer, and the bound keeps the patterns' work small. */
  public static final int LONGEST = 100;

  /** Orders two texts that are numbers or have one meaning. For any others it returns null. */
  @SuppressWarnings("unchecked") // The keys of one meaning have one type.
  public static @Nullable Integer compare(String left, String right) {
    if (NumberKind.of(left).isNumber() && NumberKind.of(right).isNumber()) {
      return Decimals.compare(Decimals.parse(left), Decimals.parse(right));
    }
    for (Meaning meaning : values()) {
      Object key = meaning.read(right);
      Comparable<?> other = key == null ? null : meaning.read(left);
      if (key != null && other != null && (meaning.isShownBy(left) || meaning.isShownBy(right))) {
        return ((Comparable<Object>) other).compareTo(key);
      }
    }
    return null;
  }

  /** Returns a key that orders the text among its kind, or null if it does not mean this. */
  @Nullable Comparable<?> read(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    return switch (this) {
      case MOMENT -> Times.moment(text);
      case TIME_OF_DAY -> Times.timeOfDay(text);
      case DURATION -> Durations.seconds(text);
      case SIZE -> Quantities.bytes(text);
      case PERCENTAGE -> Quantities.percentage(text);
      case PERCENTAGE_WITH_COMMA -> Quantities.percentage(swapMarks(text));
      case MONEY -> Quantities.money(text);
      case MONEY_WITH_COMMA -> Quantities.money(swapMarks(text));
      case ADDRESS -> Addresses.key(text);
      case VERSION -> Versions.key(text);
      case DEBIAN_VERSION -> DebianVersions.key(text);
    };
  }

  /** Tells whether a text that can be read so is also a reason to read its column so. */
  boolean isShownBy(String text) {
    return this != DEBIAN_VERSION || DebianVersions.hasEpoch(text);
  }

  /** Turns 1.200,50 into 1,200.50. */
  private static String swapMarks(String text) {
    char[] swapped = text.toCharArray();
    for (int at = 0; at < swapped.length; at++) {
      swapped[at] = swapped[at] == '.' ? ',' : swapped[at] == ',' ? '.' : swapped[at];
    }
    return new String(swapped);
  }
}
