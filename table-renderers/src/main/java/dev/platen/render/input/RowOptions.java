package dev.platen.render.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings that every reader of rows has. */
record RowOptions(Header header, List<String> nullTexts, @Nullable Consumer<InputNote> notes) {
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
    List<String> more = new ArrayList<>(nullTexts);
    more.add(Objects.requireNonNull(text, "text"));
    return new RowOptions(header, List.copyOf(more), notes);
  }

  RowOptions withNotes(Consumer<InputNote> listener) {
    return new RowOptions(header, nullTexts, Objects.requireNonNull(listener, "notes"));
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
