package dev.platen.cli.options;

/** The help on options. */
public final class Usage {
  private static final int WIDTH = 80;
  private static final int SUMMARY_COLUMN = 24;
  private static final int NAMES_COLUMN = 11;

  private static final String OPENING =
      """
      Usage: platen [OPTION...] [FILE...]
      Prints CSV, TSV, JSON, YAML or plain columns as a table, or through a template.
      """;

  private static final String EXAMPLES =
      """
      Examples:  platen -f rounded --sort -radius_km planets.csv
                 platen -e .items -f 'table {{.name}}\\t{{.net?.ip}}' services.json
                 ps aux | platen -1 --sort -RSS --head 5 --columns PID,RSS,COMMAND
      """;

  private Usage() {}

  /** Describes the main options and names the others, within 24 lines of 80 columns. */
  public static String brief() {
    StringBuilder text = new StringBuilder(OPENING);
    describe(Option.Group.MAIN, SUMMARY_COLUMN, text);
    for (Option.Group group : Option.Group.values()) {
      if (group != Option.Group.MAIN) {
        name(group, text);
      }
    }
    return text.append(EXAMPLES).toString();
  }

  public static String full() {
    StringBuilder text = new StringBuilder(OPENING);
    for (Option.Group group : Option.Group.values()) {
      text.append('\n').append(group.heading()).append(":\n");
      describe(group, SUMMARY_COLUMN + 4, text);
    }
    return text.append(
            """

            Exit status: 0 done; 1 the input or the run failed; 2 wrong usage;
            3 an unknown format, or a template that does not parse.

            """)
        .append(EXAMPLES)
        .toString();
  }

  private static void describe(Option.Group group, int column, StringBuilder text) {
    for (Option option : group.options()) {
      String synopsis = (option.hasLetter() ? "  " : "      ") + option.synopsis();
      text.append(padded(synopsis, column)).append(option.summary).append('\n');
    }
  }

  private static void name(Option.Group group, StringBuilder text) {
    StringBuilder line = new StringBuilder(padded(group.heading() + ":", NAMES_COLUMN - 1));
    for (Option option : group.options()) {
      String name = " " + (option.hasLetter() ? "-" + option.letter + "|" : "") + option;
      if (line.length() + name.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(padded("", NAMES_COLUMN - 1));
      }
      line.append(name);
    }
    text.append(line).append('\n');
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
