package dev.platen.layout.internal.object;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads protobuf messages through their descriptors. Fields get the names that JSON gives them. */
final class Protobufs {
  private static final String WELL_KNOWN = "google.protobuf.";

  private Protobufs() {}

  static @Nullable Object message(Object message) {
    Object descriptor = Calls.require(message, "getDescriptorForType");
    Fields fields = new Fields();
    for (Object field : (List<?>) Calls.require(descriptor, "getFields")) {
      fields.put((String) Calls.require(field, "getJsonName"), field(message, field));
    }
    String name = (String) Calls.require(descriptor, "getFullName");
    return name.startsWith(WELL_KNOWN)
        ? wellKnown(name.substring(WELL_KNOWN.length()), fields)
        : fields;
  }

  private static @Nullable Object field(Object message, Object field) {
    if (Calls.isTrue(field, "isRepeated")) {
      List<@Nullable Object> items = new ArrayList<>();
      for (Object item : (List<?>) Calls.require(message, "getField", field)) {
        items.add(single(field, item));
      }
      return Calls.isTrue(field, "isMapField") ? map(items) : items;
    }
    boolean unset = Calls.isTrue(field, "hasPresence") && !Calls.isTrue(message, "hasField", field);
    return unset ? null : single(field, Calls.require(message, "getField", field));
  }

  private static @Nullable Object single(Object field, Object value) {
    return switch (Calls.require(field, "getType").toString()) {
      case "ENUM" -> Calls.call(value, "getName");
      case "UINT32", "FIXED32", "UINT64", "FIXED64" -> Unsigned.of((Number) value);
      default -> Plain.lazy(value);
    };
  }

  /** A map field is a list of messages, each with a key and a value. */
  private static Map<Object, @Nullable Object> map(List<@Nullable Object> entries) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object entry : entries) {
      Fields pair = (Fields) requireNonNull(entry);
      map.put(requireNonNullElse(pair.get("key"), ""), pair.get("value"));
    }
    return map;
  }

  private static @Nullable Object wellKnown(String name, Fields fields) {
    return switch (name) {
      case "Timestamp" -> Instant.ofEpochSecond(whole(fields, "seconds"), whole(fields, "nanos"));
      case "Duration" -> Duration.ofSeconds(whole(fields, "seconds"), whole(fields, "nanos"));
      case "Struct" -> fields.get("fields");
      case "ListValue" -> fields.get("values");
      case "Value" -> {
        fields.remove("nullValue");
        yield fields.values().stream().filter(Objects::nonNull).findFirst().orElse(null);
      }
      default -> name.endsWith("Value") && fields.size() == 1 ? fields.get("value") : fields;
    };
  }

  private static long whole(Fields fields, String name) {
    return ((Number) requireNonNull(fields.get(name))).longValue();
  }
}
