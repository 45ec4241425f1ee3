package dev.platen.render;

import static org.junit.jupiter.api.Assertions.assertEquals;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Awkward cells, read back with real parsers, are the text that they were. */
class MarkupReadBackTest {
  private static final String LINK = "https://a.example/x_(y)?a=1&copy;=[2]*";
  private static final Parser MARKDOWN =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final HtmlRenderer MARKDOWN_TO_HTML =
      HtmlRenderer.builder().extensions(List.of(TablesExtension.create())).build();

  @Provide
  Arbitrary<List<String>> cells() {
    List<String> pieces = new ArrayList<>(List.of("*_`~|\\[]()<>!#&\"'=-:;ab1 \n東é".split("")));
    Collections.addAll(
        pieces,
        "**",
        "](",
        "<script>",
        "</td>",
        "<!--",
        "&amp;",
        "]]>",
        "👩‍🔧",
        "<a:b>",
        "1. ",
        "---");
    return Arbitraries.of(pieces)
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts).strip())
        .list()
        .ofSize(4);
  }

  @Property(seed = "1", tries = 1500)
  void markdown(
      @ForAll("cells") List<String> cells,
      @ForAll boolean emphasised,
      @ForAll boolean linked,
      @ForAll boolean bare) {
    String source = render(bare ? "github_bare" : "github", cells, emphasised, linked);
    Element page = Jsoup.parse(MARKDOWN_TO_HTML.render(MARKDOWN.parse(source))).body();

    assertCells(cells, page, source);
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    assertEquals(emphasised ? 2 * filled : 0, page.select("strong, em").size(), source);
    assertEquals(linked ? filled : 0, page.select("a").size(), source);
    page.select("a")
        .forEach(
            a ->
                assertEquals(
                    LINK, a.attr("href").replace("%28y%29", "(y)").replace("%5B2%5D", "[2]")));
  }

  @Property(seed = "5", tries = 500)
  void markdownWithAddresses(@ForAll("cells") List<String> ends, @ForAll boolean emphasised) {
    List<String> cells =
        List.of(
            "https://h/" + ends.get(0),
            ends.get(1) + "https://h/__a__",
            "www.h.org/" + ends.get(2),
            (ends.get(3) + " http://h/*a*. " + ends.get(0)).strip());
    String source = render("github", cells, emphasised, false);

    assertCells(cells, Jsoup.parse(MARKDOWN_TO_HTML.render(MARKDOWN.parse(source))).body(), source);
  }

  @Property(seed = "2", tries = 300)
  void html(@ForAll("cells") List<String> cells, @ForAll boolean linked) {
    String source = render("html", cells, true, linked);

    assertCells(cells, Jsoup.parse(source).body(), source);
  }

  @Property(seed = "3", tries = 200)
  void svg(@ForAll("cells") List<String> cells, @ForAll boolean linked) throws Exception {
    String source = render("svg", cells, true, linked);
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(source)))
            .getElementsByTagName("text");

    assertEquals(
        cells.stream().flatMap(String::lines).filter(line -> !line.isEmpty()).toList(),
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .toList());
  }

  @Property(seed = "4", tries = 300)
  void tsvKeepsItsShapeAndStartsNoFormula(@ForAll("cells") List<String> cells) {
    String source = render("tsv", cells, false, false);
    List<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator('\t')
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(source)
            .stream()
            .toList();

    assertEquals(List.of(2, 2), records.stream().map(CsvRecord::getFieldCount).toList(), source);
    assertEquals(
        List.of(),
        records.stream()
            .flatMap(record -> record.getFields().stream())
            .filter(field -> field.strip().matches("=.+"))
            .toList());
  }

  private static String render(
      String format, List<String> cells, boolean emphasised, boolean linked) {
    Style style = Style.of().detectNumbers(false);
    style = emphasised ? style.bold().italic() : style;
    Table table =
        Table.builder()
            .header(cells.get(0), cells.get(1))
            .row(cells.get(2), cells.get(3))
            .style(linked ? style.link(LINK) : style)
            .build();
    return Renderers.named(format).render(table);
  }

  private static void assertCells(List<String> cells, Element page, String source) {
    page.select("br").forEach(br -> br.replaceWith(new TextNode("\n")));
    assertEquals(
        cells,
        page.select("th, td").stream().map(cell -> cell.wholeText().strip()).toList(),
        source);
    assertEquals(
        List.of(),
        page.select(":not(body, table, thead, tbody, tr, th, td, strong, em, a)"),
        source);
  }
}
