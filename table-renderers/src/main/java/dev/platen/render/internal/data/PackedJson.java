package dev.platen.render.internal.data;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.Eights;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.packed.Utf8Buffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes packed rows as JSON objects. Numbers and most texts are copied from their bytes. */
final class PackedJson {
  /** A shorter block is searched before the quick way would have loaded. */
  private static final int LONG_BLOCK = 1 << 15;

  private final PackedRows rows;
  private final Function<@Nullable Object, String> spelling;

  /** What stands before each column's value, and then what ends a row. */
  private final byte[][] joints;

  private final boolean[] numeric;
  private final Utf8Buffer json = new Utf8Buffer();
  private @Nullable Block searched;

  /** Whether that block is known to have no quote and no backslash. */
  private boolean wordsArePlain;

  /**
   * Starts to write.
   *
   * @param spelling gives the JSON of any other value
   */
  PackedJson(PackedRows rows, List<String> joints, Function<@Nullable Object, String> spelling) {
    this.rows = rows;
    this.spelling = spelling;
    this.joints = new byte[joints.size()][];
    numeric = new boolean[joints.size() - 1];
    for (int i = 0; i < joints.size(); i++) {
      this.joints[i] = joints.get(i).getBytes(StandardCharsets.UTF_8);
    }
    for (int i = 0; i < numeric.length; i++) {
      numeric[i] = rows.hasNumbers(i);
    }
  }

  /** Writes the rows from one on. */
  void write(int first, Appendable out) {
    PackedRows.Cursor cursor = rows.cursor();
    for (int row = first; row < rows.size(); row++) {
      object(cursor.seek(row));
      if (json.isFull() || row == rows.size() - 1) {
        json.drainTo(out);
      }
    }
  }

  private void object(PackedRows.Cursor row) {
    Block block = row.block();
    if (block != searched && !rows.isReordered()) {
      searched = block;
      wordsArePlain = block.text.length >= LONG_BLOCK && !Eights.hasEither(block.text, '"', '\\');
    }
    int columns = joints.length - 1;
    for (int column = 0; column < columns; column++) {
      json.put(joints[column]);
      if (!copy(block, row.cell(column), row.tag(column), numeric[column])) {
        json.put(spelling.apply(row.get(column)));
      }
    }
    json.put(joints[columns]);
  }

  private boolean copy(Block block, int cell, int tag, boolean number) {
    boolean digits = tag == Tag.INTEGER || tag == Tag.DECIMAL;
    // Text that has a width has no control character and no surrogate.
    if (!digits && (number || (tag != Tag.WORD && (tag != Tag.TEXT || block.width(cell) < 0)))) {
      return false;
    }
    if (number) {
      json.put(block.text, block.start(cell), block.end(cell));
    } else {
      string(block.text, block.start(cell), block.end(cell));
    }
    return true;
  }

  private void string(byte[] text, int from, int to) {
    json.put('"');
    int copied = from;
    for (int at = from; !wordsArePlain && at < to; at++) {
      if (text[at] == '"' || text[at] == '\\') {
        json.put(text, copied, at);
        json.put('\\');
        copied = at;
      }
    }
    json.put(text, copied, to);
    json.put('"');
  }
}
