package dev.platen.render.input;

import dev.platen.render.input.InputException.Kind;
import java.util.ArrayList;
import java.util.List;

/** Finds the delimiter of a text from its first records. */
final class Delimiters {
  private static final String CANDIDATES = "\t,;|";
  private static final String HINT = "sep=";

  private Delimiters() {}

  /** Returns the delimiter that Excel's first line {@code sep=;} names, or 0 without that line. */
  static char hinted(String text) {
    int at = text.startsWith("\"") ? 1 : 0;
    int after = 2 * at + HINT.length() + 1;
    boolean hinted =
        text.regionMatches(true, at, HINT, 0, HINT.length())
            && after <= text.length()
            && (after == text.length() || text.charAt(after) == '\n' || text.charAt(after) == '\r');
    return hinted && isAllowed(text.charAt(at + HINT.length()))
        ? text.charAt(at + HINT.length())
        : 0;
  }

  static boolean isAllowed(char delimiter) {
    return delimiter != '"' && delimiter != '\n' && delimiter != '\r' && delimiter != 0;
  }

  /** Returns the samples whose delimiter splits the header and at least half of the records. */
  static List<Sample> fitting(String text, CsvSyntax syntax, boolean wary) {
    List<Sample> fitting = new ArrayList<>();
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char delimiter = CANDIDATES.charAt(i);
      if (text.indexOf(delimiter) >= 0) {
        Sample sample = Sample.of(text, syntax.withDelimiter(delimiter));
        Sample body = sample.from(Titles.length(sample, wary));
        if (body.splitShare() >= 0.5 && body.records().get(body.nextFilled(0)).size() > 1) {
          fitting.add(sample);
        }
      }
    }
    return fitting;
  }

  /** Returns the text as its own delimiter splits it; a single column counts as comma-separated. */
  static Sample detect(String text, CsvSyntax syntax, boolean wary) throws InputException {
    Sample best = null;
    Sample rival = null;
    for (Sample sample : fitting(text, syntax, wary)) {
      int order = best == null ? 1 : compare(sample, best);
      if (order > 0) {
        best = sample;
        rival = null;
      } else if (order == 0) {
        rival = sample;
      }
    }
    if (best != null && rival != null) {
      String both = "'" + best.delimiter() + "' and '" + rival.delimiter() + "'";
      throw InputException.of(Kind.DELIMITER, 1, both + " split the lines equally well");
    }
    return best != null
        ? best
        : Sample.of(text, syntax.withDelimiter(firstLineDelimiter(text, syntax)));
  }

  /** With mostly short rows, only the header shows the delimiter. */
  private static char firstLineDelimiter(String text, CsvSyntax syntax) {
    for (char delimiter : ",\t;".toCharArray()) {
      Sample sample = Sample.of(text, syntax.withDelimiter(delimiter));
      int first = sample.nextFilled(0);
      if (first < sample.records().size() && sample.records().get(first).size() > 1) {
        return delimiter;
      }
    }
    return isListOfPhrases(text, syntax) ? CsvSyntax.ONE_COLUMN : ',';
  }

  /** Tells whether the text is one column under a header, with cells such as "Doe, Ann". */
  static boolean isListOfPhrases(String text, CsvSyntax syntax) {
    Sample sample = Sample.of(text, syntax.withDelimiter(','));
    return sample.hasOnlyProseCommas() && Titles.headsOneColumn(sample);
  }

  private static int compare(Sample a, Sample b) {
    int order = Double.compare(a.splitShare(), b.splitShare());
    if (order == 0) {
      order = Boolean.compare(a.delimiter() == '\t', b.delimiter() == '\t');
    }
    if (order == 0) {
      order = Boolean.compare(leavesBehind(b, a.delimiter()), leavesBehind(a, b.delimiter()));
    }
    if (order == 0) {
      order = Integer.compare(a.countWidth(a.usualWidth()), b.countWidth(b.usualWidth()));
    }
    return order != 0 ? order : Integer.compare(a.usualWidth(), b.usualWidth());
  }

  /** Tells whether a field holds the other delimiter, and neither in a number nor as in prose. */
  private static boolean leavesBehind(Sample sample, char other) {
    for (List<String> fields : sample.records()) {
      for (String field : fields) {
        int at = field.indexOf(other);
        if (at >= 0
            && !(other == ',' && (field.startsWith(" ", at + 1) || Numerals.isNumber(field)))) {
          return true;
        }
      }
    }
    return false;
  }
}
