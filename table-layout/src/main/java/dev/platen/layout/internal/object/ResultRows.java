package dev.platen.layout.internal.object;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The rows of a JDBC result set, read one at a time. The result set is left open. */
public final class ResultRows implements Iterator<@Nullable Object[]> {
  private final ResultSet results;
  private final List<String> labels = new ArrayList<>();
  private final SqlValues values;
  private @Nullable Object @Nullable [] next;
  private boolean ended;
  private int count;

  /** Takes an {@code Object}, so that callers need not have {@code java.sql}. */
  public ResultRows(Object resultSet) {
    results = (ResultSet) resultSet;
    try {
      values = new SqlValues(results);
      for (int column = 1; column <= results.getMetaData().getColumnCount(); column++) {
        labels.add(results.getMetaData().getColumnLabel(column));
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /**
   * Returns all the rows as records. Asked again, it gives the same, unless the set was rewound.
   */
  static List<@Nullable Object> all(Object resultSet) {
    List<@Nullable Object> known = ReadOnce.known(resultSet);
    if (known != null && !isRewound((ResultSet) resultSet)) {
      return known;
    }
    List<@Nullable Object> records = new ArrayList<>();
    for (ResultRows rows = new ResultRows(resultSet); rows.hasNext(); ) {
      records.add(rows.nextRecord());
    }
    return ReadOnce.keep(resultSet, records);
  }

  public List<String> labels() {
    return labels;
  }

  @Override
  public boolean hasNext() {
    try {
      if (next == null && !ended) {
        ended = !results.next();
        next = ended ? null : row();
      }
      return next != null;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public @Nullable Object[] next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    @Nullable Object[] row = requireNonNull(next);
    next = null;
    count++;
    return row;
  }

  private Fields nextRecord() {
    @Nullable Object[] row = next();
    Fields record = new Fields();
    for (int i = 0; i < row.length; i++) {
      record.add(labels.get(i), row[i]);
    }
    return record;
  }

  private @Nullable Object[] row() throws SQLException {
    @Nullable Object[] row = new Object[labels.size()];
    for (int i = 0; i < row.length; i++) {
      row[i] = values.at(i + 1);
    }
    return row;
  }

  private IllegalArgumentException failure(SQLException e) {
    return new IllegalArgumentException(
        "reading row " + count + " of the result set failed: " + e.getMessage(), e);
  }

  private static boolean isRewound(ResultSet results) {
    try {
      return results.isBeforeFirst();
    } catch (SQLException closedOrForwardOnly) {
      return false;
    }
  }
}
