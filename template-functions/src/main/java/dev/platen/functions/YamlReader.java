package dev.platen.functions;

import static java.util.Objects.requireNonNull;

import dev.platen.functions.internal.yaml.DataDocuments;
import dev.platen.functions.internal.yaml.YamlDocuments;
import dev.platen.functions.internal.yaml.YamlDocuments.Schema;
import dev.platen.functions.internal.yaml.YamlException;
import dev.platen.render.input.InputException;
import dev.platen.render.input.InputNote;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads YAML documents one after another, as {@link dev.platen.render.input.JsonReader} reads JSON.
 * One thread uses it, and it does not close its source. Its methods throw {@link InputException}
 * for text that is not YAML, nests deeper than 1,000, or has aliases that expand it far beyond its
 * own size.
 *
 * <p>A mapping becomes a mutable {@code Map} with string keys in their written order, and a
 * sequence a {@code List}. An alias gives a copy. Timestamps stay text, and no tag names a class.
 */
public final class YamlReader {
  private final Iterator<@Nullable Object> documents;

  private YamlReader(Iterator<@Nullable Object> documents) {
    this.documents = documents;
  }

  /**
   * Starts to read by YAML 1.2's rules, under which {@code no} is text, and so here is {@code 007}.
   * {@code 3} is a {@code Long} and {@code 3.0} a {@code Double}; a number that those cannot hold
   * is a {@code BigInteger} or a {@code BigDecimal}.
   */
  public static YamlReader open(Reader in) {
    return new YamlReader(new DataDocuments(requireNonNull(in, "in"), false, note -> {}));
  }

  /**
   * Starts to read by YAML 1.2's rules a text that is to be shown as it was written. A number such
   * as {@code 3.10} is then a {@code Number} that tables print with its zeros, and that templates
   * take as a float.
   *
   * @param notes is told of each repeated key, and of each tag that is dropped
   */
  public static YamlReader openAsWritten(Reader in, Consumer<InputNote> notes) {
    return new YamlReader(
        new DataDocuments(requireNonNull(in, "in"), true, requireNonNull(notes, "notes")));
  }

  /**
   * Starts to read as Helm loads a values file: by YAML 1.1, under which {@code no} is false and
   * {@code 017} is 15, and with every number a {@code Double}.
   */
  public static YamlReader openAsHelm(Reader in) {
    return asHelm(in, true);
  }

  /** Starts to read by YAML 1.1 as Helm does, but keeps integers as {@code Long}s. */
  public static YamlReader openAsHelmExact(Reader in) {
    return asHelm(in, false);
  }

  private static YamlReader asHelm(Reader in, boolean floats) {
    return new YamlReader(
        new YamlDocuments(requireNonNull(in, "in"), Schema.HELM, floats, size -> {}));
  }

  /** Tells whether another document follows. */
  public boolean hasNext() throws IOException {
    try {
      return documents.hasNext();
    } catch (YamlException | UncheckedIOException e) {
      throw checked(e);
    }
  }

  /**
   * Returns the next document.
   *
   * @throws NoSuchElementException if there is none
   */
  public @Nullable Object next() throws IOException {
    try {
      return documents.next();
    } catch (YamlException | UncheckedIOException e) {
      throw checked(e);
    }
  }

  private static IOException checked(RuntimeException failure) {
    return failure instanceof YamlException yaml
        ? InputException.of(InputException.Kind.MALFORMED, yaml.line(), yaml.reason())
        : requireNonNull(((UncheckedIOException) failure).getCause());
  }
}
