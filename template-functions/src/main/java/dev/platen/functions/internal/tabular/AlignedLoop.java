package dev.platen.functions.internal.tabular;

import dev.platen.layout.TabWriter;
import dev.platen.template.spi.LoopAction;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;

/** The block action that gives each turn a line, and aligns the lines' tab-separated cells. */
public final class AlignedLoop implements LoopAction {
  public static final LoopAction ACTION = new AlignedLoop("", List.of());

  private static final String HEADER = "header=";

  private final String header;
  private final List<String> options;

  private AlignedLoop(String header, List<String> options) {
    this.header = header;
    this.options = options;
  }

  @Override
  public LoopAction withOption(String option) {
    if (option.startsWith(HEADER)) {
      return new AlignedLoop(asLine(option.substring(HEADER.length())), options);
    }
    // Applying it now reports a mistake when the template is parsed.
    TabStops.apply(option, TabWriter.builder(), HEADER + "TEXT, ");
    // Only the last setting of each name counts.
    String name = option.substring(0, option.indexOf('=') + 1);
    List<String> more = new ArrayList<>(options);
    more.removeIf(old -> name.isEmpty() ? old.equals(option) : old.startsWith(name));
    more.add(option);
    return new AlignedLoop(header, more);
  }

  @Override
  public String join(Values values, List<String> turns) {
    StringBuilder lines = new StringBuilder(header);
    for (String turn : turns) {
      lines.append(asLine(turn));
    }
    return TabStops.align(values, TabStops.settings(options), lines);
  }

  private static String asLine(String text) {
    return text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
  }
}
