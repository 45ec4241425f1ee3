package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.text.Measure;

/** Draws bare rows straight from their packed bytes. */
final class PackedDrawing {
  private final PackedMeasure packed;
  private final PackedRows.Cursor cursor;
  private final Measure measure;
  private final Lane[] lanes;
  private final Canvas canvas;

  PackedDrawing(PackedMeasure packed, Measure measure, Lane[] lanes, Canvas canvas) {
    this.packed = packed;
    this.cursor = packed.rows.cursor();
    this.measure = measure;
    this.lanes = lanes;
    this.canvas = canvas;
  }

  /** Tells whether each cell of the rows that are not odd has room on one line. */
  static boolean fits(PackedMeasure packed, Lane[] lanes) {
    for (int column = 0; column < lanes.length; column++) {
      if (packed.widest[column] > lanes[column].room()) {
        return false;
      }
    }
    return true;
  }

  boolean draws(int row) {
    return !packed.oddRows.get(row);
  }

  /** Draws a row up to its last bar. */
  void draw(int row) {
    Block block = cursor.seek(row).block();
    for (int column = 0; column < lanes.length; column++) {
      Lane lane = lanes[column];
      canvas.put(lane.bar());
      int tag = cursor.tag(column);
      int cell = cursor.cell(column);
      if (tag == Tag.EMPTY) {
        canvas.skip(lane.width());
      } else if (tag == Tag.TEXT) {
        String text = block.string(cell);
        int width = measure.width(text);
        int before = lane.before(width, 0);
        canvas.skip(before);
        canvas.put(text);
        canvas.skip(lane.width() - before - width);
      } else {
        int start = block.start(cell);
        int width = block.end(cell) - start;
        int before = lane.before(width, packed.tail(cursor, column, tag));
        canvas.skip(before);
        canvas.putAscii(block.text, start, width);
        canvas.skip(lane.width() - before - width);
      }
    }
  }
}
