package dev.platen.template;

import dev.platen.template.internal.run.Program;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.internal.source.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A compiled template, with the others of its set. It is immutable, and serves many threads.
 *
 * <pre>{@code
 * String names = Template.parse("{{range .}}{{.Name}} {{end}}").render(people);
 * }</pre>
 */
public final class Template {
  private final Engine engine;
  private final Map<String, Program> set;
  private final Program program;

  Template(Engine engine, Map<String, Program> set, Program program) {
    this.engine = engine;
    this.set = set;
    this.program = program;
  }

  /**
   * Compiles a template named {@code main}, in Go's language with Go's built-in functions.
   *
   * @throws TemplateException if the source does not parse
   */
  public static Template parse(String source) {
    return Engine.PLAIN.parse(source);
  }

  /**
   * Runs the template and returns its output.
   *
   * @throws TemplateException if the run fails
   */
  public String render(@Nullable Object data) {
    try {
      return engine.runner().render(program, set, data);
    } catch (Fault fault) {
      throw engine.failed(TemplateException.Phase.RUN, fault);
    }
  }

  /**
   * Runs the template and writes its output as it goes. After a failure, what came before it has
   * been written, unless the engine filters or echoes, which need the whole output.
   *
   * @throws TemplateException if the run fails
   * @throws UncheckedIOException if writing fails
   */
  public void render(@Nullable Object data, Appendable out) {
    try {
      engine.runner().render(program, set, data, Objects.requireNonNull(out, "out"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Fault fault) {
      throw engine.failed(TemplateException.Phase.RUN, fault);
    }
  }

  /**
   * Returns the value of a template that is one action, such as {@code {{index .list 3}}}, rather
   * than its text. Nil and no value are null. Integers that the template makes are {@code Long}s.
   *
   * @throws TemplateException if the template is anything else, or the run fails
   */
  public @Nullable Object resolve(@Nullable Object data) {
    try {
      return engine.runner().resolve(program, set, data);
    } catch (Fault fault) {
      throw engine.failed(TemplateException.Phase.RUN, fault);
    }
  }

  /** Returns this template's name. */
  public String name() {
    return program.name();
  }

  /** Returns the names of the set's templates, sorted: its sources and their definitions. */
  public List<String> names() {
    return List.copyOf(new TreeSet<>(set.keySet()));
  }

  /**
   * Returns another template of the set.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public Template named(String name) {
    Program other = set.get(name);
    if (other == null) {
      throw new IllegalArgumentException(Spelling.unknown("template", name, set.keySet()));
    }
    return new Template(engine, set, other);
  }

  /** Returns the fields that this template's own text reads, in the order they are written. */
  public List<FieldReference> fields() {
    var fields = new ArrayList<FieldReference>();
    for (Reference reference : program.references()) {
      fields.add(new FieldReference(reference));
    }
    return List.copyOf(fields);
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name();
  }
}
