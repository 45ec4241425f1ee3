package dev.platen.render.internal.markup;

import dev.platen.layout.CellLayout;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Text;
import dev.platen.render.internal.escape.HtmlText;

/** An HTML table. As in python-tabulate, text is escaped after it is padded. */
public final class Html extends Markup {
  private final HtmlSettings settings;
  private boolean scoped;
  private int rowInSection;
  private String tableClass = "";
  private boolean ruleAbove;
  private String endOfSection = "</tbody>\n";

  public Html(boolean raw, HtmlSettings settings) {
    super(raw);
    this.settings = settings;
  }

  @Override
  public Layout.Builder configure(Layout.Builder layout) {
    return plain(layout).spans(true);
  }

  @Override
  void begin(Layout layout, StringBuilder out) {
    out.append("<table").append(classAttribute(layout.style())).append(">\n");
    tableClass = layout.style().cssClass().orElse("");
    if (layout.title().isPresent()) {
      label("caption", layout.title().get(), "", out);
    } else if (layout.caption().isPresent()) {
      label("caption", layout.caption().get(), "caption-side: bottom;", out);
    }
    if (!layout.header().isEmpty()) {
      scoped = settings.scoped() || !hasSimpleHeader(layout);
      open("thead", Section.HEADER, out);
    }
  }

  @Override
  void row(Layout layout, RowLayout row, StringBuilder out) {
    String tag = isHeader(row) ? "th" : "td";
    Section section = row.cells().get(0).section();
    out.append("<tr")
        .append(classAttribute(settings.rowClass(section, rowInSection++)))
        .append('>');
    for (CellLayout cell : row.cells()) {
      if (!cell.isCovered()) {
        out.append('<').append(tag);
        if (scoped && section == Section.HEADER) {
          out.append(" scope=\"col\"");
        }
        out.append(Css.spans(cell)).append(classAttribute(cell.style()));
        String css = Css.align(cell.align()) + Css.declarations(cell.style());
        out.append(Css.attribute(ruleAbove ? css + " border-top: 1px solid;" : css)).append('>');
        out.append(inPlaceOfText(cell, spell(cell))).append("</").append(tag).append('>');
      }
    }
    out.append("</tr>\n");
    ruleAbove = false;
  }

  @Override
  void beginBody(Layout layout, StringBuilder out) {
    out.append(layout.header().isEmpty() ? "" : "</thead>\n");
    open("tbody", Section.BODY, out);
  }

  @Override
  void separator(Layout layout, StringBuilder out) {
    ruleAbove = true;
  }

  @Override
  void beginFooter(Layout layout, StringBuilder out) {
    open("tfoot", Section.FOOTER, out.append(endOfSection));
    endOfSection = "</tfoot>\n";
  }

  @Override
  void end(Layout layout, StringBuilder out) {
    out.append(endOfSection).append("</table>\n");
    if (layout.title().isPresent() && layout.caption().isPresent()) {
      label("p", layout.caption().get(), "", out); // a table has only one caption element
    }
  }

  private void open(String tag, Section section, StringBuilder out) {
    out.append('<')
        .append(tag)
        .append(classAttribute(settings.sectionClass(section)))
        .append(">\n");
    rowInSection = 0;
  }

  /** Browsers work out by themselves what the cells of one plain header row stand for. */
  private static boolean hasSimpleHeader(Layout layout) {
    return layout.header().size() == 1
        && layout.header().get(0).cells().stream().noneMatch(CellLayout::isCovered);
  }

  private void label(String tag, CellLayout label, String place, StringBuilder out) {
    String css = (place + Css.declarations(label.style())).strip();
    out.append('<').append(tag).append(classAttribute(label.style()));
    out.append(css.isEmpty() ? ">" : " style=\"" + css + "\">");
    out.append(spell(label)).append("</").append(tag).append(">\n");
  }

  /** The table's class is on the table, and not again on each cell that inherits its style. */
  private String classAttribute(Style style) {
    String names = style.cssClass().orElse(tableClass);
    return names.equals(tableClass) ? "" : namingClasses(names);
  }

  private static String classAttribute(String names) {
    return names.isEmpty() ? "" : namingClasses(names);
  }

  private static String namingClasses(String names) {
    return " class=\"" + HtmlText.escape(Text.printable(names, ColorDepth.NONE)) + '"';
  }

  private String spell(CellLayout cell) {
    String text = (raw ? cell.text() : HtmlText.escape(cell.text())).replace("\n", "<br>");
    String link = Emphasis.link(cell.style());
    return link == null ? text : HtmlText.anchor(link, text);
  }
}
