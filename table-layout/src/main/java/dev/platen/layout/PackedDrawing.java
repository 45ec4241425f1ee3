package dev.platen.layout;

import dev.platen.layout.internal.draw.Canvas;
import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.packed.Utf8Buffer;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Utf8Width;
import java.nio.charset.StandardCharsets;

/** Draws bare rows from their packed bytes to bytes. */
final class PackedDrawing {
  private final PackedMeasure packed;
  private final PackedRows.Cursor cursor;
  private final Measure measure;
  private final Lane[] lanes;
  private final Canvas canvas;
  private final Utf8Buffer lines = new Utf8Buffer();

  /** The bar before each column, and then the last one. */
  private final byte[][] bars;

  /** Whether a bar is only spaces, which need not be written. */
  private final boolean[] blank;

  PackedDrawing(
      PackedMeasure packed, Measure measure, Lane[] lanes, String rightBar, Canvas canvas) {
    this.packed = packed;
    this.cursor = packed.rows.cursor();
    this.measure = measure;
    this.lanes = lanes;
    this.canvas = canvas;
    bars = new byte[lanes.length + 1][];
    blank = new boolean[bars.length];
    for (int column = 0; column < bars.length; column++) {
      String bar = column < lanes.length ? lanes[column].bar() : rightBar;
      bars[column] = bar.getBytes(StandardCharsets.UTF_8);
      blank[column] = bar.equals(" ".repeat(bar.length()));
    }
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

  /** Draws the rows from one on, up to the first odd one or a limit, and returns the row after. */
  int draw(int from, int limit) {
    int odd = packed.oddRows.nextSetBit(from);
    int end = odd < 0 ? limit : Math.min(odd, limit);
    for (int row = from; row < end; row++) {
      if (lines.isFull()) {
        canvas.putPiece(lines);
      }
      draw(cursor.seek(row).block());
    }
    canvas.putLines(lines.take().toString());
    return end;
  }

  private void draw(Block block) {
    for (int column = 0; column < lanes.length; column++) {
      putBar(column);
      Lane lane = lanes[column];
      int tag = cursor.tag(column);
      if (tag == Tag.EMPTY) {
        lines.skip(lane.width());
        continue;
      }
      int cell = cursor.cell(column);
      int width =
          tag != Tag.TEXT || measure == Measure.NARROW ? block.width(cell) : Utf8Width.UNKNOWN;
      if (width == Utf8Width.UNKNOWN) {
        put(lane, block.string(cell));
        continue;
      }
      int before =
          lane.align() == Align.LEFT
              ? lane.padLeft()
              : lane.before(width, packed.tail(cursor, column, tag));
      lines.skip(before);
      lines.put(block.text, block.start(cell), block.end(cell));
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

  private void put(Lane lane, String text) {
    int width = measure.width(text);
    int before = lane.before(width, 0);
    lines.skip(before);
    lines.put(text);
    lines.skip(lane.width() - before - width);
  }
}
