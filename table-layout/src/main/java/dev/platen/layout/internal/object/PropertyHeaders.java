package dev.platen.layout.internal.object;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;

/**
 * The column names of a table of objects, when {@code TableColumn} has given some properties other
 * headers. Templates still find such a column by its property's name.
 */
public final class PropertyHeaders extends AbstractList<String> {
  private final List<String> headers;
  private final Map<String, String> propertyNames;

  private PropertyHeaders(List<String> headers, Map<String, String> propertyNames) {
    this.headers = headers;
    this.propertyNames = propertyNames;
  }

  /** Returns a list that equals the headers, and knows the property's name under each. */
  public static List<String> of(List<String> headers, Map<String, String> propertyNames) {
    return propertyNames.isEmpty() ? headers : new PropertyHeaders(headers, propertyNames);
  }

  /** Returns the name of the property that a column came from, or else its header. */
  public static String propertyName(List<String> headers, int column) {
    String header = headers.get(column);
    return headers instanceof PropertyHeaders known
        ? known.propertyNames.getOrDefault(header, header)
        : header;
  }

  @Override
  public String get(int column) {
    return headers.get(column);
  }

  @Override
  public int size() {
    return headers.size();
  }
}
