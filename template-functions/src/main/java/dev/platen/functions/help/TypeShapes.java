package dev.platen.functions.help;

import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Fields;
import dev.platen.layout.internal.object.ForeignType;
import dev.platen.layout.internal.object.Property;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the shapes of Java types, for one description. */
final class TypeShapes {
  private static final List<Class<?>> SEQUENCES =
      List.of(Iterable.class, Iterator.class, BaseStream.class);
  private static final Set<Class<?>> INTEGERS =
      Set.of(
          byte.class,
          short.class,
          int.class,
          long.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          AtomicInteger.class,
          AtomicLong.class,
          OptionalInt.class,
          OptionalLong.class);
  private static final Set<Class<?>> TIMES =
      Set.of(
          Instant.class,
          ZonedDateTime.class,
          OffsetDateTime.class,
          LocalDateTime.class,
          LocalDate.class,
          LocalTime.class);

  private final Map<TypeToken<?>, Shape> described = new HashMap<>();

  /** The classes being described. One may contain itself with ever new type arguments. */
  private final Map<Class<?>, Shape> open = new HashMap<>();

  private TypeShapes() {}

  static Shape of(Type type) {
    return new TypeShapes().of(TypeToken.of(type));
  }

  /** Returns a property's shape, given the struct that is describing its owner. */
  static Shape of(Property property, Class<?> owner, Shape struct) {
    TypeShapes shapes = new TypeShapes();
    shapes.open.put(owner, struct);
    return shapes.of(TypeToken.of(owner).resolveType(property.type()));
  }

  static String doc(Property property) {
    Doc doc = property.annotation(Doc.class);
    return doc == null ? "" : doc.value();
  }

  private Shape of(TypeToken<?> given) {
    TypeToken<?> type = bounded(given);
    Class<?> raw = type.getRawType();
    Shape scalar = scalar(raw);
    if (scalar != null) {
      return scalar;
    } else if (raw.isArray()) {
      return Shape.listOf(of(requireNonNull(type.getComponentType())));
    } else if (raw.equals(Optional.class)) {
      return of(argument(type, Optional.class, 0));
    }
    Shape known = described.getOrDefault(type, open.get(raw));
    if (known != null) {
      return known.reference(raw.getSimpleName());
    }
    ForeignType foreign = ClassShape.of(raw).foreign();
    if (foreign != null) {
      return foreign(type, foreign);
    }
    for (Class<?> sequence : SEQUENCES) {
      if (sequence.isAssignableFrom(raw)) {
        return Shape.listOf(inside(type, sequence, 0));
      }
    }
    return Map.class.isAssignableFrom(raw)
        ? Shape.mapOf(inside(type, Map.class, 0), inside(type, Map.class, 1))
        : struct(type);
  }

  private Shape foreign(TypeToken<?> type, ForeignType foreign) {
    Class<?> base = foreign.baseOf(type.getRawType());
    return switch (foreign) {
      case GUAVA_OPTIONAL -> of(argument(type, base, 0));
      case GUAVA_MULTIMAP ->
          Shape.mapOf(inside(type, base, 0), Shape.listOf(inside(type, base, 1)));
      case GUAVA_TABLE ->
          Shape.mapOf(
              inside(type, base, 0), Shape.mapOf(inside(type, base, 1), inside(type, base, 2)));
      case KOTLIN_SEQUENCE -> Shape.listOf(inside(type, base, 0));
      case KOTLIN_VALUE -> of(TypeToken.of(ForeignTypes.insideValueClass(base)));
      case PROTOBUF -> message(type);
      case PROTOBUF_BYTES, SQL_BLOB -> Shape.listOf(Shape.INT);
      case SQL_CLOB, SQL_XML, POSTGRES_OBJECT, GUAVA_RANGE -> Shape.STRING;
      case RESULT_SET, SQL_ARRAY, SQL_STRUCT -> Shape.listOf(Shape.UNKNOWN);
      case JACKSON_2, JACKSON_3, GSON -> Shape.UNKNOWN;
    };
  }

  /** Protobuf's own messages for a time or a wrapped number stand for that value. */
  private Shape message(TypeToken<?> type) {
    Object empty = ForeignTypes.emptyMessage(type.getRawType());
    if (!(empty instanceof Fields fields)) {
      return empty == null ? Shape.UNKNOWN : of(TypeToken.of(empty.getClass()));
    }
    Shape struct = begin(type);
    for (String name : fields.keySet()) {
      struct.add(name, member(TypeToken.of(ForeignTypes.ofField(type.getRawType(), name)), ""));
    }
    open.remove(type.getRawType());
    return struct;
  }

  /** A class that extends a collection can name itself as the element. */
  private Shape inside(TypeToken<?> container, Class<?> ancestor, int index) {
    TypeToken<?> element = argument(container, ancestor, index);
    if (container.getType() instanceof ParameterizedType generic
        && Stream.of(generic.getActualTypeArguments())
            .map(TypeToken::of)
            .map(TypeShapes::bounded)
            .anyMatch(element::equals)) {
      return of(element);
    }
    Class<?> raw = container.getRawType();
    open.put(raw, Shape.named(raw.getSimpleName()));
    Shape shape = of(element);
    open.remove(raw);
    return shape;
  }

  private Shape struct(TypeToken<?> type) {
    ClassShape shape = ClassShape.of(type.getRawType());
    if (shape.properties().isEmpty()) {
      return Shape.named(type.getRawType().getSimpleName());
    }
    Shape struct = begin(type);
    for (Property property : shape.shown(Set.of())) {
      struct.add(property.name(), member(type.resolveType(property.type()), doc(property)));
    }
    open.remove(type.getRawType());
    return struct;
  }

  private Shape begin(TypeToken<?> type) {
    Shape struct = Shape.struct();
    described.put(type, struct);
    open.put(type.getRawType(), struct);
    return struct;
  }

  /** An enum without a doc of its own lists its constants. */
  private Shape.Member member(TypeToken<?> type, String doc) {
    if (!doc.isEmpty() || !type.getRawType().isEnum()) {
      return new Shape.Member(of(type), doc);
    }
    return new Shape.Member(
        of(type),
        Stream.of(type.getRawType().getEnumConstants())
            .map(constant -> ((Enum<?>) constant).name())
            .collect(Collectors.joining(", ")));
  }

  /** Returns what a type gives one of a supertype's type parameters. */
  private static TypeToken<?> argument(TypeToken<?> type, Class<?> ancestor, int index) {
    return bounded(type.resolveType(ancestor.getTypeParameters()[index]));
  }

  /**
   * Returns the bound of a wildcard or of a type variable. A bound that is generic tells nothing.
   */
  private static TypeToken<?> bounded(TypeToken<?> type) {
    if (type.getType() instanceof WildcardType wildcard) {
      return bounded(TypeToken.of(wildcard.getUpperBounds()[0]));
    } else if (type.getType() instanceof TypeVariable<?> variable) {
      return variable.getBounds()[0] instanceof Class<?> limit
          ? TypeToken.of(limit)
          : TypeToken.of(Object.class);
    }
    return type;
  }

  private static @Nullable Shape scalar(Class<?> raw) {
    if (raw.equals(Object.class)) {
      return Shape.UNKNOWN;
    } else if (raw.equals(boolean.class) || raw.equals(Boolean.class)) {
      return Shape.BOOL;
    } else if (raw.equals(char.class)
        || raw.equals(Character.class)
        || CharSequence.class.isAssignableFrom(raw)
        || Enum.class.isAssignableFrom(raw)) {
      return Shape.STRING;
    } else if (INTEGERS.contains(raw)) {
      return Shape.INT;
    } else if (raw.isPrimitive()
        || Number.class.isAssignableFrom(raw)
        || raw.equals(OptionalDouble.class)) {
      return Shape.FLOAT;
    } else if (TIMES.contains(raw) || Date.class.isAssignableFrom(raw)) {
      return Shape.TIME;
    } else if (raw.equals(Duration.class)) {
      return Shape.named("time.Duration");
    }
    return Path.class.isAssignableFrom(raw) ? Shape.named("Path") : null;
  }
}
