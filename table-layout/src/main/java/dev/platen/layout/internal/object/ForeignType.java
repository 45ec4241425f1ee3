package dev.platen.layout.internal.object;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types of other libraries that stand for a map, a list or a single value. */
public enum ForeignType {
  JACKSON_2("com.fasterxml.jackson.databind.JsonNode"),
  JACKSON_3("tools.jackson.databind.JsonNode"),
  GSON("com.google.gson.JsonElement"),
  PROTOBUF("com.google.protobuf.MessageOrBuilder"),
  PROTOBUF_BYTES("com.google.protobuf.ByteString"),
  GUAVA_MULTIMAP("com.google.common.collect.Multimap"),
  GUAVA_TABLE("com.google.common.collect.Table"),
  GUAVA_OPTIONAL("com.google.common.base.Optional"),
  /** Its one getter is {@code isEmpty}, so only its text has its bounds. */
  GUAVA_RANGE("com.google.common.collect.Range"),
  KOTLIN_SEQUENCE("kotlin.sequences.Sequence"),
  RESULT_SET("java.sql.ResultSet"),
  SQL_ARRAY("java.sql.Array"),
  SQL_BLOB("java.sql.Blob"),
  SQL_CLOB("java.sql.Clob"),
  SQL_STRUCT("java.sql.Struct"),
  SQL_XML("java.sql.SQLXML"),
  POSTGRES_OBJECT("org.postgresql.util.PGobject"),
  /** It has no supertype to be known by. */
  KOTLIN_VALUE("");

  private final String className;

  ForeignType(String className) {
    this.className = className;
  }

  /**
   * Returns the supertype by which a class is of this kind, or the class itself if there is none.
   */
  public Class<?> baseOf(Class<?> type) {
    Class<?> base = Ancestors.named(Ancestors.of(type), className);
    return base == null ? type : base;
  }

  static @Nullable ForeignType of(Class<?> type, Set<Class<?>> ancestors) {
    for (ForeignType foreign : values()) {
      if (Ancestors.named(ancestors, foreign.className) != null) {
        return foreign;
      }
    }
    return !type.isRecord() && isValueClass(type) ? KOTLIN_VALUE : null;
  }

  private static boolean isValueClass(Class<?> type) {
    if (Modifier.isFinal(type.getModifiers())) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(KotlinValues.UNBOX)) {
          return true;
        }
      }
    }
    return false;
  }
}
