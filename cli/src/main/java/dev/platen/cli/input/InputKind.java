package dev.platen.cli.input;

import dev.platen.render.input.CsvReader;
import dev.platen.render.input.InputException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of input, and how a file's name or first lines show them. */
enum InputKind {
  CSV,
  TSV,
  JSON,
  JSONL,
  YAML,
  RSV;

  static InputKind named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Tells whether the input is lines of fields, as opposed to nested values. */
  boolean isDelimited() {
    return this == CSV || this == TSV || this == RSV;
  }

  /** A {@code .tsv} file counts as CSV, whose delimiter is then found: names often mislead. */
  static @Nullable InputKind ofFile(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "csv", "tsv", "tab", "psv" -> name.indexOf('.') < 0 ? null : CSV;
      case "json", "geojson" -> JSON;
      case "jsonl", "ndjson" -> JSONL;
      case "yaml", "yml" -> YAML;
      default -> null;
    };
  }

  static InputKind ofContent(Opening opening) throws InputException {
    String text = opening.text().strip();
    if (text.startsWith("```")) {
      String reason = "this is a Markdown code fence; remove it and the one at the end";
      throw InputException.of(InputException.Kind.MALFORMED, 1, reason);
    }
    if (text.isEmpty() && opening.isWhole()) {
      return JSON;
    }
    if (startsJson(text) || (opening.isWhole() && isJsonScalar(text))) {
      return ofJson(opening);
    }
    if (isYaml(opening.lines())) {
      return YAML;
    }
    return CsvReader.recognizes(opening.text()) && !commasOnlyGroupDigits(opening.lines())
        ? CSV
        : RSV;
  }

  /** Lines such as {@code apples 1,200} are words, unless something else could be a delimiter. */
  private static boolean commasOnlyGroupDigits(List<String> lines) {
    boolean any = false;
    for (String line : lines) {
      String[] words = line.strip().split(" ", -1);
      for (String word : words) {
        if (hasDelimiter(word)) {
          if (words.length == 1 || !word.matches("[-+\\p{Sc}]?\\d{1,3}(,\\d{3})++(\\.\\d+)?")) {
            return false;
          }
          any = true;
        }
      }
    }
    return any;
  }

  private static boolean hasDelimiter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (",;|\t".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Corrects a JSON file's name by its content. In JSON Lines a list on one line is a row, but one
   * that runs over many is a document.
   */
  InputKind correctedBy(Opening opening) {
    String text = opening.text().strip();
    int end = endOfFirstValue(text);
    int lineEnd = text.indexOf('\n');
    boolean longList = text.startsWith("[") && lineEnd > 0 && (end < 0 || end > lineEnd);
    return this == JSON || longList ? ofJson(opening) : this;
  }

  /** Tells one JSON document from a series of values. */
  private static InputKind ofJson(Opening opening) {
    String text = opening.text().strip();
    int end = endOfFirstValue(text);
    boolean lineOfLog = opening.isPaused() && text.startsWith("{") && text.indexOf('\n') < 0;
    return end > 0 && (end < text.length() || lineOfLog) ? JSONL : JSON;
  }

  /** A line such as {@code [INFO] done} also starts with a bracket. */
  private static boolean startsJson(String text) {
    if (text.startsWith("//") || text.startsWith("/*")) {
      // JSON under a comment is better refused as that than read as words.
      return text.contains("\n{") || text.contains("\n[");
    }
    if (!text.startsWith("[")) {
      return text.startsWith("{");
    }
    String rest = text.substring(1).stripLeading();
    int end = endOfFirstValue(text);
    String after = end < 0 ? "" : text.substring(end).stripLeading();
    if (rest.isEmpty() || "[{\"']/".indexOf(rest.charAt(0)) >= 0) {
      return true;
    }
    boolean value = "-0123456789".indexOf(rest.charAt(0)) >= 0;
    value |= rest.startsWith("true") || rest.startsWith("false") || rest.startsWith("null");
    return value && (after.isEmpty() || after.startsWith("["));
  }

  private static boolean isJsonScalar(String text) {
    if (text.startsWith("\"")) {
      return endOfString(text, 0) == text.length() - 1 && text.indexOf('\n') < 0;
    }
    return text.indexOf('\n') < 0
        && text.matches("true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
  }

  /** Returns the index after the bracket that closes the first one, or -1. */
  private static int endOfFirstValue(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        i = endOfString(text, i);
      } else if (c == '[' || c == '{') {
        depth++;
      } else if ((c == ']' || c == '}') && --depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private static int endOfString(String text, int open) {
    int i = open + 1;
    while (i < text.length() && text.charAt(i) != '"') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  /** In YAML, each line that is not indented is a key, an item, a comment or a document's mark. */
  private static boolean isYaml(List<String> lines) {
    boolean any = false;
    for (String line : lines) {
      if (line.isBlank() || line.stripLeading().startsWith("#")) {
        continue;
      }
      String bare = line.stripTrailing();
      if (!any && (bare.equals("---") || bare.startsWith("--- #") || bare.startsWith("%YAML"))) {
        return true;
      }
      boolean indented = any && Character.isWhitespace(line.charAt(0));
      if (!indented && !bare.equals("---") && !bare.equals("...") && !isEntry(bare.strip())) {
        return false;
      }
      any = true;
    }
    return any;
  }

  private static boolean isEntry(String line) {
    if (line.equals("-") || line.startsWith("- ")) {
      return true;
    }
    int colon = (line + " ").indexOf(": ");
    return colon > 0 && !hasDelimiter(line.substring(0, colon));
  }
}
