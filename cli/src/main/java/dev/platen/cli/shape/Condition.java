package dev.platen.cli.shape;

import dev.platen.cli.io.Failure;
import dev.platen.cli.io.Notes;
import dev.platen.cli.templates.Templates;
import dev.platen.template.FunctionSet;
import dev.platen.template.Template;
import dev.platen.template.TemplateException;
import dev.platen.template.spi.Values;
import org.jspecify.annotations.Nullable;

/** The expression of {@code --where}, which each record must make true. */
final class Condition {
  private final Comparisons comparisons = new Comparisons();
  private final Template expression;
  private final Values values;
  private final Notes notes;

  /** A message about a key that every record so far has lacked, or null. */
  private @Nullable String absence;

  private boolean started;

  Condition(String source, Templates templates, Notes notes) {
    try {
      expression = templates.expression(source, FunctionSet.from(comparisons).overriding());
    } catch (TemplateException e) {
      String forms = "'gt .qty 5', 'eq .name \"fig\"' or 'and (ne .a 0) (contains \"x\" .b)'";
      throw new Failure(
          Failure.SYNTAX, e.getMessage() + "\n--where takes an expression such as " + forms);
    }
    this.values = templates.get().values();
    this.notes = notes;
  }

  boolean holds(@Nullable Object record) {
    if (!started || absence != null) {
      String lacks = new KeyWatch(expression, record).absence();
      absence = started && lacks != null ? absence : lacks;
      started = true;
    }
    try {
      boolean holds = decide(record);
      absence = holds ? null : absence;
      return holds;
    } catch (TemplateException e) {
      if (!noteEmptyKey(record)) {
        throw e;
      }
      return false;
    }
  }

  /** As in SQL, a record is left out if the answer depends on a value that is missing. */
  private boolean decide(@Nullable Object record) {
    boolean holds = isTrue(record, false);
    if (comparisons.metMissing() && holds != isTrue(record, true)) {
      if (!noteEmptyKey(record)) {
        notes.add("--where leaves out the rows that have no value to compare");
      }
      return false;
    }
    return holds;
  }

  private boolean isTrue(@Nullable Object record, boolean answerForMissing) {
    comparisons.start(answerForMissing);
    return values.isTrue(expression.resolve(record));
  }

  /** Returns false if each key that the expression read has a value. */
  private boolean noteEmptyKey(@Nullable Object record) {
    String key = new KeyWatch(expression, record).emptyKey();
    if (key != null) {
      notes.add("--where leaves out the rows that have no value for \"" + key + "\"");
    }
    return key != null;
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
