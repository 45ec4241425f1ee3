package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings that every reader of rows has. */
record RowOptions(Header header, List<byte[]> nullTexts, @Nullable Consumer<InputNote> notes) {
  static final RowOptions DEFAULTS = new RowOptions(Header.FOUND, List.of(), null);

  enum Header {
    /** The reader finds it. */
    FOUND,
    /** The caller has said that there is one, and that it comes first. */
    FIRST_ROW,
    NONE
  }

  RowOptions withHeader(Header where) {
    return new RowOptions(where, nullTexts, notes);
  }

  RowOptions withNullText(String text) {
    List<byte[]> more = new ArrayList<>(nullTexts);
    more.add(Utf8Text.bytes(text, CsvSyntax.NO_DELIMITER));
    return new RowOptions(header, List.copyOf(more), notes);
  }

  RowOptions withNotes(Consumer<InputNote> listener) {
    return new RowOptions(header, nullTexts, Objects.requireNonNull(listener, "notes"));
  }

  boolean emptyIsNull() {
    for (byte[] marker : nullTexts) {
      if (marker.length == 0) {
        return true;
      }
    }
    return false;
  }

  /** Ends the open row without its empty last cells, and with null for each marker. */
  void endRow(BlockBuilder fields) {
    int used = fields.usedCount();
    for (int i = 0; i < nullTexts.size(); i++) {
      fields.nullify(nullTexts.get(i));
    }
    fields.endRow(used);
  }

  void note(InputNote.Kind kind, long line, String reason) {
    if (notes != null) {
      notes.accept(InputNote.of(kind, line, reason));
    }
  }

  void noteTitle(long headerLine) {
    note(InputNote.Kind.TITLE, headerLine, "the lines above this one are taken as the title");
  }
}
