package dev.platen.cli;

import dev.platen.cli.io.Notes;
import dev.platen.cli.options.Arguments;
import dev.platen.cli.options.Option;
import dev.platen.render.Renderers;
import java.io.File;
import java.util.Set;

/** Notes options that are valid, but look as if another one was meant. */
final class Mixups {
  private static final Set<String> OTHER_FORMATS = Set.of("yaml", "table", "wide");

  private Mixups() {}

  static void note(Arguments arguments, Notes notes) {
    String template = arguments.get(Option.TEMPLATE);
    if (template != null && !arguments.holdsAction(template) && isFileName(template)) {
      notes.add("-t takes a template's text; to run the file, use --template-file " + template);
    }
    String output = arguments.get(Option.OUTPUT);
    if (output != null && isFormat(output)) {
      notes.add(
          "-o writes to a file named \"" + output + "\"; to choose a format, use -f " + output);
    }
  }

  private static boolean isFileName(String text) {
    return new File(text).isFile() || text.matches("\\S+\\.(tmpl|tpl|gotmpl)");
  }

  private static boolean isFormat(String name) {
    return OTHER_FORMATS.contains(name)
        || name.matches("(custom-columns|go-template|jsonpath)(-file)?=.*")
        || (name.matches("\\w+") && Renderers.find(name).isPresent());
  }
}
