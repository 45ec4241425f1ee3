package dev.platen.layout;

import dev.platen.layout.internal.draw.Stroke;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which rules lie above, between and below the rows of a table, and draws them. */
final class HorizontalRules {
  private final SolvedTable solved;
  private final MeasuredTable measured;
  private final BorderMetrics metrics;
  private final Painter painter;
  private final @Nullable Stroke rowRule;

  /** The row drawn last: its drawn cells if it needed them, and else its place. */
  private DrawnCell @Nullable [] lastDrawn;

  private @Nullable MeasuredSection lastCells;
  private int lastRow;
  private int pendingSeparators;

  HorizontalRules(SolvedTable solved, Painter painter) {
    this.solved = solved;
    this.painter = painter;
    measured = solved.measured;
    metrics = measured.metrics;
    rowRule = metrics.rule(Borders.Rule.ROW);
  }

  /** Tells whether no rule lies between the plain rows of the body. */
  boolean areAbsentInBody() {
    return rowRule == null && measured.table.parts.separators().isEmpty();
  }

  /** Asks for separating lines above the next row. */
  void separate(int count) {
    pendingSeparators += count;
  }

  /** Drops the separating lines below the body where another rule follows anyway. */
  void endBody(boolean hasFooter) {
    if (rowRule != null || hasFooter) {
      pendingSeparators = 0;
    }
  }

  /** Returns the rules between two rows that a span ties together. */
  List<RuleLine> within(Section section, int separators, DrawnCell[] above, DrawnCell[] below) {
    return rules(section, section, separators, above, below);
  }

  /** Draws the top of the frame, and the title inside it. */
  void drawTitle(MeasuredCell title) {
    DrawnCell cell = new DrawnCell(solved.fit(title, painter.widths));
    cell.height = cell.neededHeight();
    DrawnCell[] row = new DrawnCell[metrics.columns];
    Arrays.fill(row, cell);
    rules(null, Section.TITLE, 0, null, row).forEach(painter::rule);
    painter.row(row, cell.height);
    lastDrawn = row;
  }

  /** Takes note of the row that was just drawn. */
  void remember(MeasuredSection cells, int row, DrawnCell @Nullable [] drawn) {
    lastCells = cells;
    lastRow = row;
    lastDrawn = drawn;
    pendingSeparators = 0;
  }

  private DrawnCell @Nullable [] lastDrawn() {
    return lastDrawn != null || lastCells == null
        ? lastDrawn
        : painter.drawnCells(lastCells, lastRow, null);
  }

  /** Draws the rules between the last row and this one, which has no drawn cells if it is bare. */
  void drawAbove(MeasuredSection cells, int row, DrawnCell @Nullable [] drawn) {
    Section previous =
        lastCells != null ? lastCells.section : lastDrawn != null ? Section.TITLE : null;
    boolean inBody =
        previous == Section.BODY && cells.section == previous && pendingSeparators == 0;
    if ((inBody || metrics.hasUniformRules()) && isRegular(lastDrawn) && isRegular(drawn)) {
      drawUsual(between(previous, cells.section));
      drawUsualSeparators();
      return;
    }
    DrawnCell[] below = drawn != null ? drawn : painter.drawnCells(cells, row, null);
    for (RuleLine rule : rules(previous, cells.section, pendingSeparators, lastDrawn(), below)) {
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
      painter.usualRule(metrics.separator());
    }
  }

  /** Draws the rules below the last row, if there was one. */
  void drawEnd() {
    if (lastCells == null) {
      return;
    }
    Section last = lastCells.section;
    boolean closed = outline(Borders.Rule.BOTTOM) != null && !metrics.borders.rulesLoneHeader;
    boolean open = last == Section.HEADER && !metrics.framesHeader() && !closed;
    Stroke belowHeader = open ? metrics.rule(Borders.Rule.HEADER) : null;
    if (metrics.hasUniformRules() && isRegular(lastDrawn)) {
      drawUsual(belowHeader);
      drawUsualSeparators();
      drawUsual(outline(Borders.Rule.BOTTOM));
      return;
    }
    DrawnCell[] above = lastDrawn();
    List<RuleLine> rules = new ArrayList<>();
    // Inner rules that no row follows keep their usual junctions, as if an empty one did.
    DrawnCell[] next = belowHeader != null || pendingSeparators > 0 ? emptyRow() : null;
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
    return header ? metrics.rule(Borders.Rule.HEADER) : rowRule;
  }

  private DrawnCell[] emptyRow() {
    DrawnCell[] drawn = new DrawnCell[metrics.columns];
    for (int column = 0; column < drawn.length; column++) {
      MeasuredCell cell =
          new MeasuredCell(Section.BODY, 0, column, null, measured.body.styles[column]);
      drawn[column] = new DrawnCell(solved.fit(cell, painter.widths));
    }
    return drawn;
  }

  private List<RuleLine> rules(
      @Nullable Section previous,
      Section next,
      int separators,
      DrawnCell @Nullable [] above,
      DrawnCell[] below) {
    List<RuleLine> rules = new ArrayList<>(1);
    boolean marks =
        previous == Section.HEADER && next != previous && metrics.borders.marksAlignment;
    add(rules, between(previous, next), above, below, marks);
    addSeparators(rules, separators, above == null && separators > 0 ? emptyRow() : above, below);
    return rules;
  }

  private void addSeparators(
      List<RuleLine> rules, int count, DrawnCell @Nullable [] above, DrawnCell @Nullable [] below) {
    Stroke stroke = metrics.separator();
    for (int i = 0; i < count; i++) {
      rules.add(
          rules.isEmpty()
              ? new RuleLine(metrics, stroke, above, below, false)
              : RuleLine.underAnother(metrics, stroke, above, below));
    }
  }

  private void add(
      List<RuleLine> rules,
      @Nullable Stroke stroke,
      DrawnCell @Nullable [] above,
      DrawnCell @Nullable [] below,
      boolean marks) {
    RuleLine rule = new RuleLine(metrics, stroke, above, below, marks);
    if (rule.isVisible()) {
      rules.add(rule);
    }
  }

  private @Nullable Stroke outline(Borders.Rule rule) {
    if (metrics.borders.openWithHeader && measured.header.size() > 0) {
      return null;
    }
    // The header's own lines go all round a header that is alone, and nowhere if there is none.
    boolean top = rule == Borders.Rule.TOP;
    boolean otherSide = top ? measured.header.size() == 0 : lastCells == measured.header;
    Stroke stroke = metrics.rule(rule);
    Stroke opposite = metrics.rule(top ? Borders.Rule.BOTTOM : Borders.Rule.TOP);
    return stroke != null && opposite != null && otherSide && metrics.framesHeader()
        ? new Stroke(stroke.left(), opposite.line(), stroke.crossing(), stroke.right())
        : stroke;
  }

  /** Tells whether the rules beside a row are the usual ones. A bare row has no drawn cells. */
  private static boolean isRegular(DrawnCell @Nullable [] row) {
    for (int column = 0; row != null && column < row.length; column++) {
      if (row[column].style.touchesBorder || row[column].measured.columnSpan > 1) {
        return false;
      }
    }
    return true;
  }
}
