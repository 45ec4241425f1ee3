package dev.platen.helm.internal.load;

import dev.platen.functions.internal.semver.Version;
import dev.platen.functions.internal.yaml.HelmYaml;
import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Fields;
import dev.platen.helm.internal.base.Text;
import dev.platen.helm.internal.load.Metadata.Dependency;
import dev.platen.helm.internal.load.Metadata.Import;
import dev.platen.helm.internal.load.Metadata.Maintainer;
import dev.platen.template.spi.ByteStrings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and checks Chart.yaml, and the requirements.yaml in which old charts list subcharts. */
final class MetadataReader {
  static final String REQUIREMENTS = "requirements.yaml";
  private static final Pattern ALIAS = Pattern.compile("[A-Za-z0-9_-]*");

  private MetadataReader() {}

  /** Takes what errors put before the name of a file. */
  static Metadata read(Map<String, byte[]> files, String where, Allowance allowance) {
    String file = where + Metadata.FILE;
    try {
      if (!files.containsKey(Metadata.FILE)) {
        throw new IllegalArgumentException("the file is missing");
      }
      Fields chart = parse(files.get(Metadata.FILE), file, allowance);
      List<Dependency> dependencies = dependencies(chart);
      if (files.containsKey(REQUIREMENTS)) {
        file = where + REQUIREMENTS;
        List<Dependency> required = dependencies(parse(files.get(REQUIREMENTS), file, allowance));
        dependencies = required == null ? dependencies : required;
        file = where + Metadata.FILE;
      }
      return checked(metadata(chart, dependencies));
    } catch (IllegalArgumentException e) {
      throw ChartFault.of(Kind.CHART, file, String.valueOf(e.getMessage()));
    }
  }

  private static Fields parse(byte[] file, String name, Allowance allowance) {
    String text = ByteStrings.decode(file);
    Object document = HelmYaml.first(text, allowance.valuesOf(name));
    // The slower reader tells 20240101 from a float, which would lose digits as text.
    return Fields.of(
        holdsNumber(document) ? HelmYaml.firstWithIntegers(text, size -> {}) : document,
        "the file");
  }

  private static boolean holdsNumber(@Nullable Object value) {
    Object items = value instanceof Map<?, ?> map ? map.values() : value;
    if (items instanceof Iterable<?> all) {
      for (Object item : all) {
        if (holdsNumber(item)) {
          return true;
        }
      }
    }
    return value instanceof Number;
  }

  private static Metadata metadata(Fields chart, @Nullable List<Dependency> dependencies) {
    var maintainers = new ArrayList<Maintainer>();
    for (Object item : chart.list("maintainers")) {
      Fields one = entry(item, "maintainers");
      maintainers.add(new Maintainer(tidy(one, "name"), tidy(one, "email"), tidy(one, "url")));
    }
    String apiVersion = chart.text("apiVersion");
    return new Metadata(
        apiVersion.isEmpty() ? "v1" : apiVersion,
        tidy(chart, "name"),
        chart.text("version"),
        tidy(chart, "appVersion"),
        tidy(chart, "kubeVersion"),
        chart.text("type"),
        tidy(chart, "description"),
        tidy(chart, "home"),
        tidy(chart, "icon"),
        tidy(chart, "condition"),
        tidy(chart, "tags"),
        chart.flag("deprecated"),
        tidyEach(chart, "sources"),
        tidyEach(chart, "keywords"),
        maintainers,
        chart.get("annotations") == null ? null : chart.textsByKey("annotations"),
        dependencies);
  }

  private static @Nullable List<Dependency> dependencies(Fields chart) {
    if (chart.get("dependencies") == null) {
      return null;
    }
    var dependencies = new ArrayList<Dependency>();
    var names = new HashSet<String>();
    for (Object item : chart.list("dependencies")) {
      Fields one = entry(item, "dependencies");
      var dependency =
          new Dependency(
              tidy(one, "name"),
              tidy(one, "version"),
              tidy(one, "repository"),
              tidy(one, "condition"),
              tidyEach(one, "tags"),
              one.flag("enabled"),
              imports(one),
              one.text("alias"));
      require(
          ALIAS.matcher(dependency.alias()).matches(),
          "the alias \"" + dependency.alias() + "\" may hold only letters, digits, _ and -");
      require(
          names.add(dependency.nameInUse()),
          "two dependencies have the name or alias \"" + dependency.nameInUse() + "\"");
      dependencies.add(dependency);
    }
    return dependencies;
  }

  private static List<Import> imports(Fields dependency) {
    var imports = new ArrayList<Import>();
    for (Object item : dependency.list("import-values")) {
      if (item instanceof String exported) {
        imports.add(new Import("exports." + exported, "."));
      } else if (item instanceof Map) {
        Fields paths = Fields.of(item, "import-values");
        imports.add(new Import(paths.text("child"), paths.text("parent")));
      }
    }
    return imports;
  }

  private static Metadata checked(Metadata chart) {
    String name = chart.name();
    require(!name.isEmpty(), "the chart has no name");
    require(
        !name.contains("/") && !name.equals(".") && !name.equals(".."),
        "the name \"" + name + "\" is a path");
    require(!chart.version().isEmpty(), "the chart has no version");
    Version.parse(chart.version());
    require(
        List.of("", "application", "library").contains(chart.type()),
        "the type must be application or library, but is \"" + chart.type() + "\"");
    return chart;
  }

  private static Fields entry(@Nullable Object item, String list) {
    require(item != null, list + " has an empty entry");
    return Fields.of(item, "each of " + list);
  }

  private static String tidy(Fields fields, String name) {
    return printable(fields.text(name));
  }

  private static List<String> tidyEach(Fields fields, String name) {
    List<String> texts = fields.texts(name);
    texts.replaceAll(MetadataReader::printable);
    return texts;
  }

  /** Turns any white space into spaces, and drops what cannot be printed. */
  private static String printable(String text) {
    var out = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      switch (Text.isSpace(c) ? Character.SPACE_SEPARATOR : Character.getType(c)) {
        case Character.SPACE_SEPARATOR -> out.append(' ');
        case Character.CONTROL, Character.FORMAT, Character.PRIVATE_USE -> {}
        default -> out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
