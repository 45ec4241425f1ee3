package dev.platen.render.internal.terminal;

import dev.platen.layout.ColorDepth;
import java.util.Map;

/** What the environment's variables say about a terminal. */
public record Environment(Map<String, String> variables) {
  /** Returns the width by {@code COLUMNS}, else by the screen, else zero. */
  public int columns(Screen screen) {
    return count("COLUMNS", screen.columns());
  }

  /** Returns the height by {@code LINES}, else by the screen, else zero. */
  public int rows(Screen screen) {
    return count("LINES", screen.rows());
  }

  /** Tells whether the terminal obeys escape sequences at all. */
  public boolean obeysEscapes() {
    String term = value("TERM");
    return term.isEmpty()
        ? !value("COLORTERM").isEmpty() || isWindowsTerminal()
        : !term.equals("dumb");
  }

  /** Returns the depth of a terminal, or of a pipe, which has colour only if it is forced. */
  public ColorDepth colorDepth(boolean terminal) {
    if (!value("NO_COLOR").isEmpty()) {
      return ColorDepth.NONE;
    }
    return switch (value("FORCE_COLOR")) {
      case "" -> wantsColor(terminal) ? advertisedDepth() : ColorDepth.NONE;
      case "0", "false" -> ColorDepth.NONE;
      case "2" -> ColorDepth.ANSI_256;
      case "3" -> ColorDepth.TRUE_COLOR;
      default -> advertisedDepth();
    };
  }

  private boolean wantsColor(boolean terminal) {
    String forced = value("CLICOLOR_FORCE");
    return (!forced.isEmpty() && !forced.equals("0"))
        || (terminal && obeysEscapes() && !value("CLICOLOR").equals("0"));
  }

  private ColorDepth advertisedDepth() {
    String colorTerm = value("COLORTERM");
    String term = value("TERM");
    if (colorTerm.equals("truecolor")
        || colorTerm.equals("24bit")
        || term.endsWith("-direct")
        || isWindowsTerminal()) {
      return ColorDepth.TRUE_COLOR;
    }
    return term.contains("256color") ? ColorDepth.ANSI_256 : ColorDepth.ANSI_16;
  }

  private boolean isWindowsTerminal() {
    return !value("WT_SESSION").isEmpty();
  }

  private int count(String name, int otherwise) {
    int count = value(name).isEmpty() ? 0 : Screen.count(value(name));
    return count > 0 ? count : otherwise;
  }

  private String value(String name) {
    return variables.getOrDefault(name, "");
  }
}
