package dev.platen.layout;

import dev.platen.layout.internal.text.Line;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A measured table whose columns have widths. */
final class SolvedTable {
  final MeasuredTable measured;

  /** The width that no line should exceed. */
  final int limit;

  /** Set if the widths are chosen by how well the columns read. */
  private final @Nullable ColumnNeeds needs;

  /** Chosen when first asked for, which a table that is split into panels never is. */
  private volatile int @Nullable [] widths;

  SolvedTable(MeasuredTable measured, int limit) {
    this.measured = measured;
    this.limit = limit;
    boolean byNeeds =
        limit < Integer.MAX_VALUE
            && (measured.sizes.hasShares() || (measured.settings.keepsWords() && isTooWide()));
    needs = byNeeds ? new ColumnNeeds(measured, limit) : null;
  }

  private SolvedTable(SolvedTable other, int[] widths) {
    measured = other.measured;
    limit = other.limit;
    needs = other.needs;
    this.widths = widths;
  }

  int[] widths() {
    int[] known = widths;
    if (known == null) {
      ColumnSizes sizes = measured.sizes;
      boolean fill = limit < Integer.MAX_VALUE && measured.settings.has(Fit.FILL);
      known =
          needs == null ? sizes.solve(limit, fill) : sizes.finished(needs.widths(), limit, fill);
      widths = known;
    }
    return known;
  }

  /** Tells whether something has to wrap. */
  boolean isTooWide() {
    return measured.sizes.contentTotal() > limit;
  }

  boolean keepsWords() {
    return needs == null || needs.keepsWords();
  }

  boolean readsWell() {
    return needs == null || needs.readsWell();
  }

  ColumnNeeds needs() {
    return needs != null ? needs : new ColumnNeeds(measured, limit);
  }

  /**
   * Returns the table for a format that cannot split it: too wide, rather than with broken words.
   */
  SolvedTable inOnePiece() {
    if (keepsWords() || !measured.settings.keepsWords()) {
      return this;
    }
    // It overflows anyway, so only long text is still worth wrapping.
    int[] wide = needs().comfortable.clone();
    Arrays.setAll(wide, column -> Math.max(wide[column], Math.min(needs().content[column], limit)));
    return new SolvedTable(this, wide);
  }

  /** Brings a cell to the room that it has in columns of these widths. */
  CellLayout fit(MeasuredCell cell, int[] columnWidths) {
    int room = measured.metrics.extraRoom(cell.style, cell.column, cell.columnSpan);
    for (int column = cell.column; column < cell.column + cell.columnSpan; column++) {
      room += columnWidths[column];
    }
    boolean refit = cell.width > room && measured.settings.draws();
    List<Line> lines = refit ? measured.typesetter.fitter.refit(cell, room) : cell.lines;
    int point = cell.align == Align.DECIMAL ? measured.sizes.tails[cell.column] - cell.tail : 0;
    return new CellLayout(cell, lines, room, Math.max(0, point));
  }

  long estimatedLength() {
    long lines = measured.header.size() + measured.body.size() + measured.footer.size() + 4L;
    return lines
        * (measured.metrics.overhead()
            + ColumnSizes.sum(needs == null ? widths() : needs.usual)
            + 1);
  }
}
