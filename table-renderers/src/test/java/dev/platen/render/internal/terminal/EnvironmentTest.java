package dev.platen.render.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.layout.ColorDepth;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
  @ParameterizedTest
  @CsvSource({
    "TERM=xterm, ANSI_16, NONE",
    "TERM=tmux-256color, ANSI_256, NONE",
    "TERM=xterm COLORTERM=truecolor, TRUE_COLOR, NONE",
    "TERM=xterm-direct, TRUE_COLOR, NONE",
    "WT_SESSION=1, TRUE_COLOR, NONE",
    "TERM=dumb COLORTERM=truecolor, NONE, NONE",
    "TERM=, NONE, NONE",
    "TERM=xterm NO_COLOR=1, NONE, NONE",
    "TERM=xterm NO_COLOR=, ANSI_16, NONE",
    "NO_COLOR=1 FORCE_COLOR=3, NONE, NONE",
    "TERM=dumb FORCE_COLOR=1, ANSI_16, ANSI_16",
    "TERM=xterm-256color FORCE_COLOR=true, ANSI_256, ANSI_256",
    "FORCE_COLOR=2, ANSI_256, ANSI_256",
    "FORCE_COLOR=3, TRUE_COLOR, TRUE_COLOR",
    "TERM=xterm FORCE_COLOR=0, NONE, NONE",
    "TERM=xterm CLICOLOR=0, NONE, NONE",
    "TERM=xterm CLICOLOR=1, ANSI_16, NONE",
    "TERM=xterm-256color CLICOLOR=0 CLICOLOR_FORCE=1, ANSI_256, ANSI_256",
    "TERM=xterm CLICOLOR_FORCE=0, ANSI_16, NONE",
    "NO_COLOR=1 CLICOLOR_FORCE=1, NONE, NONE",
    "FORCE_COLOR=0 CLICOLOR_FORCE=1, NONE, NONE",
    "FORCE_COLOR=1 CLICOLOR=0, ANSI_16, ANSI_16"
  })
  void findsTheColorDepth(String variables, ColorDepth onTerminal, ColorDepth inPipe) {
    assertEquals(onTerminal, environment(variables).colorDepth(true));
    assertEquals(inPipe, environment(variables).colorDepth(false));
  }

  @ParameterizedTest
  @CsvSource({
    "COLUMNS=50, 24 120, 50",
    "COLUMNS=, 24 120, 120",
    "COLUMNS=0, 24 120, 120",
    "COLUMNS=-3, 24 120, 120",
    "COLUMNS=wide, 24 120, 120",
    "COLUMNS=, 'sh: warning: cannot change locale\n24 120', 120",
    "COLUMNS=, 0 0, 0",
    "COLUMNS=, garbled, 0"
  })
  void columnsWinOverTheScreen(String variables, String sttyReport, int want) {
    assertEquals(want, environment(variables).columns(Screen.parse(sttyReport + "\n")));
  }

  private static Environment environment(String assignments) {
    Map<String, String> variables = new HashMap<>();
    for (String assignment : assignments.split(" ", -1)) {
      String[] parts = assignment.split("=", 2);
      variables.put(parts[0], parts[1]);
    }
    return new Environment(variables);
  }
}
