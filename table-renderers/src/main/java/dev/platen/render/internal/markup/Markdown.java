package dev.platen.render.internal.markup;

import dev.platen.layout.Align;
import dev.platen.layout.Borders;
import dev.platen.layout.CellLayout;
import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.render.internal.escape.Links;
import dev.platen.render.internal.escape.MarkdownText;
import org.jspecify.annotations.Nullable;

/** A pipe table of GitHub Flavored Markdown, which Pandoc reads too. */
public final class Markdown extends Markup {
  /** What could start a list, a heading, a quote, a fence, HTML or a link's definition. */
  private static final String BLOCK_STARTS = "-+*_#>=`~<:[";

  private static final int CODE_INDENT = 4;

  private final boolean outerBars;
  private boolean delimited;
  private String delimiterRow = "";

  public Markdown(boolean raw, boolean outerBars) {
    super(raw);
    this.outerBars = outerBars;
  }

  @Override
  public Layout.Builder configure(Layout.Builder layout) {
    return colored(layout).escape(this::spell);
  }

  /** A wrapped cell would still be one line, and a longer one. */
  @Override
  public @Nullable Borders shape(boolean truncating) {
    return truncating ? Borders.ASCII : null;
  }

  @Override
  void begin(Layout layout, StringBuilder out) {
    title(layout, "Table: ", "\n\n", out);
    StringBuilder emptyHeader = new StringBuilder("|");
    StringBuilder delimiters = new StringBuilder("|");
    for (int column = 0; column < layout.columnCount(); column++) {
      int width = layout.width(column);
      emptyHeader.append(" ".repeat(width + 2)).append('|');
      delimiters.append(
          delimiter(layout.rows().isEmpty() ? Align.NONE : layout.align(column), width));
      delimiters.append('|');
    }
    boolean bare = !outerBars && layout.columnCount() > 1;
    delimiterRow = (bare ? delimiters.substring(1, delimiters.length() - 1) : delimiters) + "\n";
    if (layout.header().isEmpty()) {
      out.append(bare ? emptyHeader.deleteCharAt(1) : emptyHeader)
          .append('\n')
          .append(delimiterRow);
      delimited = true;
    }
  }

  @Override
  void row(Layout layout, RowLayout row, StringBuilder out) {
    if (outerBars || layout.columnCount() == 1) {
      line(row, "| ", " | ", " |", out);
    } else {
      boolean endsEmpty = row.cells().get(layout.columnCount() - 1).text().isBlank();
      line(row, needsBar(row.cells().get(0)) ? "|" : " ", " | ", endsEmpty ? " |" : "", out);
    }
    if (!delimited) {
      out.append(delimiterRow);
      delimited = true;
    }
  }

  @Override
  void end(Layout layout, StringBuilder out) {
    captionParagraph(layout, out);
  }

  /** Tells whether a line that starts with this cell would be misread without a bar before it. */
  private static boolean needsBar(CellLayout first) {
    String aligned = first.alignedText();
    String text = aligned.strip();
    return text.isEmpty()
        || 1 + aligned.indexOf(text) >= CODE_INDENT
        || BLOCK_STARTS.indexOf(text.charAt(0)) >= 0
        || text.matches("(?s)\\d+[.)]( .*)?");
  }

  private static String delimiter(Align align, int width) {
    return switch (align) {
      case NONE -> "-".repeat(width + 2);
      case LEFT -> ":" + "-".repeat(width + 1);
      case CENTER -> ":" + "-".repeat(Math.max(1, width)) + ":";
      case RIGHT, DECIMAL -> "-".repeat(width + 1) + ":";
    };
  }

  private String spell(CellLayout cell) {
    Emphasis emphasis = Emphasis.of(cell);
    String link = emphasis.link();
    return emphasis.spell(
        textOf(cell),
        (text, enclosed) ->
            raw
                ? MarkdownText.keepInCell(text)
                : MarkdownText.escape(text, enclosed, link != null && enclosed),
        text ->
            emphasis.mark(link == null ? text : "[" + text + "](" + target(link) + ")", "**", "*"));
  }

  private static String target(String link) {
    return MarkdownText.escapeEntities(Links.encode(link, "()"));
  }
}
