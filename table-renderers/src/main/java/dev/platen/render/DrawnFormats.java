package dev.platen.render;

import dev.platen.layout.Align;
import dev.platen.layout.Borders;
import dev.platen.layout.Borders.Rule;
import dev.platen.layout.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The borders of the built-in drawn formats. Each is made when it is asked for. */
final class DrawnFormats {
  static final List<String> NAMES =
      List.of(
          "ascii",
          "box",
          "colon",
          "colon_grid",
          "double",
          "double_grid",
          "double_outline",
          "fancy_grid",
          "fancy_outline",
          "grid",
          "heavy",
          "heavy_grid",
          "heavy_header",
          "heavy_outline",
          "minimal",
          "mixed_grid",
          "mixed_outline",
          "outline",
          "plain",
          "presto",
          "pretty",
          "psql",
          "rounded",
          "rounded_grid",
          "rounded_outline",
          "simple",
          "simple_grid",
          "simple_heavy",
          "simple_light",
          "simple_outline",
          "vertical_bar");

  private static final String COMPACT = "compact_";

  /** python-tabulate makes a column this much wider than its header. */
  private static final int TABULATE_MARGIN = 2;

  private DrawnFormats() {}

  static @Nullable Borders named(String name) {
    boolean compact = name.startsWith(COMPACT);
    String base = compact ? name.substring(COMPACT.length()) : name;
    Borders borders = ofTabulate(base);
    borders =
        borders == null
            ? withoutMargin(base)
            : borders.withHeaderMargin(TABULATE_MARGIN).withRuleBelowLoneHeader();
    return borders != null && compact ? borders.compact() : borders;
  }

  private static @Nullable Borders ofTabulate(String name) {
    return switch (name) {
      case "plain" -> Borders.NONE;
      case "simple" -> simple("-");
      case "outline" -> outline();
      case "simple_outline" -> Borders.BOX;
      case "rounded_outline" -> Borders.ROUNDED;
      case "heavy_outline" -> Borders.HEAVY;
      case "double_outline" -> Borders.DOUBLE;
      case "mixed_outline" -> mixed();
      case "fancy_outline" -> fancy();
      case "grid" -> outline().withRule(Rule.ROW, "+-++");
      case "colon_grid" -> outline().withRule(Rule.ROW, "+-++").withAlignmentMarks();
      case "simple_grid" -> Borders.BOX.withRule(Rule.ROW, "├─┼┤");
      case "rounded_grid" -> Borders.ROUNDED.withRule(Rule.ROW, "├─┼┤");
      case "heavy_grid" -> Borders.HEAVY.withRule(Rule.ROW, "┣━╋┫");
      case "double_grid" -> Borders.DOUBLE.withRule(Rule.ROW, "╠═╬╣");
      case "mixed_grid" -> mixed().withRule(Rule.ROW, "├─┼┤");
      case "fancy_grid" -> fancy().withRule(Rule.ROW, "├─┼┤");
      case "psql" -> Borders.ASCII.withRule(Rule.HEADER, "|-+|");
      case "presto" -> Borders.ASCII.withoutOutline();
      default -> null;
    };
  }

  private static @Nullable Borders withoutMargin(String name) {
    return switch (name) {
      case "ascii" -> Borders.ASCII;
      case "box" -> Borders.BOX;
      case "rounded" -> Borders.ROUNDED;
      case "double" -> Borders.DOUBLE;
      case "heavy" -> Borders.HEAVY;
      case "heavy_header" ->
          Borders.of("┏━┳┓", "│││", "┡━╇┩", "└─┴┘").withHeaderBars("┃", "┃", "┃");
      case "pretty" ->
          Borders.ASCII
              .withStyle(Style.of().align(Align.CENTER).detectNumbers(false))
              .withRuleBelowLoneHeader();
      case "colon" -> Borders.NONE.withBars("", " : ", "");
      case "vertical_bar" -> Borders.NONE.withBars("", " | ", "");
      case "minimal" -> Borders.NONE.withRule(Rule.HEADER, "", "─", "──", "");
      case "simple_light" -> simple("─");
      case "simple_heavy" -> simple("━");
      default -> null;
    };
  }

  private static Borders simple(String line) {
    return Borders.NONE
        .withRule(Rule.TOP, "", line, "  ", "")
        .withRule(Rule.HEADER, "", line, "  ", "")
        .withRule(Rule.BOTTOM, "", line, "  ", "")
        .withOutlineOnlyIfHeadless();
  }

  private static Borders outline() {
    return Borders.ASCII.withRule(Rule.HEADER, "+=++");
  }

  private static Borders mixed() {
    return Borders.of("┍━┯┑", "│││", "┝━┿┥", "┕━┷┙");
  }

  private static Borders fancy() {
    return Borders.of("╒═╤╕", "│││", "╞═╪╡", "╘═╧╛");
  }
}
