package dev.platen.picocli;

import dev.platen.functions.Listing;
import dev.platen.functions.OutputFormat;
import dev.platen.render.Renderers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The help on formats. It is worked out only when it is asked for. */
final class FormatHelp {
  private static final String SECTION = "platenFormats";

  private FormatHelp() {}

  /** Adds a section below the options, and leaves the command's own footer as it is. */
  static void addTo(CommandSpec command, @Nullable Listing<?> listing) {
    UsageMessageSpec usage = command.usageMessage();
    List<String> keys = new ArrayList<>(usage.sectionKeys());
    if (!keys.contains(SECTION)) {
      keys.add(keys.indexOf(UsageMessageSpec.SECTION_KEY_OPTION_LIST) + 1, SECTION);
      usage.sectionKeys(keys);
    }
    Class<?> type = listing == null ? Object.class : listing.type();
    usage
        .sectionMap()
        .put(
            SECTION,
            help -> ("\n" + OutputFormat.help(type)).replace("\n", System.lineSeparator()));
  }

  /** Returns the specs that a shell can complete, with the formats of plugins. */
  static Iterator<String> formatNames() {
    Set<String> names = new LinkedHashSet<>(List.of("table", "wide", "yaml"));
    names.addAll(Renderers.names());
    names.addAll(
        List.of(
            "custom-columns=",
            "custom-columns-file=",
            "jsonpath=",
            "jsonpath-file=",
            "go-template=",
            "go-template-file="));
    return names.iterator();
  }

  /** Returns text that picocli prints as it is in a description. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }
}
