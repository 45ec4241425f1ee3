package dev.platen.functions.internal.tfortools;

import static dev.platen.functions.internal.tfortools.Samples.FRUIT;

import dev.platen.layout.TabWriter;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** tfortools' tables. The forms that end in "alt" write values as Go source. */
public final class TableFunctions {
  private static final String PLAIN = "%v";
  private static final String SOURCE = "%#v";
  private static final int USUAL_WIDTH = 8;

  private final boolean raw;

  /** Takes whether control characters in values may pass. */
  public TableFunctions(boolean raw) {
    this.raw = raw;
  }

  @TemplateFunction(
      help = "Lines rows up under their column names, in columns at least 8 wide.",
      example = FRUIT + "{{table $r}}",
      result = "Name    Qty     \nfig     12      \nPear    3       \n")
  public String table(Values values, List<@Nullable Object> rows) {
    return tablex(values, rows, USUAL_WIDTH, USUAL_WIDTH, 1);
  }

  @TemplateFunction(
      help = "As table, with values written as %#v writes them.",
      example = FRUIT + "{{tablealt (head $r)}}",
      result = "Name    Qty     \n\"fig\"   12      \n")
  public String tablealt(Values values, List<@Nullable Object> rows) {
    return tablexalt(values, rows, USUAL_WIDTH, USUAL_WIDTH, 1);
  }

  @TemplateFunction(
      help =
          "As table, with your own least column width, tab width and padding. HEADINGS replace the first column names.",
      example = FRUIT + "{{tablex $r 0 8 1 \"FRUIT\"}}",
      result = "FRUIT Qty \nfig   12  \nPear  3   \n")
  public String tablex(
      Values values,
      List<@Nullable Object> rows,
      int minWidth,
      int tabWidth,
      int padding,
      String... headings) {
    return new Sheet(values, rows, headings, PLAIN, raw).across(stops(minWidth, tabWidth, padding));
  }

  @TemplateFunction(
      help = "As tablex, with values written as %#v writes them.",
      example = FRUIT + "{{tablexalt (head $r) 0 8 1}}",
      result = "Name  Qty \n\"fig\" 12  \n")
  public String tablexalt(
      Values values,
      List<@Nullable Object> rows,
      int minWidth,
      int tabWidth,
      int padding,
      String... headings) {
    return new Sheet(values, rows, headings, SOURCE, raw)
        .across(stops(minWidth, tabWidth, padding));
  }

  @TemplateFunction(
      help = "Writes each row as its own table of names and values.",
      example = FRUIT + "{{htable (head $r)}}",
      result = "Name:   fig     \nQty:    12      \n")
  public String htable(Values values, List<@Nullable Object> rows) {
    return htablex(values, rows, USUAL_WIDTH, USUAL_WIDTH, 1);
  }

  @TemplateFunction(
      help = "As htable, with values written as %#v writes them.",
      example = FRUIT + "{{htablealt (head $r)}}",
      result = "Name:   \"fig\"   \nQty:    12      \n")
  public String htablealt(Values values, List<@Nullable Object> rows) {
    return htablexalt(values, rows, USUAL_WIDTH, USUAL_WIDTH, 1);
  }

  @TemplateFunction(
      help =
          "As htable, with your own least column width, tab width and padding. HEADINGS replace the first names.",
      example = FRUIT + "{{htablex (head $r) 0 8 1 \"Fruit\"}}",
      result = "Fruit: fig \nQty:   12  \n")
  public String htablex(
      Values values,
      List<@Nullable Object> rows,
      int minWidth,
      int tabWidth,
      int padding,
      String... headings) {
    return new Sheet(values, rows, headings, PLAIN, raw).down(stops(minWidth, tabWidth, padding));
  }

  @TemplateFunction(
      help = "As htablex, with values written as %#v writes them.",
      example = FRUIT + "{{htablexalt (head $r) 0 8 1}}",
      result = "Name: \"fig\" \nQty:  12    \n")
  public String htablexalt(
      Values values,
      List<@Nullable Object> rows,
      int minWidth,
      int tabWidth,
      int padding,
      String... headings) {
    return new Sheet(values, rows, headings, SOURCE, raw).down(stops(minWidth, tabWidth, padding));
  }

  private static TabWriter.Builder stops(int minWidth, int tabWidth, int padding) {
    return TabWriter.builder().minWidth(minWidth).tabWidth(tabWidth).padding(padding);
  }
}
