package dev.platen.layout.internal.object;

import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLXML;
import java.sql.Struct;
import java.sql.Time;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a result set's cells into values that need neither the row nor the driver. */
final class SqlValues {
  private final ResultSet results;
  private final ResultSetMetaData columns;

  SqlValues(ResultSet results) throws SQLException {
    this.results = results;
    this.columns = results.getMetaData();
  }

  /** Returns the content of one of JDBC's objects, such as a {@code Clob}. */
  static @Nullable Object of(Object value) {
    try {
      return content(value);
    } catch (SQLException e) {
      throw new IllegalArgumentException(
          "reading a " + value.getClass().getName() + " failed: " + e.getMessage(), e);
    }
  }

  /** Returns a cell of the current row. Columns count from 1. */
  @Nullable Object at(int column) throws SQLException {
    Object value = results.getObject(column);
    if (value instanceof Timestamp || value instanceof Time) {
      return time(column, value);
    } else if (value instanceof byte[] && typeName(column).startsWith("json")) {
      return results.getString(column);
    } else if (value == null || Ancestors.isJdk(value.getClass())) {
      return value;
    }
    return isDriversOwn(column, value) ? results.getString(column) : Plain.lazy(value);
  }

  /** Such an object's getters are no data, but every driver can give its text. */
  private boolean isDriversOwn(int column, Object value) throws SQLException {
    return ClassShape.of(value.getClass()).foreign() == null
        && columns.getColumnType(column) != Types.JAVA_OBJECT
        && !(value instanceof Number || value instanceof Map || value instanceof Collection);
  }

  /** A {@code Timestamp} has been moved to the JVM's zone, so the database is asked again. */
  private @Nullable Object time(int column, Object given) throws SQLException {
    String name = typeName(column);
    boolean zoned =
        name.endsWith("tz") || name.contains("with time zone") || name.contains("local time zone");
    try {
      if (given instanceof Time) {
        return zoned
            ? results.getObject(column, OffsetTime.class)
            : results.getObject(column, LocalTime.class);
      }
      return zoned
          ? results.getObject(column, OffsetDateTime.class)
          : results.getObject(column, LocalDateTime.class);
    } catch (SQLException | AbstractMethodError anOldDriver) {
      return given instanceof Timestamp time && !zoned ? time.toLocalDateTime() : given;
    }
  }

  private String typeName(int column) throws SQLException {
    return String.valueOf(columns.getColumnTypeName(column)).toLowerCase(Locale.ROOT);
  }

  private static @Nullable Object content(Object value) throws SQLException {
    if (value instanceof Clob text) {
      return text.getSubString(1, Math.toIntExact(text.length()));
    } else if (value instanceof Blob bytes) {
      return bytes.getBytes(1, Math.toIntExact(bytes.length()));
    } else if (value instanceof SQLXML xml) {
      return xml.getString();
    } else if (value instanceof Struct struct) {
      return list(struct.getAttributes());
    }
    return elements((Array) value);
  }

  /** An array's result set has a row for each element, with its index and its value. */
  private static Object elements(Array array) throws SQLException {
    try (ResultSet rows = array.getResultSet()) {
      SqlValues values = new SqlValues(rows);
      List<@Nullable Object> elements = new ArrayList<>();
      while (rows.next()) {
        elements.add(values.at(2));
      }
      return elements;
    } catch (SQLFeatureNotSupportedException | UnsupportedOperationException e) {
      Object elements = array.getArray();
      return elements instanceof Object[] objects ? list(objects) : elements;
    }
  }

  private static List<@Nullable Object> list(Object[] values) {
    List<@Nullable Object> list = new ArrayList<>();
    for (Object value : values) {
      list.add(Plain.lazy(value));
    }
    return list;
  }
}
