package dev.platen.template.internal.format;

import dev.platen.template.internal.scalar.Complex;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.SizedInt;
import dev.platen.template.internal.time.NamedInt;
import dev.platen.template.internal.time.TimeValues;
import dev.platen.template.internal.value.Bounds;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.Meter;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.internal.value.Shape;
import dev.platen.template.internal.value.TypeNames;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Kind;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Prints any value under any verb, as Go's {@code fmt} does. */
public final class Printer {
  private final Members members;
  private final Bounds bounds;
  private final Meter meter;

  public Printer(Members members, Bounds bounds, Meter meter) {
    this.members = members;
    this.bounds = bounds;
    this.meter = meter;
  }

  /** Returns what {@code %v} prints. */
  public String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    var out = new StringBuilder();
    print(value, Spec.PLAIN, out);
    return out.toString();
  }

  void checkSize(int characters) {
    meter.poll();
    bounds.checkText(characters);
  }

  void print(@Nullable Object value, Spec spec, StringBuilder out) {
    if (spec.verb() == 'T' && Kind.of(value) == Kind.NIL) {
      spec.pad("<nil>", out);
    } else if (spec.verb() == 'T') {
      StringVerbs.write(TypeNames.of(value), spec.withVerb('s'), out);
    } else if (spec.verb() == 'p' || spec.verb() == 'w') {
      badVerb(value, spec, out);
    } else {
      walk(value, spec, out);
    }
  }

  void printWithType(@Nullable Object value, Spec spec, StringBuilder out) {
    if (Optionals.unwrap(value) == null) {
      out.append("<nil>");
    } else {
      walk(value, spec, out.append(TypeNames.of(value)).append('='));
    }
  }

  // A loop, since recursion would use up a default stack before the limit on depth.
  private void walk(@Nullable Object value, Spec spec, StringBuilder out) {
    Composite open = start(value, spec, 1, out);
    if (open == null) {
      return;
    }
    var unfinished = new ArrayList<Composite>();
    while (open != null) {
      if (open.hasNext()) {
        Composite inner = start(open.next(out), spec, unfinished.size() + 2, out);
        if (inner != null) {
          unfinished.add(open);
          open = inner;
        }
      } else {
        open.close(out);
        open = unfinished.isEmpty() ? null : unfinished.remove(unfinished.size() - 1);
      }
      checkSize(out.length());
    }
  }

  /** Prints a value that has no items. Of any other it prints the opening, and returns the rest. */
  private @Nullable Composite start(
      @Nullable Object given, Spec spec, int depth, StringBuilder out) {
    Object value = members.see(given);
    if (value == null && depth > 1) {
      out.append(spec.has(Spec.SOURCE) ? "interface {}(nil)" : "<nil>");
    } else if (value != null && printsItems(value, spec)) {
      bounds.checkDepth(depth);
      return Composite.open(value, members, meter, spec, out);
    } else if (!write(value, spec, out)) {
      badVerb(value, spec, out);
    }
    return null;
  }

  private boolean printsItems(Object value, Spec spec) {
    Kind kind = Kind.of(value);
    if (kind == Kind.LIST) {
      return !(value instanceof byte[] && spec.isOneOf("sqxX"));
    } else if (kind != Kind.OBJECT || value instanceof Complex || value instanceof Duration) {
      return kind == Kind.MAP;
    }
    Shape shape = members.shapeOf(value);
    return !shape.printsItself()
        || (shape.hasFields() && (spec.has(Spec.SOURCE) || !spec.isOneOf("vsqxX")));
  }

  private void badVerb(@Nullable Object value, Spec spec, StringBuilder out) {
    printWithType(
        value, spec.withVerb('v'), out.append("%!").appendCodePoint(spec.verb()).append('('));
    out.append(')');
  }

  /** Returns false, having written nothing, where the verb does not suit the value. */
  private boolean write(@Nullable Object value, Spec spec, StringBuilder out) {
    Object plain = Scalars.plain(value);
    if (value == null || plain == null) {
      return word("<nil>", "v", spec, out);
    } else if (plain instanceof String text) {
      return StringVerbs.write(text, spec, out);
    } else if (plain instanceof Boolean) {
      return word(plain.toString(), "vt", spec, out);
    } else if (value instanceof NamedInt && StringVerbs.write(value.toString(), spec, out)) {
      return true;
    } else if (plain instanceof Long || plain instanceof BigInteger) {
      boolean hex = value instanceof SizedInt sized && sized.isByte() && spec.has(Spec.SOURCE);
      return IntegerVerbs.write(
          (Number) plain, hex ? spec.with(Spec.SHARP).withVerb('x') : spec, out);
    } else if (plain instanceof Number number) {
      return FloatVerbs.write(number, spec, out);
    } else if (plain instanceof Complex complex) {
      return FloatVerbs.write(complex, spec, out);
    } else if (plain instanceof Duration duration && !spec.isOneOf("vsqxX")) {
      return IntegerVerbs.write(duration.toNanos(), spec, out);
    } else if (plain instanceof Duration || TimeValues.isTime(plain)) {
      return StringVerbs.write(TimeValues.text(plain), spec, out);
    } else if (plain instanceof byte[] bytes) {
      return StringVerbs.write(ByteStrings.decode(bytes), spec, out);
    }
    return StringVerbs.write(plain.toString(), spec, out);
  }

  private static boolean word(String text, String verbs, Spec spec, StringBuilder out) {
    if (spec.isOneOf(verbs)) {
      spec.pad(text, out);
    }
    return spec.isOneOf(verbs);
  }
}
