package dev.platen.functions.internal.format;

import dev.platen.render.Terminal;
import dev.platen.template.Engine;
import dev.platen.template.Template;
import dev.platen.template.TemplateSource;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;

/** A template that is compiled at once, and again for a destination that has its own engine. */
final class CompiledTemplate {
  private final TemplateSource source;
  private final Function<Terminal, Engine> engines;
  private final Engine engine;
  private final Template template;

  CompiledTemplate(TemplateSource source, Function<Terminal, Engine> engines) {
    this.source = source;
    this.engines = engines;
    this.engine = engines.apply(Terminal.to(Writer.nullWriter()));
    this.template = engine.parse(List.of(source));
  }

  String text() {
    return source.text();
  }

  Template template() {
    return template;
  }

  Template templateFor(Terminal out) {
    Engine own = engines.apply(out);
    return own.equals(engine) ? template : own.parse(List.of(source));
  }
}
