package dev.platen.template.internal.source;

import dev.platen.template.spi.Hint;
import dev.platen.template.spi.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template's error on its way out, gathering its callers. */
@SuppressWarnings("serial") // It never leaves the module.
public final class Fault extends Unwind {
  private final Place place;
  private final String reason;
  private final List<Place> callers = new ArrayList<>();
  private @Nullable String hint;
  private @Nullable Mistake mistake;

  public Fault(Place place, String reason) {
    this(place, reason, null);
  }

  private Fault(Place place, String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.place = place;
    this.reason = reason;
  }

  /** Gives an exception from outside the template a place, unless it is already on its way out. */
  public static Unwind wrap(Place place, String context, Exception thrown) {
    if (thrown instanceof Unwind unwind) {
      return unwind;
    }
    if (thrown instanceof java.lang.reflect.UndeclaredThrowableException
        && thrown.getCause() instanceof Exception checked) {
      return wrap(place, context, checked);
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new Fault(place, context + describe(thrown), thrown);
  }

  // The exception's class is left out where it would add nothing to the message.
  private static String describe(Exception thrown) {
    String type = thrown.getClass().getSimpleName();
    String message = thrown.getMessage();
    if (message == null) {
      return type;
    }
    boolean complaint =
        thrown instanceof IllegalArgumentException
            || thrown instanceof IllegalStateException
            || thrown instanceof ArithmeticException
            || thrown.getClass() == RuntimeException.class
            || thrown.getClass().getName().startsWith("dev.platen.");
    return complaint ? message : type + ": " + message;
  }

  public Fault withHint(@Nullable String advice) {
    hint = advice;
    return this;
  }

  /** Lets extensions give the hint. */
  public Fault being(Mistake.Type type, String subject) {
    mistake = new Sighting(type, subject, place);
    return this;
  }

  public Fault calledFrom(Place caller) {
    callers.add(caller);
    return this;
  }

  public Place place() {
    return place;
  }

  public String reason() {
    return reason;
  }

  public List<Place> callers() {
    return callers;
  }

  public @Nullable String hint(List<Hint> advisers) {
    for (Hint adviser : advisers) {
      String advice = mistake == null ? null : adviser.about(mistake);
      if (advice != null) {
        return advice;
      }
    }
    return mistake == null ? hint : ForeignSyntax.advice(mistake, hint);
  }

  private record Sighting(Mistake.Type type, String subject, Place place) implements Mistake {
    @Override
    public String before() {
      return place.source().text().substring(0, place.offset());
    }

    @Override
    public String after() {
      return place.source().text().substring(place.offset());
    }
  }
}
