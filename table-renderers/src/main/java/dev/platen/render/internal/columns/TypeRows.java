package dev.platen.render.internal.columns;

import java.util.regex.Pattern;

/** Recognises the row of types that DuckDB draws under its names. */
final class TypeRows {
  private static final String SIZE = "(\\(.*|(\\[\\d*])*+)";
  private static final Pattern JARGON =
      Pattern.compile("(varchar|u?int\\d+|u?hugeint|timestamp_\\w+|bignum|varint)" + SIZE);
  private static final Pattern WORD =
      Pattern.compile(
          "(boolean|double|float|decimal|date|time(stamp)?( with .*)?|interval|uuid|blob|bit|json"
              + "|enum|struct|map|union|variant|geometry|\"?null\"?)"
              + SIZE);

  private TypeRows() {}

  /**
   * Tells whether each cell names a type.
   *
   * @param wary whether the row could be data, so that words such as "date" are not enough
   */
  static boolean isTypes(Row row, boolean wary) {
    boolean jargon = false;
    boolean any = false;
    for (String cell : row.cells()) {
      boolean isJargon = JARGON.matcher(cell).matches();
      boolean isType = isJargon || WORD.matcher(cell).matches();
      // What does not fit the terminal is cut or left out, with an ellipsis.
      if (!isType && !cell.isEmpty() && !cell.endsWith("…")) {
        return false;
      }
      jargon |= isJargon;
      any |= isType;
    }
    return wary ? jargon : any;
  }
}
