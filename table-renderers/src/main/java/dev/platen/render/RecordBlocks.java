package dev.platen.render;

import dev.platen.layout.Adapter;
import dev.platen.layout.Align;
import dev.platen.layout.Borders;
import dev.platen.layout.Cell;
import dev.platen.layout.CellLayout;
import dev.platen.layout.Content;
import dev.platen.layout.Fit;
import dev.platen.layout.Layout;
import dev.platen.layout.RowLayout;
import dev.platen.layout.Section;
import dev.platen.layout.Style;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.layout.Truncation;
import dev.platen.render.internal.output.OpenTable;
import dev.platen.render.internal.output.Unchecked;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the rows of one table in the {@code vertical} format. */
final class RecordBlocks extends OpenTable {
  private static final String BAR = " | ";
  private static final Borders NESTED = Borders.NONE.withBars("", BAR, "");

  /** Undoes what a cell's style says of its place in a grid. */
  private static final Style UNPLACED =
      Style.of().padding(0, 0, 0, 0).minWidth(0).align(Align.LEFT).linePrefix("").lineSuffix("");

  private final Layout layout;
  private final Adapter adapter;
  private final RenderOptions options;
  private final Appendable out;
  private final List<String> names = new ArrayList<>();
  private final List<RowLayout> footer;
  private final int nameWidth;
  private final int valueRoom;
  private final int ruleWidth;
  private int records;

  RecordBlocks(Layout layout, Table table, RenderOptions options, Appendable out) {
    this.layout = layout;
    this.adapter = table.adapter();
    this.options = options;
    this.out = out;
    footer = new ArrayList<>(layout.footer());
    List<RowLayout> header = headerWithSpans(table);
    int widestName = 0;
    for (int column = 0; column < layout.columnCount(); column++) {
      names.add(name(header, options, column));
      widestName = Math.max(widestName, options.displayWidth().width(names.get(column)));
    }
    int limit = options.width().orElse(Integer.MAX_VALUE);
    int widestValue = widestValue();
    boolean crowded = (long) widestName + BAR.length() + widestValue > limit;
    int shared = limit - BAR.length();
    nameWidth =
        crowded
            ? Math.min(widestName, Math.max(1, Math.max(shared / 2, shared - widestValue)))
            : widestName;
    valueRoom = Math.max(1, shared - nameWidth);
    ruleWidth = nameWidth + BAR.length() + Math.min(valueRoom, widestValue);
    layout.title().ifPresent(this::writeLabel);
    for (RowLayout row : layout.rows()) {
      write("RECORD " + ++records, row);
    }
  }

  @Override
  public void row(@Nullable Object... cells) {
    checkOpen();
    RowLayout row = layout.laterRow(Section.BODY, records++, cells);
    write("RECORD " + records, row);
  }

  @Override
  public void footer(@Nullable Object... cells) {
    checkOpen();
    footer.add(layout.laterRow(Section.FOOTER, footer.size(), cells));
  }

  @Override
  public void flush() {
    Unchecked.flush(out);
  }

  @Override
  protected void finish() {
    if (records == 0 && footer.isEmpty() && !layout.header().isEmpty()) {
      write("NO RECORDS", layout.laterRow(Section.FOOTER, 0));
    }
    for (RowLayout row : footer) {
      write("FOOTER", row);
    }
    layout.caption().ifPresent(this::writeLabel);
  }

  /** The records themselves are laid out without spans, so that merging leaves no value out. */
  private List<RowLayout> headerWithSpans(Table table) {
    if (layout.header().isEmpty()) {
      return List.of();
    }
    Table head = table.toBuilder().hide(Section.BODY).build();
    List<RowLayout> header = options.layout().spans(true).build(head).header();
    return header.get(0).cells().size() == layout.columnCount() ? header : layout.header();
  }

  /** Joins the header's rows into one line. Without a header, columns are numbered. */
  private static String name(List<RowLayout> header, RenderOptions options, int column) {
    StringJoiner name = new StringJoiner(" ");
    for (RowLayout row : header) {
      CellLayout cell = cellOver(row, column);
      if (!cell.text().isEmpty()) {
        name.add(cell.style().paint(cell.text().replace('\n', ' '), options.colorDepth()));
      }
    }
    return header.isEmpty() ? Integer.toString(column + 1) : name.toString();
  }

  /** A header that spans columns names each of them. */
  private static CellLayout cellOver(RowLayout row, int column) {
    int at = 0;
    while (at + row.cells().get(at).columnSpan() <= column) {
      at += row.cells().get(at).columnSpan();
    }
    return row.cells().get(at);
  }

  private int widestValue() {
    int widest = 0;
    for (List<RowLayout> rows : List.of(layout.rows(), layout.footer())) {
      for (RowLayout row : rows) {
        for (CellLayout cell : row.cells()) {
          for (String line : lines(cell, Integer.MAX_VALUE)) {
            widest = Math.max(widest, options.displayWidth().width(line));
          }
        }
      }
    }
    return widest;
  }

  private void write(String heading, RowLayout row) {
    StringBuilder block = new StringBuilder("-[ ").append(heading).append(" ]");
    while (block.length() < ruleWidth) {
      block.append(block.length() == nameWidth + 1 ? '+' : '-');
    }
    block.append('\n');
    for (CellLayout cell : row.cells()) {
      List<String> name = fitted(names.get(cell.column()), nameWidth);
      List<String> value = lines(cell, valueRoom);
      for (int line = 0; line < Math.max(name.size(), value.size()); line++) {
        String left = line < name.size() ? name.get(line) : "";
        String right = line < value.size() ? value.get(line) : "";
        block
            .append(left)
            .append(" ".repeat(Math.max(0, nameWidth - options.displayWidth().width(left))));
        block.append(right.isEmpty() ? BAR.stripTrailing() : BAR).append(right).append('\n');
      }
    }
    append(block);
  }

  /** A value that nests or is too wide is drawn as a table of one cell, so that its style holds. */
  private List<String> lines(CellLayout cell, int room) {
    boolean fits = cell.isNumber() || options.displayWidth().width(cell.text()) <= room;
    if ((fits && !canNest(cell.value())) || cell.isCovered()) {
      return List.of(painted(cell).split("\n", -1));
    }
    Cell alone = Cell.of(cell.value()).withStyle(cell.style().and(UNPLACED));
    Layout.Builder drawn = options.layout().borders(NESTED).width(room);
    return drawn.build(adapter.table(List.of(List.of(alone)))).toString().lines().toList();
  }

  private boolean canNest(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number) {
      return false;
    }
    return value instanceof Table
        || value instanceof Content
        || value instanceof Collection
        || value instanceof Object[]
        || adapter.properties(value).isPresent();
  }

  private void writeLabel(CellLayout label) {
    append(
        String.join("\n", fitted(painted(label), options.width().orElse(Integer.MAX_VALUE)))
            + "\n");
  }

  private String painted(CellLayout cell) {
    return cell.style().paint(cell.text(), options.colorDepth());
  }

  private List<String> fitted(String text, int width) {
    if (options.displayWidth().width(text) <= width) {
      return List.of(text.split("\n", -1));
    }
    if (!options.fit().contains(Fit.TRUNCATE)) {
      return Text.wrap(text, Math.max(1, width), options.displayWidth());
    }
    Truncation cut = Truncation.end(options.charset().newEncoder().canEncode('…') ? "…" : "...");
    return List.of(Text.truncate(text, width, cut, options.displayWidth()).split("\n", -1));
  }

  private void append(CharSequence text) {
    Unchecked.append(out, text);
  }
}
