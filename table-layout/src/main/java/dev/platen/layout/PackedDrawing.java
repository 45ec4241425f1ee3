package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.packed.Utf8Buffer;
import java.nio.charset.StandardCharsets;

/** Draws bare rows from their packed bytes to bytes. */
final class PackedDrawing {
  private final PackedMeasure packed;
  private final PackedRows.Cursor cursor;
  private final Lane[] lanes;
  private final Canvas canvas;
  private final Utf8Buffer lines = new Utf8Buffer();

  /** The bar before each column, and then the last one. */
  private final byte[][] bars;

  /** Whether a bar is only spaces, which need not be written. */
  private final boolean[] blank;

  private boolean anyNarrowed;

  PackedDrawing(PackedMeasure packed, Lane[] lanes, String rightBar, Canvas canvas) {
    this.packed = packed;
    this.cursor = packed.rows.cursor();
    this.lanes = lanes;
    this.canvas = canvas;
    bars = new byte[lanes.length + 1][];
    blank = new boolean[bars.length];
    for (int column = 0; column < bars.length; column++) {
      String bar = column < lanes.length ? lanes[column].bar() : rightBar;
      bars[column] = bar.getBytes(StandardCharsets.UTF_8);
      blank[column] = bar.equals(" ".repeat(bar.length()));
      anyNarrowed |= column < lanes.length && packed.extents.widest[column] > lanes[column].room();
    }
  }

  /** Tells whether a row is not odd, and each of its cells has room on one line. */
  boolean draws(int row) {
    if (packed.oddRows.get(row)) {
      return false;
    }
    for (int column = 0; anyNarrowed && column < lanes.length; column++) {
      if (packed.extents.widest[column] > lanes[column].room()
          && packed.width(cursor.seek(row), column, cursor.tag(column)) > lanes[column].room()) {
        return false;
      }
    }
    return true;
  }

  /** Draws the rows from one on while it can, up to a limit, and returns the row after them. */
  int draw(int from, int limit) {
    int row = from;
    for (; row < limit && draws(row); row++) {
      if (lines.isFull()) {
        canvas.putPiece(lines);
      }
      draw(cursor.seek(row).block(), packed.rows.isMeasured(row));
    }
    canvas.putLines(lines.take().toString());
    return row;
  }

  private void draw(Block block, boolean measured) {
    for (int column = 0; column < lanes.length; column++) {
      putBar(column);
      Lane lane = lanes[column];
      int tag = cursor.tag(column);
      if (tag == Tag.EMPTY) {
        lines.skip(lane.width());
        continue;
      }
      int cell = cursor.cell(column);
      int width = packed.width(cursor, column, tag);
      int before =
          lane.align() == Align.LEFT
              ? lane.padLeft()
              : lane.before(width, packed.tail(cursor, column, tag));
      lines.skip(before);
      if (tag == Tag.TEXT && !measured) {
        // Its bytes may hold an emoji as two halves, which is no UTF-8.
        lines.put(block.string(cell));
      } else {
        lines.put(block.text, block.start(cell), block.end(cell));
      }
      lines.skip(lane.width() - before - width);
    }
    putBar(lanes.length);
    lines.endLine();
  }

  private void putBar(int column) {
    if (blank[column]) {
      lines.skip(bars[column].length);
    } else {
      lines.put(bars[column]);
    }
  }
}
