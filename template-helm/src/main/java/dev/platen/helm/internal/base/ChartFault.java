package dev.platen.helm.internal.base;

import org.jspecify.annotations.Nullable;

/** A failure on its way to becoming a {@code ChartException}. */
public final class ChartFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The constants of {@code ChartException.Kind}, which describes them. */
  public enum Kind {
    CHART,
    UNSAFE,
    VALUES,
    REFUSED,
    TEMPLATE,
    MANIFEST
  }

  private final Kind kind;
  private final String reason;

  private ChartFault(Kind kind, String message, String reason, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
    this.reason = reason;
  }

  /** Takes the file or the flag at fault, and what is wrong with it. */
  public static ChartFault of(Kind kind, String place, String reason) {
    return new ChartFault(kind, place + ": " + reason, reason, null);
  }

  public static ChartFault causedBy(Throwable cause, Kind kind, String message, String reason) {
    return new ChartFault(kind, message, reason, cause);
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }
}
