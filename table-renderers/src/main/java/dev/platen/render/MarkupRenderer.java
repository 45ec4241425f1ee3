package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Area;
import dev.platen.layout.Borders;
import dev.platen.layout.Fit;
import dev.platen.layout.Layout;
import dev.platen.layout.RowWriter;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.render.internal.markup.AsciiDoc;
import dev.platen.render.internal.markup.Html;
import dev.platen.render.internal.markup.HtmlSettings;
import dev.platen.render.internal.markup.Jira;
import dev.platen.render.internal.markup.Latex;
import dev.platen.render.internal.markup.Markdown;
import dev.platen.render.internal.markup.Markup;
import dev.platen.render.internal.markup.MarkupWriter;
import dev.platen.render.internal.markup.MediaWiki;
import dev.platen.render.internal.markup.MoinMoin;
import dev.platen.render.internal.markup.Org;
import dev.platen.render.internal.markup.Rst;
import dev.platen.render.internal.markup.Svg;
import dev.platen.render.internal.markup.Textile;
import dev.platen.render.internal.markup.Tsv;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A format that writes a markup language. */
final class MarkupRenderer implements Renderer {
  static final List<String> NAMES =
      List.of(
          "asciidoc",
          "github",
          "html",
          "jira",
          "latex",
          "latex_booktabs",
          "latex_longtable",
          "latex_raw",
          "mediawiki",
          "moinmoin",
          "orgtbl",
          "pipe",
          "rst",
          "svg",
          "textile",
          "tsv",
          "unsafehtml",
          "youtrack");

  private final String name;
  private final HtmlSettings html;

  MarkupRenderer(String name, HtmlSettings html) {
    this.name = name;
    this.html = html;
  }

  static @Nullable Renderer named(String name) {
    return NAMES.contains(name) ? new MarkupRenderer(name, HtmlSettings.PLAIN) : null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void write(Table table, RenderOptions options, Appendable out) {
    Markup markup = markup(options);
    Table shown = fitted(withPlaceForLabels(table), markup, options);
    new MarkupWriter(markup, markup.configure(options.layout()).build(shown), out).close();
  }

  @Override
  public RowWriter open(Table head, RenderOptions options, Appendable out) {
    requireNonNull(out, "out");
    Markup markup = markup(options);
    if (!markup.streams()) {
      return Renderer.super.open(head, options, out);
    }
    // A header alone says nothing of how to share the width.
    Table shown = head.rows().isEmpty() ? head : fitted(head, markup, options);
    return markup
        .configure(options.layout())
        .open(shown, layout -> new MarkupWriter(markup, layout, out));
  }

  private Markup markup(RenderOptions options) {
    boolean raw = options.isRaw();
    return switch (name) {
      case "asciidoc" -> new AsciiDoc(raw);
      case "github", "pipe" -> new Markdown(raw, true);
      case "github_bare" -> new Markdown(raw, false);
      case "html" -> new Html(raw, html);
      case "unsafehtml" -> new Html(true, html);
      case "jira" -> Jira.jira(raw);
      case "youtrack" -> Jira.youTrack(raw);
      case "latex" -> new Latex(Latex.TABULAR, raw);
      case "latex_raw" -> new Latex(Latex.TABULAR, true);
      case "latex_booktabs" -> new Latex(Latex.BOOKTABS, raw);
      case "latex_longtable" -> new Latex(Latex.LONGTABLE, raw);
      case "mediawiki" -> new MediaWiki(raw);
      case "moinmoin" -> new MoinMoin(raw);
      case "orgtbl" -> new Org(raw);
      case "rst" -> new Rst(raw);
      case "svg" -> new Svg(options.displayWidth());
      case "textile" -> new Textile(raw);
      case "tsv" -> new Tsv(raw);
      default -> throw new AssertionError(name);
    };
  }

  /** A markup has no table without a cell, and no caption without a table. */
  private static Table withPlaceForLabels(Table table) {
    boolean labelled = table.title().isPresent() || table.caption().isPresent();
    return labelled && table.columnCount() == 0 ? table.toBuilder().row("").build() : table;
  }

  /** Limits each column to what it would get in a drawn table of the same shape. */
  private static Table fitted(Table table, Markup markup, RenderOptions options) {
    boolean truncating = options.fit().contains(Fit.TRUNCATE);
    boolean hasWidth = options.width().isPresent() && !options.fit().contains(Fit.NONE);
    Borders shape = hasWidth ? markup.shape(truncating) : null;
    if (shape == null) {
      return table;
    }
    // A markup stays one table with all its columns, so it overflows where a drawn one would split.
    Fit[] fits =
        options.fit().stream()
            .filter(fit -> fit != Fit.FILL && fit != Fit.HIDE_COLUMNS)
            .toArray(Fit[]::new);
    Layout drawn = options.layout().fit(fits).borders(shape.withHeaderMargin(2)).build(table);
    Table.Builder limited = table.toBuilder();
    for (int column = 0; column < drawn.columnCount(); column++) {
      limited.style(Area.column(column), Style.of().maxWidth(Math.max(1, drawn.width(column))));
    }
    return limited.build();
  }
}
