package dev.platen.render.input;

import java.util.Objects;

/** A place where a reader went on, though the text may have meant something else. */
public final class InputNote {
  /** What the note is about, so that a tool can name its own flag for it. */
  public enum Kind {
    /** The row that was taken as the header looks like data. */
    HEADER,
    /** Lines that could be rows were taken as the title. */
    TITLE,
    /** A row has more cells than the header. Only the first such row gets a note. */
    LONG_ROW,
    /** A line is no part of the table: it was left out, or it seems to head another table. */
    STRAY_LINE,
    /** A key comes again, and its last value was kept. */
    REPEATED_KEY,
    /** A YAML tag was dropped, and its value kept. */
    TAG
  }

  private final Kind kind;
  private final long line;
  private final String reason;

  private InputNote(Kind kind, long line, String reason) {
    this.kind = kind;
    this.line = line;
    this.reason = reason;
  }

  /** Returns the note for a line, counted from 1. */
  public static InputNote of(Kind kind, long line, String reason) {
    return new InputNote(
        Objects.requireNonNull(kind, "kind"), line, Objects.requireNonNull(reason, "reason"));
  }

  /** Returns what the note is about. */
  public Kind kind() {
    return kind;
  }

  /** Returns its line, counted from 1. */
  public long line() {
    return line;
  }

  /** Returns the note in words, without the line. */
  public String reason() {
    return reason;
  }

  /** Returns the line and the reason. */
  @Override
  public String toString() {
    return "line " + line + ": " + reason;
  }
}
