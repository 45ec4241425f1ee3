package dev.platen.render.input;

/**
 * How delimited text is written.
 *
 * @param delimiter what parts fields, or {@link #NO_DELIMITER}
 * @param comment what starts a line that is skipped, or empty text
 * @param quoteLimit how many bytes a quoted field of several lines may have
 */
record CsvSyntax(char delimiter, String comment, int quoteLimit) {
  /** Stands for a delimiter that is yet to be found. */
  static final char NO_DELIMITER = 0;

  /** No text holds this, so it leaves each line whole. */
  static final char ONE_COLUMN = '\uffff';

  static final CsvSyntax DEFAULTS = new CsvSyntax(NO_DELIMITER, "", Integer.MAX_VALUE);

  CsvSyntax withDelimiter(char other) {
    return new CsvSyntax(other, comment, quoteLimit);
  }
}
