package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the flag that is missing when a column is not found because of the data's shape. */
final class Advice {
  private final boolean hasHeaderOption;
  private Data latest = Data.NOTHING;

  Advice(boolean hasHeaderOption) {
    this.hasHeaderOption = hasHeaderOption;
  }

  void saw(Data data) {
    latest = data;
  }

  Failure addTo(Failure failure) {
    String message = String.valueOf(failure.getMessage());
    boolean noColumn = message.contains(": no column \"");
    if (lacksHeader() && (noColumn || message.contains("\" of a list"))) {
      return new Failure(
          failure.status,
          message.replaceFirst("\n *hint: .*", "")
              + "\nThis input has no header. -1 takes its first row as one, and -H a,b gives names.");
    }
    if (noColumn && latest instanceof Data.OneObject object) {
      for (Map.Entry<?, ?> entry : object.entries().entrySet()) {
        if (holdsRecords(entry.getValue())) {
          return new Failure(
              failure.status,
              message
                  + "\nThis input is one object. -e ."
                  + entry.getKey()
                  + " takes the rows in it.");
        }
      }
    }
    return failure;
  }

  private boolean lacksHeader() {
    return !hasHeaderOption && latest instanceof Data.Rows rows && rows.table().header().isEmpty();
  }

  private static boolean holdsRecords(@Nullable Object value) {
    return value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map;
  }
}
