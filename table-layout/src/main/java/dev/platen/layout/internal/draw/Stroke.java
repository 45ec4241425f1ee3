package dev.platen.layout.internal.draw;

/** The parts of a rule, or with an empty line, the bars of a row. */
public record Stroke(String left, String line, String crossing, String right) {
  /** Returns the part at the left side of a column; {@code columns} itself is the right end. */
  public String at(int boundary, int columns) {
    return boundary == 0 ? left : boundary == columns ? right : crossing;
  }

  public Stroke open() {
    return new Stroke("", line, crossing, "");
  }

  public Stroke tight() {
    String stripped = crossing.strip();
    boolean line = stripped.length() > 1 && stripped.replace(this.line, "").isEmpty();
    return new Stroke(
        left.strip(),
        this.line,
        line ? this.line : stripped.isEmpty() ? " " : stripped,
        right.strip());
  }

  @Override
  public String toString() {
    return "['" + String.join("', '", left, line, crossing, right) + "']";
  }
}
