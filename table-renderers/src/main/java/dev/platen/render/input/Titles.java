package dev.platen.render.input;

import java.util.ArrayList;
import java.util.List;

/** Tells the lines of a title, a comment or a preamble from the header below them. */
final class Titles {
  private static final int MOST_LINES = 10;
  private static final int LONGEST_PREAMBLE = 30;

  private final Sample sample;
  private final List<List<String>> records;
  private final int first;

  private Titles(Sample sample) {
    this.sample = sample;
    records = sample.records();
    first = sample.nextFilled(0);
  }

  /**
   * Returns how many records, blank ones too, stand above the header as its title.
   *
   * @param wary whether the first row is said to be the header, so that only proof overrules it
   */
  static int length(Sample sample, boolean wary) {
    Titles titles = new Titles(sample);
    int header = titles.afterTitleLines();
    return header > 0 && titles.isTitle(header, wary) ? header : titles.afterPreamble();
  }

  /** Tells whether a lone first cell is the header of one column, whose cells hold delimiters. */
  static boolean headsOneColumn(Sample sample) {
    Titles titles = new Titles(sample);
    int below = titles.first + 1;
    return titles.afterTitleLines() == below
        && titles.records.get(titles.first).size() == 1
        && !hasNumber(titles.records.get(below))
        && sample.usualWidth() > 1
        && sample.splitShare() > 0.5;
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

  /** Tells whether the title could as well be rows: it has several lines of several cells. */
  static boolean looksLikeRows(Sample sample, int length) {
    int rows = 0;
    for (List<String> fields : sample.records().subList(0, length)) {
      rows += filled(fields).size() > 1 && !isComment(fields) ? 1 : 0;
    }
    return rows > 1;
  }

  /** Returns the first record that cannot be a line of a title, or 0 if there is no such title. */
  private int afterTitleLines() {
    int width = sample.usualWidth();
    int header = first;
    int lines = 0;
    while (header < records.size() && canBeTitle(header, width)) {
      if (!isComment(records.get(header)) && lines++ == MOST_LINES) {
        return 0;
      }
      header = sample.nextFilled(header + 1);
    }
    return header > first && header < records.size() ? header : 0;
  }

  /** A title fills its first cell alone, unless it holds the delimiter and is clearly set apart. */
  private boolean canBeTitle(int index, int width) {
    List<String> fields = records.get(index);
    int filled = filled(fields).size();
    if (fields.get(0).isEmpty()) {
      return false;
    }
    boolean aboveBlank = index + 1 < records.size() && records.get(index + 1).isEmpty();
    boolean sentence = aboveBlank && fields.get(0).indexOf(' ') > 0;
    return filled == 1
        || (filled < width && (sentence || fields.get(0).startsWith("# ")))
        || (aboveBlank && hasNumber(fields) && startsTable(index + 2))
        || (isComment(fields) && isAboveHeader(index));
  }

  /** {@code # x,y} over numbers is a header. Over another header it is a comment. */
  private boolean isAboveHeader(int comment) {
    int next = sample.nextFilled(comment + 1);
    if (next == records.size()) {
      return false;
    }
    String start = records.get(comment).get(0);
    boolean labelled = start.indexOf(':') > 0 && !hasNumber(records.get(next));
    return labelled || startsTable(next) || (isComment(records.get(next)) && start.contains(" "));
  }

  /** Words over a number, which outweigh a line such as "Report, 2024" as the header. */
  private boolean startsTable(int index) {
    return index + 1 < records.size()
        && filled(records.get(index)).size() > 1
        && !hasNumber(records.get(index))
        && hasNumber(records.get(index + 1));
  }

  private boolean isTitle(int header, boolean wary) {
    List<String> top = records.get(first);
    List<String> names = records.get(header);
    boolean setApart = records.get(header - 1).isEmpty() || isComment(top);
    if (filled(names).size() < 2 || (!setApart && sample.usualWidth() == 1)) {
      return false;
    }
    boolean sentence = top.get(0).indexOf(' ') > 0;
    if (hasNumber(names)) {
      return setApart && !Numerals.isNumber(names.get(0)) && sentence;
    }
    int body = sample.nextFilled(header + 1);
    if (setApart || body == records.size()) {
      return setApart;
    }
    if (hasNumber(records.get(body))) {
      return true;
    }
    // Words over words. "name,," may be a header whose other names are empty.
    return !wary && (top.size() == 1 || sentence) && !isOneColumn(header, body);
  }

  /** The second line of one column looks like the third, and not like a header. */
  private boolean isOneColumn(int header, int body) {
    List<String> top = records.get(first);
    List<String> names = records.get(header);
    List<String> row = records.get(body);
    if (header != first + 1 || top.size() > 1) {
      return false;
    }
    if (names.size() < sample.usualWidth()) {
      return true;
    }
    for (int column = 0; column < Math.min(names.size(), row.size()); column++) {
      if (initial(names.get(column)) != initial(row.get(column))) {
        return false;
      }
    }
    boolean oneWord = top.get(0).indexOf(' ') < 0;
    return sample.hasOnlyProseCommas()
        || (oneWord && (sample.delimiter() != ',' || Character.isLowerCase(top.get(0).charAt(0))));
  }

  private static int initial(String field) {
    return field.isEmpty() ? -1 : Character.getType(field.charAt(0));
  }

  /** Returns the header below labelled values such as "Account:,12345", or 0 without those. */
  private int afterPreamble() {
    int widest = 0;
    boolean colons = true;
    for (int at = first; at < Math.min(records.size(), first + LONGEST_PREAMBLE); at++) {
      List<String> fields = records.get(at);
      if (fields.isEmpty()) {
        continue;
      }
      int width = filled(fields).size();
      boolean setApart = at > first && (colons || records.get(at - 1).isEmpty());
      if (setApart && width > widest && widest > 1 && startsTable(at)) {
        return at;
      }
      if (Numerals.isNumber(fields.get(0)) || (width > 2 && !fields.get(0).endsWith(":"))) {
        return 0;
      }
      colons &= fields.get(0).endsWith(":");
      widest = Math.max(widest, width);
    }
    return 0;
  }

  private static boolean isComment(List<String> fields) {
    return !fields.isEmpty() && (fields.get(0).startsWith("#") || fields.get(0).startsWith("// "));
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
