package dev.platen.render.input;

import dev.platen.layout.Text;
import dev.platen.layout.internal.packed.BlockBuilder;
import dev.platen.render.internal.columns.AlignedLayout;
import dev.platen.render.internal.columns.SecondTable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes each line as a record, and cuts it where the first lines showed the columns to be. */
final class AlignedScanner implements RecordScanner {
  private final AlignedLayout layout;
  private final List<String> first;
  private final Lines rest;
  private final BlockBuilder fields = new BlockBuilder();
  private final @Nullable SecondTable second;
  private boolean atHeader;
  private long line;

  AlignedScanner(AlignedLayout layout, List<String> first, Lines rest, boolean hasHeader) {
    this.layout = layout;
    this.first = first;
    this.rest = rest;
    second = layout.isRuled() ? null : SecondTable.find(first);
    atHeader = hasHeader;
    line = layout.start();
  }

  @Override
  public boolean next() throws IOException {
    String text = line < first.size() ? first.get((int) line) : rest.next();
    if (text == null) {
      return false;
    }
    line++;
    fields.dropRow();
    for (String cell : layout.cells(text)) {
      fields.add(atHeader ? Text.strip(cell) : cell);
    }
    atHeader &= isBlank();
    return true;
  }

  @Override
  public BlockBuilder fields() {
    return fields;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isBlank() {
    return fields.usedCount() == 0;
  }

  @Override
  public boolean startsAnotherTable() {
    return second != null && line == second.start() + 1;
  }

  @Override
  public boolean ready() throws IOException {
    return line < first.size() || rest.ready();
  }
}
