package dev.platen.layout.internal.object;

import org.jspecify.annotations.Nullable;

/** Reads each {@link ForeignType}. It is loaded when the first such value is met. */
final class ForeignValues {
  private ForeignValues() {}

  static @Nullable Object convert(ForeignType type, Object value) {
    return switch (type) {
      case JACKSON_2 -> JsonTrees.jackson(value, "fields", "textValue");
      case JACKSON_3 -> JsonTrees.jackson(value, "properties", "stringValue");
      case GSON -> JsonTrees.gson(value);
      case PROTOBUF -> Protobufs.message(value);
      case PROTOBUF_BYTES -> Calls.call(value, "toByteArray");
      case GUAVA_MULTIMAP -> Calls.call(value, "asMap");
      case GUAVA_TABLE -> Calls.call(value, "rowMap");
      case GUAVA_OPTIONAL -> Calls.call(value, "orNull");
      case GUAVA_RANGE -> value.toString();
      case KOTLIN_SEQUENCE -> KotlinValues.sequence(value);
      case KOTLIN_VALUE -> KotlinValues.unbox(value);
      case RESULT_SET -> ResultRows.all(value);
      case SQL_ARRAY, SQL_BLOB, SQL_CLOB, SQL_STRUCT, SQL_XML -> SqlValues.of(value);
      case POSTGRES_OBJECT -> Calls.call(value, "getValue");
    };
  }
}
