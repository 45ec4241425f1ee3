package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes each line as a record, and splits it at a pattern or at white space. Quotes are text. */
final class LineSplitter implements RecordScanner {
  private final Lines in;
  private final String comment;
  private final @Nullable Pattern separator;
  private final BlockBuilder fields = new BlockBuilder();

  LineSplitter(Reader in, @Nullable Pattern separator, String comment) {
    this.comment = comment;
    this.in = new Lines(in);
    this.separator = separator;
  }

  @Override
  public boolean next() throws IOException {
    String line = in.next();
    if (line == null) {
      return false;
    }
    fields.dropRow();
    if (!comment.isEmpty() && line.startsWith(comment)) {
      return true;
    }
    if (separator == null) {
      splitAtWhiteSpace(line);
    } else {
      for (String field : separator.split(withoutMargins(line), -1)) {
        fields.add(field.strip());
      }
    }
    return true;
  }

  @Override
  public BlockBuilder fields() {
    return fields;
  }

  @Override
  public long line() {
    return in.number();
  }

  @Override
  public boolean isBlank() {
    return fields.usedCount() == 0;
  }

  @Override
  public boolean ready() throws IOException {
    return in.ready();
  }

  /** An indent is no empty first cell, but a tab there is. */
  private static String withoutMargins(String line) {
    int start = 0;
    while (start < line.length() && line.charAt(start) == ' ') {
      start++;
    }
    return line.substring(start);
  }

  private void splitAtWhiteSpace(String line) {
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || Character.isWhitespace(line.charAt(i))) {
        if (i > start) {
          fields.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
  }
}
