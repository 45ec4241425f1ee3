package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a table from top to bottom: it decides which rules lie between which rows. */
final class Drawing implements RowWriter {
  private final Layout layout;
  private final Grid grid;
  private final Frame frame;
  private final Canvas canvas;
  private final Painter painter;
  private final List<@Nullable Object[]> laterFooter = new ArrayList<>();

  private final @Nullable Stroke rowRule;

  /** The row drawn last: its boxes if it needed them, and else its place. */
  private Box @Nullable [] lastBoxes;

  private @Nullable Cells lastCells;
  private int lastRow;
  private int pendingSeparators;
  private int bodyRows;
  private boolean closed;

  Drawing(Layout layout, Canvas canvas) {
    this.layout = layout;
    this.canvas = canvas;
    grid = layout.grid;
    frame = grid.frame;
    painter = new Painter(layout, canvas);
    rowRule = frame.rule(Borders.Rule.ROW);
    bodyRows = grid.body.size();
  }

  Drawing begin() {
    painter.label(grid.title);
    draw(grid.header, false);
    draw(grid.body, true);
    pendingSeparators = grid.separatorsAbove(grid.body.size());
    canvas.drain();
    return this;
  }

  @Override
  public void row(@Nullable Object... cells) {
    checkOpen();
    drawLater(grid.laterRow(Section.BODY, bodyRows++, cells));
    canvas.drain();
  }

  @Override
  public void separator() {
    checkOpen();
    pendingSeparators++;
  }

  @Override
  public void footer(@Nullable Object... cells) {
    checkOpen();
    laterFooter.add(cells.clone());
  }

  @Override
  public void flush() {
    canvas.flush();
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    if (rowRule != null || grid.footer.size() + laterFooter.size() > 0) {
      pendingSeparators = 0;
    }
    draw(grid.footer, false);
    for (int row = 0; row < laterFooter.size(); row++) {
      drawLater(grid.laterRow(Section.FOOTER, grid.footer.size() + row, laterFooter.get(row)));
    }
    if (lastCells != null) {
      drawEnd(lastCells.section);
    }
    painter.label(grid.caption);
    canvas.drain();
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("the table is closed");
    }
  }

  /** What cannot wrap, such as a number, widens its column from here on. */
  private void drawLater(Cells cells) {
    for (int column = 0; column < frame.columns; column++) {
      int room = painter.widths[column] + frame.extraRoom(cells.looks[column], column, 1);
      if (cells.hasBlocks(0) || cells.width(0, column) > room) {
        CellLayout cell = layout.fit(cells.block(0, column), painter.widths);
        painter.widths[column] += Math.max(0, Block.widest(cell.lines) - cell.room);
      }
    }
    draw(cells, false);
  }

  private void draw(Cells cells, boolean separated) {
    if (cells.size() == 0 || frame.columns == 0) {
      return;
    }
    BareRows bare = BareRows.of(cells, grid, painter.widths, canvas);
    int row = 0;
    while (row < cells.size()) {
      pendingSeparators += separated ? grid.separatorsAbove(row) : 0;
      int height = bare == null ? 0 : bare.height(row);
      if (bare != null && height > 0) {
        drawRulesAbove(cells, row, null);
        bare.draw(row, height);
        remember(cells, row++, null);
      } else {
        row = drawJoinedRows(cells, row, separated);
      }
    }
  }

  /** Draws a row and all that spans tie to it, and returns the row after them. */
  private int drawJoinedRows(Cells cells, int first, boolean separated) {
    List<Box[]> rows = new ArrayList<>(1);
    List<List<RuleLine>> rulesAbove = new ArrayList<>(1);
    int end = first + 1;
    for (int row = first; row < end; row++) {
      Box[] above = row == first ? null : rows.get(rows.size() - 1);
      Box[] boxes = boxes(cells, row, above);
      for (Box box : boxes) {
        end = Math.max(end, cells.end(box.block));
      }
      int separators = separated ? grid.separatorsAbove(row) : 0;
      rows.add(boxes);
      rulesAbove.add(
          above == null
              ? List.of()
              : rules(cells.section, cells.section, separators, above, boxes));
    }
    int[] heights = RowHeights.share(rows, rulesAbove);
    drawRulesAbove(cells, first, rows.get(0));
    for (int i = 0; i < heights.length; i++) {
      for (RuleLine rule : rulesAbove.get(i)) {
        painter.rule(rule);
      }
      painter.row(rows.get(i), heights[i]);
    }
    remember(cells, end - 1, rows.get(rows.size() - 1));
    return end;
  }

  private Box[] boxes(Cells cells, int row, Box @Nullable [] above) {
    Box[] boxes = new Box[frame.columns];
    for (int column = 0; column < boxes.length; column++) {
      Block block = cells.block(row, column);
      if (block.column < column) {
        boxes[column] = boxes[column - 1];
      } else if (above != null && above[column].block == block) {
        boxes[column] = above[column];
      } else {
        boxes[column] = new Box(layout.fit(block, painter.widths));
      }
    }
    return boxes;
  }

  private void remember(Cells cells, int row, Box @Nullable [] boxes) {
    lastCells = cells;
    lastRow = row;
    lastBoxes = boxes;
    pendingSeparators = 0;
  }

  private Box @Nullable [] lastBoxes() {
    return lastBoxes != null || lastCells == null ? lastBoxes : boxes(lastCells, lastRow, null);
  }

  private void drawRulesAbove(Cells cells, int row, Box @Nullable [] boxes) {
    Section previous = lastCells == null ? null : lastCells.section;
    boolean inBody =
        previous == Section.BODY && cells.section == previous && pendingSeparators == 0;
    if ((inBody || frame.hasUniformRules()) && isRegular(lastBoxes) && isRegular(boxes)) {
      drawUsual(between(previous, cells.section));
      drawUsualSeparators();
      return;
    }
    Box[] below = boxes != null ? boxes : boxes(cells, row, null);
    for (RuleLine rule : rules(previous, cells.section, pendingSeparators, lastBoxes(), below)) {
      painter.rule(rule);
    }
  }

  private void drawUsual(@Nullable Stroke stroke) {
    if (stroke != null) {
      painter.usualRule(stroke);
    }
  }

  private void drawUsualSeparators() {
    for (int i = 0; i < pendingSeparators; i++) {
      painter.usualRule(frame.separator());
    }
  }

  private void drawEnd(Section last) {
    boolean open = last == Section.HEADER && !frame.framesHeader();
    Stroke belowHeader = open ? frame.rule(Borders.Rule.HEADER) : null;
    if (frame.hasUniformRules() && isRegular(lastBoxes)) {
      drawUsual(belowHeader);
      drawUsualSeparators();
      drawUsual(outline(Borders.Rule.BOTTOM));
      return;
    }
    Box[] above = lastBoxes();
    List<RuleLine> rules = new ArrayList<>();
    // Inner rules that no row follows keep their usual junctions, as if an empty one did.
    Box[] next = belowHeader != null || pendingSeparators > 0 ? emptyRow() : null;
    if (belowHeader != null) {
      add(rules, belowHeader, above, next, false);
    }
    addSeparators(rules, pendingSeparators, above, next);
    add(rules, outline(Borders.Rule.BOTTOM), next == null ? above : next, null, false);
    for (RuleLine rule : rules) {
      painter.rule(rule);
    }
  }

  private @Nullable Stroke between(@Nullable Section previous, Section next) {
    if (previous == null) {
      return outline(Borders.Rule.TOP);
    }
    boolean header = previous != next || (next == Section.HEADER && rowRule == null);
    return header ? frame.rule(Borders.Rule.HEADER) : rowRule;
  }

  private Box[] emptyRow() {
    Box[] boxes = new Box[frame.columns];
    for (int column = 0; column < boxes.length; column++) {
      Block block = new Block(Section.BODY, 0, column, null, grid.body.looks[column]);
      boxes[column] = new Box(layout.fit(block, painter.widths));
    }
    return boxes;
  }

  private List<RuleLine> rules(
      @Nullable Section previous,
      Section next,
      int separators,
      Box @Nullable [] above,
      Box[] below) {
    List<RuleLine> rules = new ArrayList<>(1);
    boolean marks = previous == Section.HEADER && next != previous && frame.borders.marksAlignment;
    add(rules, between(previous, next), above, below, marks);
    addSeparators(rules, separators, above == null && separators > 0 ? emptyRow() : above, below);
    return rules;
  }

  private void addSeparators(
      List<RuleLine> rules, int count, Box @Nullable [] above, Box @Nullable [] below) {
    Stroke stroke = frame.separator();
    for (int i = 0; i < count; i++) {
      rules.add(
          rules.isEmpty()
              ? new RuleLine(frame, stroke, above, below, false)
              : RuleLine.underAnother(frame, stroke, above, below));
    }
  }

  private void add(
      List<RuleLine> rules,
      @Nullable Stroke stroke,
      Box @Nullable [] above,
      Box @Nullable [] below,
      boolean marks) {
    RuleLine rule = new RuleLine(frame, stroke, above, below, marks);
    if (rule.isVisible()) {
      rules.add(rule);
    }
  }

  private @Nullable Stroke outline(Borders.Rule rule) {
    if (frame.borders.openWithHeader && grid.header.size() > 0) {
      return null;
    }
    // The header's own lines go all round a header that is alone, and nowhere if there is none.
    boolean top = rule == Borders.Rule.TOP;
    boolean otherSide = top ? grid.header.size() == 0 : lastCells == grid.header;
    Stroke stroke = frame.rule(rule);
    Stroke opposite = frame.rule(top ? Borders.Rule.BOTTOM : Borders.Rule.TOP);
    return stroke != null && opposite != null && otherSide && frame.framesHeader()
        ? new Stroke(stroke.left(), opposite.line(), stroke.crossing(), stroke.right())
        : stroke;
  }

  /** Tells whether the rules beside a row are the usual ones. A bare row has no boxes. */
  private static boolean isRegular(Box @Nullable [] row) {
    for (int column = 0; row != null && column < row.length; column++) {
      if (row[column].look.touchesBorder || row[column].block.columnSpan > 1) {
        return false;
      }
    }
    return true;
  }
}
