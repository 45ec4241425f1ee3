package dev.platen.cli.shape;

import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.templates.Templates;
import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import dev.platen.template.spi.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expression of {@code --where}, which each record must make true. */
final class Condition {
  private final Template expression;
  private final Values values;
  private final Notes notes;

  /** What the first record lacked, until a record turns up that has it. */
  private @Nullable String absence;

  private boolean started;
  private boolean needsNumbers;

  Condition(String source, Templates templates, Notes notes) {
    try {
      expression = templates.expression(source);
    } catch (TemplateException e) {
      String forms = "'gt .qty 5', 'eq .name \"fig\"' or 'and (ne .a 0) (contains \"x\" .b)'";
      throw new Failure(
          Failure.SYNTAX, e.getMessage() + "\n--where takes an expression such as " + forms);
    }
    this.values = templates.get().values();
    this.notes = notes;
  }

  /** As in SQL, a comparison with a value that is missing is not true, and is no error either. */
  boolean holds(@Nullable Object record) {
    if (!started || absence != null) {
      String lacks = new KeyWatch(expression, record).absence();
      absence = started && lacks != null ? absence : lacks;
      started = true;
    }
    try {
      boolean holds = isTrue(record);
      absence = holds ? null : absence;
      return holds;
    } catch (TemplateException e) {
      String key = new KeyWatch(expression, withNumbers(record)).emptyKey();
      if (key == null) {
        throw e;
      }
      notes.add("--where leaves out the rows that have no value for \"" + key + "\"");
      return false;
    }
  }

  /**
   * A column that holds NA is text, and so are its numbers. Where a record fails for that reason,
   * it is tried with its texts as numbers, and the next record is tried that way first.
   */
  private boolean isTrue(@Nullable Object record) {
    try {
      return values.isTrue(expression.resolve(needsNumbers ? withNumbers(record) : record));
    } catch (TemplateException e) {
      boolean holds =
          values.isTrue(expression.resolve(needsNumbers ? record : withNumbers(record)));
      needsNumbers = !needsNumbers;
      return holds;
    }
  }

  private static @Nullable Object withNumbers(@Nullable Object record) {
    if (!(record instanceof Map<?, ?> object)) {
      return record;
    }
    Map<Object, @Nullable Object> numbers = new LinkedHashMap<>(object);
    numbers.replaceAll((key, value) -> asNumber(value));
    return numbers;
  }

  private static @Nullable Object asNumber(@Nullable Object value) {
    if (value instanceof Number number && value instanceof CharSequence) {
      return number.doubleValue();
    }
    return value instanceof String text && NumberKind.of(text).isNumber()
        ? Decimals.parse(text)
        : value;
  }

  /** Ends an input. A key that none of its records had is likely misspelt. */
  void end() {
    if (absence != null) {
      notes.add("--where found " + absence);
    }
    absence = null;
    started = false;
  }
}
