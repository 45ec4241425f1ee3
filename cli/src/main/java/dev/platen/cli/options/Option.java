package dev.platen.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Every option of the command. The parser, the help and the completions all read this table. */
public enum Option {
  FORMAT(Group.MAIN, 'f', "format", "SPEC", "a format's name, a row's template, or 'table ...'"),
  TEMPLATE(Group.MAIN, 't', "template", "TEXT", "run a Go template once, on the whole data"),
  EVAL(Group.MAIN, 'e', "eval", "EXPR", "replace the data with an expression's value"),
  READ(Group.MAIN, 'r', "read", "KIND", "csv, json, yaml, aligned and more; else detected"),
  WHERE(Group.MAIN, ' ', "where", "EXPR", "keep the rows for which this is true: 'gt .qty 5'"),
  SORT(Group.MAIN, ' ', "sort", "a,-b", "sort rows by value; - sorts downwards"),
  COLUMNS(Group.MAIN, ' ', "columns", "a,b.c", "choose and order columns, by name, path or number"),
  OUTPUT(Group.MAIN, 'o', "output", "FILE", "replace this file once the run has succeeded"),
  HELM(Group.MAIN, ' ', "helm", "", "render a Helm chart; see platen --helm --help"),

  HEADER(Group.INPUT, '1', "header", "", "take the first row as the header"),
  HEADERS(Group.INPUT, 'H', "headers", "SPEC", "firstrow, keys, none, A,B or key:Title,..."),
  SEP(Group.INPUT, 's', "sep", "REGEX", "split lines here; with -r csv, the delimiter"),
  NULL_INPUT(Group.INPUT, 'n', "null-input", "", "read nothing; the data is nil"),
  ENCODING(Group.INPUT, ' ', "encoding", "NAME", "the input's charset; else detected"),
  NUMBERS(Group.INPUT, ' ', "numbers", "MODE", "exact, or float as Helm and gh load them"),
  SKIP(Group.INPUT, ' ', "skip", "N", "leave out the first N lines"),
  COMMENT(Group.INPUT, ' ', "comment", "PREFIX", "leave out the lines that start with this"),
  NULL(Group.INPUT, ' ', "null", "TEXT", "a cell with this text, such as NA, is null"),
  STRAY_LINES(Group.INPUT, ' ', "stray-lines", "MODE", "skip or keep other lines among JSON Lines"),
  STREAM(Group.INPUT, ' ', "stream", "", "print rows as they arrive, in constant memory"),

  MERGE(Group.SHAPING, ' ', "merge", "", "make one input of all the files"),
  SET(Group.SHAPING, ' ', "set", "a.b=VALUE", "set a value in the data, or in each of its rows"),
  HEAD(Group.SHAPING, ' ', "head", "N", "keep the first N rows, and read no further"),
  FLATTEN(Group.SHAPING, ' ', "flatten", "", "turn nested objects into columns such as a.b"),
  TOTAL(Group.SHAPING, ' ', "total", "a,b", "add a last row with the sums of these columns"),
  TRANSPOSE(Group.SHAPING, ' ', "transpose", "", "turn rows into columns"),
  NO_HEADER(Group.SHAPING, ' ', "no-header", "", "print no header"),

  FLOAT(Group.TABLES, 'F', "float", "FMT", "Python's format for floats: .2f, or column:.2f"),
  INT(Group.TABLES, 'I', "int", "FMT", "Python's format for integers: ,d or column:,d"),
  COLALIGN(Group.TABLES, 'C', "colalign", "LIST", "left, center, right or decimal, by column"),
  WIDTH(Group.TABLES, 'w', "width", "N", "fit this width, as on a terminal"),
  FIT(Group.TABLES, ' ', "fit", "HOW", "auto, wrap, truncate, hide, panels, vertical, none"),
  TRUNCATE(Group.TABLES, ' ', "truncate", "", "the same as --fit truncate"),
  TITLE(Group.TABLES, ' ', "title", "TEXT", "the table's title"),
  COLOR(Group.TABLES, ' ', "color", "WHEN", "auto, always or never"),
  RAW(Group.TABLES, ' ', "raw", "", "trust the text: no escaping and no formula guard"),
  OPTIONS(Group.TABLES, ' ', "options", "FILE", "python-tabulate's keywords, in JSON or YAML"),
  DELIMITER(Group.TABLES, ' ', "delimiter", "CHAR", "what -f csv writes between fields"),
  CRLF(Group.TABLES, ' ', "crlf", "", "end the lines of -f csv and -f tabs with CR LF"),

  TEMPLATE_FILE(
      Group.TEMPLATES, ' ', "template-file", "FILE", "a template; more files add definitions"),
  DIALECT(
      Group.TEMPLATES, ' ', "dialect", "NAME", "platen, go, sprig, helm, gh, tfortools, docker"),
  MISSINGKEY(Group.TEMPLATES, ' ', "missingkey", "MODE", "default, zero, error or ignore"),
  LEFT_DELIM(Group.TEMPLATES, ' ', "left-delim", "TEXT", "what opens an action, in place of {{"),
  RIGHT_DELIM(Group.TEMPLATES, ' ', "right-delim", "TEXT", "what closes an action, in place of }}"),
  SAFE_CHAINS(Group.TEMPLATES, ' ', "safe-chains", "", "every . acts as ?."),
  STRICT_OUTPUT(Group.TEMPLATES, ' ', "strict-output", "", "printing nil or no value is an error"),
  NO_VALUE(Group.TEMPLATES, ' ', "no-value", "TEXT", "what nil or no value prints as"),
  ALLOW_ENV(Group.TEMPLATES, ' ', "allow-env", "", "let env and expandenv read the environment"),

  HELP(Group.HELP, 'h', "help", "", "show the main options"),
  HELP_ALL(Group.HELP, ' ', "help-all", "", "describe every option"),
  DESCRIBE(Group.HELP, ' ', "describe", "", "show the data's fields and their types"),
  LIST_FORMATS(Group.HELP, ' ', "list-formats", "", "show a sample of each format"),
  LIST_FUNCTIONS(Group.HELP, ' ', "list-functions", "", "list the dialect's functions"),
  HELP_FUNCTION(Group.HELP, ' ', "help-function", "NAME", "describe one function"),
  COMPLETION(Group.HELP, ' ', "completion", "SHELL", "print completions for bash, zsh or fish"),
  VERSION(Group.HELP, ' ', "version", "", "print the version");

  /** The headings of the help. */
  public enum Group {
    MAIN,
    INPUT,
    SHAPING,
    TABLES,
    TEMPLATES,
    HELP;

    String heading() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    List<Option> options() {
      return Arrays.stream(Option.values()).filter(option -> option.group == this).toList();
    }
  }

  public final Group group;
  public final char letter;
  public final String word;
  public final String placeholder;
  public final String summary;

  Option(Group group, char letter, String word, String placeholder, String summary) {
    this.group = group;
    this.letter = letter;
    this.word = word;
    this.placeholder = placeholder;
    this.summary = summary;
  }

  public boolean hasLetter() {
    return letter != ' ';
  }

  public boolean takesValue() {
    return !placeholder.isEmpty();
  }

  public boolean takesFile() {
    return placeholder.equals("FILE");
  }

  /** Returns all the values that the option takes, or none if it takes any. */
  public List<String> choices() {
    return switch (this) {
      case READ ->
          List.of(
              "csv", "tsv", "json", "jsonl", "yaml", "rsv", "aligned", "table", "logfmt", "toml",
              "env");
      case STRAY_LINES -> List.of("skip", "keep");
      case NUMBERS -> List.of("exact", "float");
      case FIT -> List.of("auto", "wrap", "truncate", "hide", "panels", "vertical", "none");
      case COLOR -> List.of("auto", "always", "never");
      case DIALECT -> List.of("platen", "go", "sprig", "helm", "gh", "tfortools", "docker");
      case MISSINGKEY -> List.of("default", "invalid", "zero", "error", "ignore");
      case COMPLETION -> List.of("bash", "zsh", "fish");
      default -> List.of();
    };
  }

  /** Returns how it is written, such as {@code -f, --format SPEC}. */
  public String synopsis() {
    return (hasLetter() ? "-" + letter + ", " : "")
        + this
        + (takesValue() ? " " + placeholder : "");
  }

  @Override
  public String toString() {
    return "--" + word;
  }
}
