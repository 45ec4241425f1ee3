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
    int count = block.end(row.cell(column)) - from;
    if (block.hasQuoteOrBackslash() && needsEscapes(block.text, from, count)) {
      return false;
    }
    int quotes = numeric[column] ? 0 : 1;
    reserve(count + 2);
    buffer[length] = '"';
    System.arraycopy(block.text, from, buffer, length + quotes, count);
    buffer[length + count + 1] = '"';
    length += count + 2 * quotes;
    return true;
  }

  private static boolean needsEscapes(byte[] text, int from, int count) {
    for (int i = from; i < from + count; i++) {
      if (text[i] == '"' || text[i] == '\\') {
        return true;
      }
    }
    return false;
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
