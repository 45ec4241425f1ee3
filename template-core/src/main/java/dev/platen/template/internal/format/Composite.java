package dev.platen.template.internal.format;

import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.value.Maps;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.Meter;
import dev.platen.template.internal.value.Sequences;
import dev.platen.template.internal.value.Shape;
import dev.platen.template.internal.value.TypeNames;
import dev.platen.template.spi.Kind;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map, list or struct that is being printed: its brackets, and what goes before each item. */
abstract class Composite {
  private final String separator;
  private final char closer;
  private boolean started;

  private Composite(Spec spec, char closer) {
    this.separator = spec.has(Spec.SOURCE) ? ", " : " ";
    this.closer = spec.has(Spec.SOURCE) ? '}' : closer;
  }

  /** Writes a value's opening. */
  static Composite open(Object value, Members members, Meter meter, Spec spec, StringBuilder out) {
    boolean source = spec.has(Spec.SOURCE);
    if (source) {
      out.append(TypeNames.of(value)).append('{');
    }
    if (value instanceof Map<?, ?> map) {
      out.append(source ? "" : "map[");
      return new Entries(Maps.sortedEntries(map, meter), spec);
    } else if (Kind.of(value) == Kind.LIST) {
      out.append(source ? "" : "[");
      return new Elements(value, spec);
    }
    out.append(source ? "" : "{");
    return new Fields(value, members.shapeOf(value), spec);
  }

  abstract boolean hasNext();

  /** Writes what goes before the next item, and returns that item. */
  abstract @Nullable Object next(StringBuilder out);

  final void close(StringBuilder out) {
    out.append(closer);
  }

  final void separate(StringBuilder out) {
    if (started) {
      out.append(separator);
    }
    started = true;
  }

  /** Its items are keys and values in turn. */
  private static final class Entries extends Composite {
    private final List<Map.Entry<?, ?>> entries;
    private int given;

    Entries(List<Map.Entry<?, ?>> entries, Spec spec) {
      super(spec, ']');
      this.entries = entries;
    }

    @Override
    boolean hasNext() {
      return given / 2 < entries.size();
    }

    @Override
    @Nullable Object next(StringBuilder out) {
      Map.Entry<?, ?> entry = entries.get(given / 2);
      if (given++ % 2 == 0) {
        separate(out);
        return entry.getKey();
      }
      out.append(':');
      return entry.getValue();
    }
  }

  private static final class Elements extends Composite {
    private final Iterator<?> elements;

    Elements(Object sequence, Spec spec) {
      super(spec, ']');
      this.elements = Sequences.iterator(sequence);
    }

    @Override
    boolean hasNext() {
      return elements.hasNext();
    }

    @Override
    @Nullable Object next(StringBuilder out) {
      separate(out);
      return elements.next();
    }
  }

  private static final class Fields extends Composite {
    private final Object owner;
    private final Shape shape;
    private final Iterator<String> names;
    private final boolean named;

    Fields(Object owner, Shape shape, Spec spec) {
      super(spec, '}');
      this.owner = owner;
      this.shape = shape;
      this.names = shape.properties(owner).iterator();
      this.named = spec.has(Spec.NAMED | Spec.SOURCE) || shape.isKeyed();
    }

    @Override
    boolean hasNext() {
      return names.hasNext();
    }

    @Override
    @Nullable Object next(StringBuilder out) {
      String name = names.next();
      Object field = Objects.requireNonNull(shape.member(name)).read(owner);
      separate(out);
      if (named) {
        out.append(name).append(':');
      }
      return field == Special.ABSENT ? null : field;
    }
  }
}
