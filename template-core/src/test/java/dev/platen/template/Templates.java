package dev.platen.template;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Shorthand for the tests. */
final class Templates {
  private Templates() {}

  static String render(String source, Object data) {
    return Template.parse(source).render(data);
  }

  static TemplateException failure(String source, Object data) {
    return failure(Engine.builder().build(), source, data);
  }

  static TemplateException failure(Engine engine, String source, Object data) {
    return assertThrows(TemplateException.class, () -> engine.parse(source).render(data));
  }

  static void assertMentions(Throwable failure, String... words) {
    for (String word : words) {
      assertTrue(
          failure.getMessage().contains(word),
          () -> "\"" + word + "\" is not in: " + failure.getMessage());
    }
  }

  /** Returns the output, followed by the error's message and cause if there is one. */
  static String outcome(Template template, Object data) {
    var out = new StringBuilder();
    try {
      template.render(data, out);
    } catch (TemplateException e) {
      out.append(e.getMessage()).append('\n').append(e.getCause());
    }
    return out.toString();
  }
}
