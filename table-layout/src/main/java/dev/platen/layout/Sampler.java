package dev.platen.layout;

import org.jspecify.annotations.Nullable;

/** Holds back the first rows of a stream until they can decide the widths. */
final class Sampler implements RowWriter {
  /** Writes the rows so far, and returns the writer for the rest. */
  interface Start {
    RowWriter write(Table sample, boolean isShort);
  }

  private final int sampleRows;
  private final Start start;
  private final Table.Builder sample;
  private @Nullable RowWriter writer;

  Sampler(Table head, int sampleRows, Start start) {
    this.sampleRows = sampleRows;
    this.start = start;
    sample = head.toBuilder();
    if (head.columnCount() > 0 && (isFull() || hasFixedWidths(head))) {
      started(false);
    }
  }

  @Override
  public void row(@Nullable Object... cells) {
    if (writer != null) {
      writer.row(cells);
      return;
    }
    sample.row(cells);
    if (isFull() && hasColumns()) {
      started(false);
    }
  }

  @Override
  public void separator() {
    if (writer != null) {
      writer.separator();
    } else {
      sample.separator();
    }
  }

  @Override
  public void footer(@Nullable Object... cells) {
    if (writer != null) {
      writer.footer(cells);
    } else {
      sample.footer(cells);
    }
  }

  @Override
  public void flush() {
    if (hasColumns()) {
      started(true).flush();
    }
  }

  @Override
  public void close() {
    started(false).close();
  }

  private boolean isFull() {
    return sample.body.size() >= sampleRows;
  }

  private boolean hasColumns() {
    return sample.header.columnCount() + sample.body.columnCount() > 0;
  }

  private RowWriter started(boolean isShort) {
    if (writer == null) {
      writer = start.write(sample.build(), isShort);
    }
    return writer;
  }

  private static boolean hasFixedWidths(Table head) {
    for (ResolvedStyle style : new StyleCascade(head.parts, Style.NONE).of(Section.BODY)) {
      if (style.minWidth != style.maxWidth) {
        return false;
      }
    }
    return true;
  }
}
