package dev.platen.render.internal.terminal;

/** The size that a terminal reports. Zero stands for unknown. */
public record Screen(int columns, int rows) {
  static final Screen UNKNOWN = new Screen(0, 0);

  /**
   * Reads the output of {@code stty size}: rows, then columns. A shell's warnings may come first.
   */
  static Screen parse(String output) {
    String lines = output.strip();
    String report = lines.substring(lines.lastIndexOf('\n') + 1);
    int space = report.indexOf(' ');
    return space < 0
        ? UNKNOWN
        : new Screen(count(report.substring(space + 1)), count(report.substring(0, space)));
  }

  static int count(String digits) {
    try {
      return Math.max(0, Integer.parseInt(digits.strip()));
    } catch (NumberFormatException notANumber) {
      return 0;
    }
  }
}
