package dev.platen.render.input;

import dev.platen.layout.internal.packed.BlockBuilder;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The first records of a text, as one delimiter splits them. A blank record has no fields. */
record Sample(String text, char delimiter, List<List<String>> records) {
  private static final int RECORDS = 100;

  static Sample of(String text, CsvSyntax syntax) {
    CsvScanner scanner =
        new CsvScanner(
            new Utf8Text(text, Reader.nullReader(), syntax.delimiter()),
            syntax,
            new BlockBuilder());
    List<List<String>> records = new ArrayList<>();
    int filled = 0;
    while (filled < RECORDS) {
      try {
        if (!scanner.next()) {
          break;
        }
        records.add(scanner.isBlank() ? List.of() : scanner.fields().texts());
        filled += scanner.isBlank() ? 0 : 1;
      } catch (InputException malformed) {
        // A wrong delimiter or the sample's end can cause this. The real pass reports real faults.
        records.add(List.of());
        filled++;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new Sample(text, syntax.delimiter(), records);
  }

  /** Returns the records from an index on. */
  Sample from(int index) {
    return new Sample(text, delimiter, records.subList(index, records.size()));
  }

  /** Tells whether the delimiter is a comma with a space after it, as in "Doe, Ann". */
  boolean hasOnlyProseCommas() {
    return delimiter == ',' && text.replace(", ", "").indexOf(',') < 0;
  }

  /** Returns the share of the records, from 0 to 1, that have more than one field. */
  double splitShare() {
    int split = 0;
    int all = 0;
    for (List<String> fields : records) {
      split += fields.size() > 1 ? 1 : 0;
      all += fields.isEmpty() ? 0 : 1;
    }
    return all == 0 ? 0 : (double) split / all;
  }

  /** Returns the commonest number of fields, and the larger one of a tie. */
  int usualWidth() {
    int best = 0;
    int bestCount = 0;
    for (List<String> fields : records) {
      int width = fields.size();
      int count = width == 0 || width == best ? 0 : countWidth(width);
      if (count > bestCount || (count > 0 && count == bestCount && width > best)) {
        best = width;
        bestCount = count;
      }
    }
    return best;
  }

  int countWidth(int width) {
    int count = 0;
    for (List<String> fields : records) {
      count += fields.size() == width ? 1 : 0;
    }
    return count;
  }

  /** Returns the index of the first record from here on that is not blank, or the size. */
  int nextFilled(int from) {
    int i = from;
    while (i < records.size() && records.get(i).isEmpty()) {
      i++;
    }
    return i;
  }
}
