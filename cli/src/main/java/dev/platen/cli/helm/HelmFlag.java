package dev.platen.cli.helm;

import java.util.Locale;

/** The flags that follow {@code --helm}. Those before {@code HELM_VERSION} are Helm's own. */
enum HelmFlag {
  VALUES('f', "FILE", "a values file; - is standard input"),
  SET(' ', "a.b=1,c={x,y}", "set values"),
  SET_STRING(' ', "a=1", "set values that are all text"),
  SET_JSON(' ', "a=JSON", "set values from JSON"),
  SET_FILE(' ', "a=FILE", "set values to the contents of files"),
  SET_LITERAL(' ', "a=TEXT", "set one value exactly as it is typed"),
  NAMESPACE('n', "NAME", "the release's namespace"),
  KUBE_VERSION(' ', "VERSION", "the version of Kubernetes"),
  API_VERSIONS('a', "LIST", "add to .Capabilities.APIVersions"),
  SHOW_ONLY('s', "GLOB", "print only what these templates give"),
  INCLUDE_CRDS(' ', "", "print the files under crds/ too"),
  NO_HOOKS(' ', "", "leave hooks out"),
  SKIP_TESTS(' ', "", "leave tests out"),
  IS_UPGRADE(' ', "", "set .Release.IsUpgrade"),
  SKIP_SCHEMA_VALIDATION(' ', "", "do not check values.schema.json"),
  OUTPUT_DIR(' ', "FOLDER", "write a file for each template"),

  HELM_VERSION(' ', "3|4", "follow Helm 3.19, or 4.2 (the default)"),
  ALLOW_LINKS(' ', "FOLDER", "follow links that lead into this folder"),
  SAFE_NAVIGATION(' ', "", "allow ?. and ?? in templates"),
  SEED(' ', "N", "the same passwords and keys each time"),
  NOW(' ', "TIME", "fix the clock, as in 2026-01-31T12:00:00Z"),
  HELP('h', "", "show this help");

  final char letter;
  private final String value;
  private final String help;

  HelmFlag(char letter, String value, String help) {
    this.letter = letter;
    this.value = value;
    this.help = help;
  }

  static String usage() {
    var usage =
        new StringBuilder(
            """
            Usage: platen --helm [NAME] CHART [FLAG]...
            Renders a chart's folder or .tgz file as 'helm template' does, without Helm.

            Helm's flags:
            """);
    for (HelmFlag flag : values()) {
      String letter = flag.letter == ' ' ? "" : "-" + flag.letter + ",";
      usage
          .append(flag == HELM_VERSION ? "\nPlaten's own:\n" : "")
          .append("  %3s %-25s %s\n".formatted(letter, flag + " " + flag.value, flag.help));
    }
    return usage.toString();
  }

  boolean takesValue() {
    return !value.isEmpty();
  }

  @Override
  public String toString() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
