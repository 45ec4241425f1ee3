package dev.platen.render.input;

import java.util.ArrayList;
import java.util.List;

/** Tells the lines of a title from the header below them. */
final class Titles {
  private static final int MOST_LINES = 10;

  private Titles() {}

  /** Returns how many records, blank ones too, stand above the header as its title. */
  static int length(Sample sample) {
    List<List<String>> records = sample.records();
    int width = sample.usualWidth();
    int first = sample.nextFilled(0);
    int header = first;
    for (int lines = 0; header < records.size() && canBeTitle(records, header, width); lines++) {
      if (lines == MOST_LINES) {
        return 0;
      }
      header = sample.nextFilled(header + 1);
    }
    return header > first && header < records.size() && isTitle(sample, first, header) ? header : 0;
  }

  /** Returns the text of the first {@code length} records, a line each. */
  static String text(Sample sample, int length) {
    List<String> lines = new ArrayList<>();
    for (List<String> fields : sample.records().subList(0, length)) {
      if (!fields.isEmpty()) {
        lines.add(String.join(sample.delimiter() + " ", filled(fields)));
      }
    }
    return String.join("\n", lines);
  }

  /** A title fills its first cell alone, unless it holds the delimiter and is clearly set apart. */
  private static boolean canBeTitle(List<List<String>> records, int index, int width) {
    List<String> fields = records.get(index);
    int filled = filled(fields).size();
    if (fields.get(0).isEmpty()) {
      return false;
    }
    boolean aboveBlank = index + 1 < records.size() && records.get(index + 1).isEmpty();
    boolean sentence = aboveBlank && fields.get(0).indexOf(' ') > 0;
    return filled == 1
        || (filled < width && (sentence || fields.get(0).startsWith("# ")))
        || (aboveBlank && hasNumber(fields) && startsTable(records, index + 2));
  }

  /** Words over a number, which outweigh a line such as "Report, 2024" as the header. */
  private static boolean startsTable(List<List<String>> records, int index) {
    return index + 1 < records.size()
        && filled(records.get(index)).size() > 1
        && !hasNumber(records.get(index))
        && hasNumber(records.get(index + 1));
  }

  private static boolean isTitle(Sample sample, int first, int header) {
    List<String> top = sample.records().get(first);
    List<String> names = sample.records().get(header);
    boolean setApart = sample.records().get(header - 1).isEmpty() || top.get(0).startsWith("# ");
    if (filled(names).size() < 2 || (!setApart && sample.usualWidth() == 1)) {
      return false;
    }
    if (hasNumber(names)) {
      return setApart && !Numerals.isNumber(names.get(0)) && top.get(0).indexOf(' ') > 0;
    }
    // "name,," may be a header whose other names are empty, so a padded title needs more proof.
    int body = sample.nextFilled(header + 1);
    boolean hasBody = body < sample.records().size();
    return setApart
        || (hasBody && (top.size() == 1 || top.get(0).indexOf(' ') > 0))
        || (hasBody && hasNumber(sample.records().get(body)));
  }

  private static boolean hasNumber(List<String> fields) {
    for (String field : fields) {
      if (Numerals.isNumber(field)) {
        return true;
      }
    }
    return false;
  }

  private static List<String> filled(List<String> fields) {
    List<String> filled = new ArrayList<>(fields);
    filled.removeAll(List.of(""));
    return filled;
  }
}
