package dev.platen.layout;

import dev.platen.layout.internal.text.Palette;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A colour: one of a terminal's 16, an entry of its 256-colour palette, or red, green and blue. */
public final class Color {
  /** The terminal's black. */
  public static final Color BLACK = new Color(0);

  /** The terminal's red. */
  public static final Color RED = new Color(1);

  /** The terminal's green. */
  public static final Color GREEN = new Color(2);

  /** The terminal's yellow. */
  public static final Color YELLOW = new Color(3);

  /** The terminal's blue. */
  public static final Color BLUE = new Color(4);

  /** The terminal's magenta. */
  public static final Color MAGENTA = new Color(5);

  /** The terminal's cyan. */
  public static final Color CYAN = new Color(6);

  /** The terminal's white. */
  public static final Color WHITE = new Color(7);

  /** The terminal's bright black, a grey. */
  public static final Color BRIGHT_BLACK = new Color(8);

  /** The terminal's bright red. */
  public static final Color BRIGHT_RED = new Color(9);

  /** The terminal's bright green. */
  public static final Color BRIGHT_GREEN = new Color(10);

  /** The terminal's bright yellow. */
  public static final Color BRIGHT_YELLOW = new Color(11);

  /** The terminal's bright blue. */
  public static final Color BRIGHT_BLUE = new Color(12);

  /** The terminal's bright magenta. */
  public static final Color BRIGHT_MAGENTA = new Color(13);

  /** The terminal's bright cyan. */
  public static final Color BRIGHT_CYAN = new Color(14);

  /** The terminal's bright white. */
  public static final Color BRIGHT_WHITE = new Color(15);

  private static final List<String> NAMES =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
  private static final String BRIGHT = "bright-";

  private final int code;

  Color(int code) {
    this.code = code;
  }

  /**
   * Returns an entry, from 0 to 255, of the 256-colour palette.
   *
   * @throws IllegalArgumentException if the index is out of that range
   */
  public static Color indexed(int index) {
    return new Color(Palette.INDEXED | checked("index", index));
  }

  /**
   * Returns a true colour. Each part is from 0 to 255.
   *
   * @throws IllegalArgumentException if a part is out of that range
   */
  public static Color rgb(int red, int green, int blue) {
    return new Color(
        Palette.RGB
            | checked("red", red) << 16
            | checked("green", green) << 8
            | checked("blue", blue));
  }

  /**
   * Reads a colour as {@link #toString()} writes it: {@code red}, {@code bright-red}, {@code 208}
   * or {@code #ff8800}.
   *
   * @throws IllegalArgumentException if the text is none of these
   */
  public static Color parse(String text) {
    String name = text.toLowerCase(Locale.ROOT).replace('_', '-');
    boolean bright = name.startsWith(BRIGHT);
    int named = NAMES.indexOf(bright ? name.substring(BRIGHT.length()) : name);
    if (named >= 0) {
      return new Color(bright ? named + NAMES.size() : named);
    }
    if (name.matches("#[0-9a-f]{6}")) {
      return new Color(Palette.RGB | HexFormat.fromHexDigits(name, 1, name.length()));
    }
    if (name.matches("[0-9]{1,3}")) {
      return indexed(Integer.parseInt(name));
    }
    throw new IllegalArgumentException(
        "unknown colour \""
            + text
            + "\": use one of "
            + String.join(", ", NAMES)
            + ", a bright one such as bright-red, a number from 0 to 255, or #rrggbb");
  }

  /** Returns the nearest colour at a depth. {@link ColorDepth#NONE} counts as 16 colours. */
  public Color stepDown(ColorDepth depth) {
    return new Color(depth.palette().stepDown(code));
  }

  /** Returns the colour as {@code #rrggbb}. The named colours have xterm's values. */
  public String hex() {
    return "#" + HexFormat.of().toHexDigits(Palette.rgb(code), 6);
  }

  int code() {
    return code;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Color color && color.code == code;
  }

  @Override
  public int hashCode() {
    return code;
  }

  @Override
  public String toString() {
    if (code >= Palette.RGB) {
      return hex();
    }
    if (code >= Palette.INDEXED) {
      return Integer.toString(code - Palette.INDEXED);
    }
    return code < NAMES.size() ? NAMES.get(code) : BRIGHT + NAMES.get(code - NAMES.size());
  }

  private static int checked(String what, int value) {
    if (value < 0 || value > 255) {
      throw new IllegalArgumentException(
          "a colour's " + what + " must be from 0 to 255, not " + value);
    }
    return value;
  }
}
