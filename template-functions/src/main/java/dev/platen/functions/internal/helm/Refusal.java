package dev.platen.functions.internal.helm;

/** A template has refused its data on purpose, with {@code fail} or {@code required}. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }
}
