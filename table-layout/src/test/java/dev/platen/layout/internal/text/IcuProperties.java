package dev.platen.layout.internal.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.EastAsianWidth;
import com.ibm.icu.lang.UCharacter.GraphemeClusterBreak;
import com.ibm.icu.lang.UCharacter.IndicConjunctBreak;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;

/** Reads a code point's properties from ICU. {@link UnicodeTable} is generated from these. */
final class IcuProperties {
  private static final int SOFT_HYPHEN = 0xAD;

  private IcuProperties() {}

  /** Returns the properties in the packing of {@link CodePoints}. */
  static int of(int c) {
    int kind = kind(c);
    return kind
        | width(c, kind) << CodePoints.WIDTH_SHIFT
        | flag(c, UProperty.EMOJI, CodePoints.EMOJI)
        | flag(c, UProperty.EMOJI_PRESENTATION, CodePoints.EMOJI_BY_DEFAULT)
        | flag(c, UProperty.EMOJI_MODIFIER, CodePoints.SKIN_TONE)
        | conjunctRole(c)
        | (isAmbiguous(c) ? CodePoints.AMBIGUOUS : 0);
  }

  private static boolean isAmbiguous(int c) {
    return eastAsianWidth(c) == EastAsianWidth.AMBIGUOUS;
  }

  private static int kind(int c) {
    return switch (UCharacter.getIntPropertyValue(c, UProperty.GRAPHEME_CLUSTER_BREAK)) {
      case GraphemeClusterBreak.CONTROL, GraphemeClusterBreak.CR, GraphemeClusterBreak.LF ->
          CodePoints.CONTROL;
      case GraphemeClusterBreak.EXTEND -> CodePoints.EXTEND;
      case GraphemeClusterBreak.ZWJ -> CodePoints.JOINER;
      case GraphemeClusterBreak.SPACING_MARK -> CodePoints.SPACING_MARK;
      case GraphemeClusterBreak.PREPEND -> CodePoints.PREPEND;
      case GraphemeClusterBreak.REGIONAL_INDICATOR -> CodePoints.REGIONAL;
      case GraphemeClusterBreak.L -> CodePoints.HANGUL_L;
      case GraphemeClusterBreak.V -> CodePoints.HANGUL_V;
      case GraphemeClusterBreak.T -> CodePoints.HANGUL_T;
      case GraphemeClusterBreak.LV -> CodePoints.HANGUL_LV;
      case GraphemeClusterBreak.LVT -> CodePoints.HANGUL_LVT;
      default -> flag(c, UProperty.EXTENDED_PICTOGRAPHIC, CodePoints.PICTOGRAPH);
    };
  }

  private static int width(int c, int kind) {
    if (takesNoRoom(c, kind)) {
      return 0;
    }
    int eastAsian = eastAsianWidth(c);
    boolean wide = eastAsian == EastAsianWidth.WIDE || eastAsian == EastAsianWidth.FULLWIDTH;
    return wide || kind == CodePoints.REGIONAL ? 2 : 1;
  }

  private static boolean takesNoRoom(int c, int kind) {
    return switch (UCharacter.getType(c)) {
      case UCharacterCategory.NON_SPACING_MARK,
          UCharacterCategory.ENCLOSING_MARK,
          UCharacterCategory.CONTROL,
          UCharacterCategory.LINE_SEPARATOR,
          UCharacterCategory.PARAGRAPH_SEPARATOR ->
          true;
      case UCharacterCategory.FORMAT -> c != SOFT_HYPHEN && kind != CodePoints.PREPEND;
      case UCharacterCategory.UNASSIGNED -> kind == CodePoints.CONTROL;
      default -> c <= 0xFFFF && (kind == CodePoints.HANGUL_V || kind == CodePoints.HANGUL_T);
    };
  }

  @SuppressWarnings("EnumOrdinal") // ICU defines the values of this property as these ordinals
  private static int conjunctRole(int c) {
    int role = UCharacter.getIntPropertyValue(c, UProperty.INDIC_CONJUNCT_BREAK);
    return switch (IndicConjunctBreak.values()[role]) {
      case CONSONANT -> CodePoints.CONSONANT;
      case LINKER -> CodePoints.LINKER;
      case EXTEND -> CodePoints.CONJUNCT_EXTEND;
      case NONE -> 0;
    };
  }

  private static int eastAsianWidth(int c) {
    return UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
  }

  private static int flag(int c, int property, int flag) {
    return UCharacter.hasBinaryProperty(c, property) ? flag : 0;
  }
}
