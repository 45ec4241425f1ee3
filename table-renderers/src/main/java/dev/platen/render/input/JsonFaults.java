package dev.platen.render.input;

/** Rewords the parser's messages, which speak of its own classes and settings. */
final class JsonFaults {
  private static final String[][] REWRITES = {
    {" \\([^(]*\\[Source: .*", ""},
    {
      "^Unexpected character \\('[\\p{Cf}\\p{Z}]' \\(code \\d+ / 0x(\\w+)\\)\\)",
      "unexpected invisible character 0x$1"
    },
    {"^Unexpected character \\(('.+?') \\(code [^)]*\\)\\)", "unexpected $1"},
    {"^Unexpected end-of-input", "the text ends too early"},
    {"expected close marker for (\\w+)", "an $1 is not closed"},
    {" within/between (\\w+) entries", ": an $1 is not closed"},
    {"maybe a \\(non-standard\\) comment.*", "JSON has no comments"},
    {"[:,;]? enable `.*", ""},
    {",? from `[^`]*`", ""},
    {" \\(JSON String, Number, Array, Object or token [^)]*\\)", ""},
    {"was expecting$", "expected a value; text needs double quotes"},
    {"was expecting", "expected"},
    {" Array\\b", " array"},
    {" Object\\b", " object"},
  };

  private JsonFaults() {}

  static String reason(String message) {
    String reason = message;
    for (String[] rewrite : REWRITES) {
      reason = reason.replaceAll(rewrite[0], rewrite[1]);
    }
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
