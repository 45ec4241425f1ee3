package dev.platen.layout;

import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.packed.PackedRows;
import dev.platen.layout.internal.packed.Tag;
import dev.platen.layout.internal.text.Skimmer;
import dev.platen.layout.internal.value.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds which columns of a body hold numbers. It reads no further than it must. */
final class ColumnKinds {
  /** The packed cells whose tags do not tell whether they are numbers. */
  private static final int UNTOLD = Tag.set(Tag.WORD) | Tag.set(Tag.TEXT) | Tag.set(Tag.OBJECT);

  private final ResolvedStyle[] styles;
  private final NumberKind[] found;
  private int undecided;

  private ColumnKinds(ResolvedStyle[] styles) {
    this.styles = styles;
    found = new NumberKind[styles.length];
    Arrays.fill(found, NumberKind.NEUTRAL);
  }

  static NumberKind[] of(SectionRows body, ResolvedStyle[] styles) {
    ColumnKinds kinds = new ColumnKinds(styles);
    PackedRows packed = body.packed();
    if (packed == null) {
      kinds.read(body);
    } else {
      kinds.read(packed);
    }
    return kinds.found;
  }

  static NumberKind kindOf(ResolvedStyle style, @Nullable Object value) {
    return style.detectsNumbers ? Values.numberKind(value) : NumberKind.TEXT;
  }

  private void read(SectionRows body) {
    for (int column = 0; column < found.length && body.size() > 0; column++) {
      if (styles[column].detectsNumbers) {
        undecided++;
      } else {
        found[column] = NumberKind.TEXT;
      }
    }
    if (undecided > 0) {
      Skimmer skimmer = new Skimmer();
      for (int row = 0; row < body.size() && undecided > 0; row++) {
        read(body.row(row), skimmer);
      }
    }
  }

  private void read(@Nullable Object[] entries, Skimmer skimmer) {
    for (int column = 0; column < entries.length; column++) {
      Object entry = entries[column];
      if (found[column] == NumberKind.TEXT) {
        continue;
      }
      int tail = entry instanceof String text ? skimmer.numberTail(text) : Skimmer.NO_SIMPLE_NUMBER;
      if (tail == 0 || entry instanceof Integer || entry instanceof Long) {
        raise(column, NumberKind.INTEGER);
      } else if (tail > 0 || entry instanceof Double) {
        raise(column, NumberKind.FLOAT);
      } else if (!(entry instanceof Cell cell && cell.columnSpan() > 1)) {
        add(column, Values.unwrap(Cell.valueOf(entry)));
      }
    }
  }

  private void read(PackedRows body) {
    boolean[] open = new boolean[body.shapes.count()];
    for (int column = 0; column < body.shapes.count(); column++) {
      if (!styles[column].detectsNumbers) {
        found[column] = NumberKind.TEXT;
        continue;
      } else if (body.shapes.has(column, Tag.set(Tag.DECIMAL))) {
        found[column] = NumberKind.FLOAT;
      } else if (body.shapes.has(column, Tag.set(Tag.INTEGER))) {
        found[column] = NumberKind.INTEGER;
      }
      open[column] =
          body.shapes.hasText(column)
              || (body.shapes.hasOtherNumbers(column) && found[column] != NumberKind.FLOAT);
      undecided += open[column] ? 1 : 0;
    }
    PackedRows.Cursor cursor = body.cursor();
    for (int row = 0; row < body.size() && undecided > 0; row++) {
      cursor.seek(row);
      for (int column = 0; column < cursor.size(); column++) {
        if (open[column]
            && found[column] != NumberKind.TEXT
            && (Tag.set(cursor.tag(column)) & UNTOLD) != 0) {
          add(column, cursor.get(column));
        }
      }
    }
  }

  private void add(int column, @Nullable Object value) {
    raise(column, kindOf(styles[column], value));
  }

  private void raise(int column, NumberKind kind) {
    if (kind.compareTo(found[column]) > 0) {
      found[column] = kind;
      undecided -= kind == NumberKind.TEXT ? 1 : 0;
    }
  }
}
