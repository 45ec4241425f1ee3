package dev.platen.cli.shape;

import java.util.Map;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import dev.platen.cli.templates.Templates;
import dev.platen.template.TemplateException;
import dev.platen.cli.io.Notes;
import dev.platen.cli.io.Failure;
import dev.platen.template.Template;
import dev.platen.template.spi.Values;

/** The expression of {@code --where}, which each record must make true. */
final class Condition {
  private final Template expression;
  private final Values values;
  private final Notes notes;

  /** What the first record lacked, until a record turns up that has it. */
  private @Nullable String absence;

  private boolean started;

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
      String key = new KeyWatch(expression, record).emptyKey();
      if (key == null) {
        throw e;
      }
      notes.add("--where leaves out the rows that have no value for \"" + key + "\"");
      return false;
    }
  }

  /** A template takes 1,5 and the numbers of a column with NA as text, which 10 cannot exceed. */
  private boolean isTrue(@Nullable Object record) {
    try {
      return values.isTrue(expression.resolve(record));
    } catch (TemplateException e) {
      if (!(record instanceof Map<?, ?> object)) {
        throw e;
      }
      Map<Object, @Nullable Object> numbers = new LinkedHashMap<>(object);
      numbers.replaceAll((key, value) -> asNumber(value));
      return values.isTrue(expression.resolve(numbers));
    }
  }

  private static @Nullable Object asNumber(@Nullable Object value) {
    if (value instanceof Number number && value instanceof CharSequence) {
      boolean whole = number.doubleValue() == (double) number.longValue();
      return whole ? (Object) number.longValue() : (Object) number.doubleValue();
    }
    return value;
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
