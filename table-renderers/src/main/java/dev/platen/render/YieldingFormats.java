package dev.platen.render;

import dev.platen.render.internal.markup.HtmlSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The formats whose names were free in 1.0.0. A plugin may have taken such a name, and keeps it.
 * Every new format belongs here.
 */
final class YieldingFormats {
  static final List<String> NAMES =
      List.of("compact_json", "compact_json_keyed", "github_bare", "html_scoped");

  private YieldingFormats() {}

  static @Nullable Renderer named(String name) {
    return switch (name) {
      case "compact_json" -> JsonFormat.ARRAY.withoutIndent();
      case "compact_json_keyed" -> JsonFormat.KEYED.withoutIndent();
      case "github_bare" -> new MarkupRenderer(name, HtmlSettings.PLAIN);
      case "html_scoped" -> HtmlFormat.SCOPED;
      case "md", "markdown" -> MarkupRenderer.named("github");
      default -> null;
    };
  }
}
