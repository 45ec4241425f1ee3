package dev.platen.cli.input;

import dev.platen.cli.io.Notes;
import dev.platen.render.input.InputNote;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Passes on the notes of one input's reader, each with its place and the flag that settles it. */
final class InputNotes implements Consumer<InputNote> {
  private static final int MOST_OF_A_KIND = 3;

  private final String label;
  private final Notes notes;
  private final Map<InputNote.Kind, Long> counts = new HashMap<>();

  InputNotes(String label, Notes notes) {
    this.label = label;
    this.notes = notes;
  }

  @Override
  public void accept(InputNote note) {
    long count = counts.getOrDefault(note.kind(), 0L) + 1;
    counts.put(note.kind(), count);
    if (count <= MOST_OF_A_KIND) {
      notes.add(label + ":" + note.line() + ": " + note.reason() + remedy(note.kind()));
    } else if (count == MOST_OF_A_KIND + 1) {
      notes.add(label + ":" + note.line() + ": the same here, and perhaps further on");
    }
  }

  void mayBeWords() {
    notes.add(
        label
            + ": this is read as CSV, but may be words; -r rsv splits it at spaces, and -r csv keeps it as CSV");
  }

  private static String remedy(InputNote.Kind kind) {
    return switch (kind) {
      case HEADER -> "; -H none makes it a row, and -1 keeps it as the header";
      case TITLE -> "; --skip N says where the table starts";
      case LONG_ROW -> "; if the text is split wrongly, name its kind with -r, or use --sep";
      case STRAY_LINE, REPEATED_KEY, TAG -> "";
    };
  }
}
