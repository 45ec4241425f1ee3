package dev.platen.render.input;

import dev.platen.layout.Text;
import dev.platen.render.internal.columns.AlignedLayout;
import dev.platen.render.internal.columns.BarredTable;
import dev.platen.render.internal.signs.DelimiterSigns;
import dev.platen.render.internal.signs.JsonSigns;
import dev.platen.render.internal.signs.PairSigns;
import dev.platen.render.internal.signs.WholeLines;
import dev.platen.render.internal.signs.YamlSigns;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of text that Platen reads, and how a file's name and first lines show them. */
public enum InputKind {
  /** Fields between delimiters, for {@link CsvReader#create}. */
  CSV,
  /** Columns lined up with spaces, for {@link TableReader#aligned}. */
  ALIGNED,
  /** A table with bars or rules, for {@link TableReader#drawn}. */
  TABLE,
  /** Any other text, for {@link CsvReader#withWhitespaceSeparator}. */
  WORDS,
  /** One JSON value, for {@link JsonReader}. Empty text counts as this. */
  JSON,
  /** A series of JSON values, for {@link JsonReader}. */
  JSONL,
  /** YAML, whose reader is in template-functions. */
  YAML,
  /** TOML, whose reader is in template-functions. */
  TOML,
  /** Lines of {@code key=value} pairs, for {@link LogfmtReader}. */
  LOGFMT,
  /** {@code NAME=value} lines, for {@link EnvReader}. */
  ENV;

  /**
   * Finds the kind of a text. A file's name decides where it is a known one, except between JSON
   * and JSON Lines.
   *
   * @param fileName the file's name, or empty text
   * @param start the first lines; a hundred are enough
   * @param whole whether the text ends there. If not, its last line may be cut off.
   */
  public static InputKind detect(String fileName, String start, boolean whole) {
    String text = start.startsWith("\ufeff") ? start.substring(1) : start;
    String bare = text.strip();
    InputKind named = ofName(fileName);
    if (named == JSON || (named == JSONL && JsonSigns.startsLongList(bare))) {
      return ofJson(bare);
    }
    if (named != null) {
      return named;
    }
    List<String> lines = WholeLines.of(text, whole);
    if (!hasEscapes(text) && PairSigns.isToml(lines)) {
      return TOML;
    }
    return JsonSigns.isJson(bare, whole) ? ofJson(bare) : ofLines(text, lines, whole);
  }

  /** A {@code .tsv} file counts as CSV, whose delimiter is then found: names often mislead. */
  private static @Nullable InputKind ofName(String name) {
    int dot = name.lastIndexOf('.');
    return switch (name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "csv", "tsv", "tab", "psv" -> dot < 0 ? null : CSV;
      case "json", "geojson" -> JSON;
      case "jsonl", "ndjson" -> JSONL;
      case "yaml", "yml" -> YAML;
      case "toml" -> dot < 0 ? null : TOML;
      case "env" -> dot < 0 ? null : ENV;
      case "logfmt" -> dot < 0 ? null : LOGFMT;
      default -> null;
    };
  }

  private static InputKind ofJson(String text) {
    return JsonSigns.isSeries(text) ? JSONL : JSON;
  }

  private static InputKind ofLines(String text, List<String> written, boolean whole) {
    if (PairSigns.isLogfmt(written)) {
      return LOGFMT;
    }
    if (PairSigns.isEnv(written)) {
      return ENV;
    }
    if (!hasEscapes(text) && YamlSigns.isYaml(written)) {
      return YAML;
    }
    // Only the readers of rows see through colours.
    List<String> lines = hasEscapes(text) ? WholeLines.of(Text.strip(text), whole) : written;
    if (BarredTable.isEvident(lines) || AlignedLayout.hasRuledTable(lines)) {
      return TABLE;
    }
    boolean delimited = CsvReader.recognizes(text) && !DelimiterSigns.areInsideWords(lines);
    if (delimited && !DelimiterSigns.hasPaddingInsideFields(lines)) {
      return CSV;
    }
    if (AlignedLayout.of(lines).isEvident()) {
      return ALIGNED;
    }
    return delimited ? CSV : WORDS;
  }

  private static boolean hasEscapes(String text) {
    return text.indexOf('\033') >= 0;
  }
}
