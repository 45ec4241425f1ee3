package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.text.Measure;
import org.jspecify.annotations.Nullable;

/** Draws bare rows straight from their packed bytes. */
final class PackedDrawing {
  private final PackedMeasure packed;
  private final PackedRows.Cursor cursor;
  private final Measure measure;
  private final Lane[] lanes;
  private final String rightBar;
  private final Canvas canvas;

  /** What each line starts as, if every byte takes one cell. */
  private final @Nullable BlankLine blank;

  PackedDrawing(
      PackedMeasure packed, Measure measure, Lane[] lanes, String rightBar, Canvas canvas) {
    this.packed = packed;
    this.cursor = packed.rows.cursor();
    this.measure = measure;
    this.lanes = lanes;
    this.rightBar = rightBar;
    this.canvas = canvas;
    blank = packed.rows.shapes.hasAny(Tag.set(Tag.TEXT)) ? null : new BlankLine(lanes, rightBar);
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

  boolean drawsAll() {
    return packed.oddRows.isEmpty();
  }

  void draw(int row) {
    Block block = cursor.seek(row).block();
    if (blank == null) {
      drawFromLeft(block);
    } else {
      fillIn(blank, block);
    }
    canvas.endLine();
  }

  private void fillIn(BlankLine line, Block block) {
    canvas.put(line.text);
    for (int column = 0; column < lanes.length; column++) {
      int tag = cursor.tag(column);
      if (tag != Tag.EMPTY) {
        int start = block.start(cursor.cell(column));
        int width = block.end(cursor.cell(column)) - start;
        Lane lane = lanes[column];
        int before =
            lane.align() == Align.LEFT
                ? lane.padLeft()
                : lane.before(width, packed.tail(cursor, column, tag));
        canvas.overwrite(line.starts[column] + before, block.text, start, width);
      }
    }
  }

  private void drawFromLeft(Block block) {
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
    canvas.put(rightBar);
  }
}
