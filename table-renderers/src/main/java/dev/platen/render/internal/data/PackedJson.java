package dev.platen.render.internal.data;

import dev.platen.layout.internal.packed.Block;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.render.internal.output.Unchecked;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes packed rows as JSON objects. Numbers and ASCII words are copied from their bytes. */
final class PackedJson {
  private static final int PIECE = 1 << 15;

  private final PackedRows rows;
  private final Function<@Nullable Object, String> spelling;

  /** What stands before each column's value, and then what ends a row. */
  private final byte[][] joints;

  private final boolean[] numeric;
  private byte[] buffer = new byte[2 * PIECE];
  private int length;

  /**
   * Starts to write.
   *
   * @param spelling gives the JSON of any other value
   */
  PackedJson(PackedRows rows, List<String> joints, Function<@Nullable Object, String> spelling) {
    this.rows = rows;
    this.spelling = spelling;
    this.joints = new byte[joints.size()][];
    numeric = new boolean[joints.size()];
    for (int i = 0; i < joints.size(); i++) {
      this.joints[i] = joints.get(i).getBytes(StandardCharsets.UTF_8);
      numeric[i] = rows.values.hasNumbers(i);
    }
  }

  /** Writes the rows from one on. */
  void write(int first, Appendable out) {
    PackedRows.Cursor cursor = rows.cursor();
    for (int row = first; row < rows.size(); row++) {
      object(cursor.seek(row));
      if (length >= PIECE || row == rows.size() - 1) {
        Unchecked.append(out, new String(buffer, 0, length, StandardCharsets.UTF_8));
        length = 0;
      }
    }
  }

  private void object(PackedRows.Cursor row) {
    int columns = joints.length - 1;
    for (int column = 0; column < columns; column++) {
      put(joints[column]);
      if (!copy(row, column)) {
        put(spelling.apply(row.get(column)).getBytes(StandardCharsets.UTF_8));
      }
    }
    put(joints[columns]);
  }

  private boolean copy(PackedRows.Cursor row, int column) {
    int tag = row.tag(column);
    boolean digits = tag == Tag.INTEGER || tag == Tag.DECIMAL;
    if (!digits && (tag != Tag.WORD || numeric[column])) {
      return false;
    }
    Block block = row.block();
    int from = block.start(row.cell(column));
    int to = block.end(row.cell(column));
    reserve(2 * (to - from) + 2);
    byte[] target = buffer;
    int at = length;
    if (!numeric[column]) {
      target[at++] = '"';
    }
    for (int i = from; i < to; i++) {
      byte b = block.text[i];
      if (b == '"' || b == '\\') {
        target[at++] = '\\';
      }
      target[at++] = b;
    }
    if (!numeric[column]) {
      target[at++] = '"';
    }
    length = at;
    return true;
  }

  private void put(byte[] bytes) {
    reserve(bytes.length);
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
  }

  private void reserve(int more) {
    if (length + more > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (length + more));
    }
  }
}
