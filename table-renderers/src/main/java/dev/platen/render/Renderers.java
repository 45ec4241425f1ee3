package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.Borders;
import dev.platen.layout.internal.names.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds formats by name, and makes drawn ones from borders.
 *
 * <p>Plugins are looked for with the thread's context class loader, when a name is not built in and
 * when the names are listed. Two formats with one name are an error then, but a plugin wins over a
 * format that Platen added after 1.0.0.
 */
public final class Renderers {
  private Renderers() {}

  /**
   * Returns the format with this name. {@code md} and {@code markdown} mean {@code github}. Any
   * drawn format's name can have {@code compact_} before it.
   *
   * @throws IllegalArgumentException if there is none; the message suggests the nearest
   * @throws IllegalStateException if a plugin cannot be loaded or has a name that is taken
   */
  public static Renderer named(String name) {
    Optional<Renderer> found = find(name);
    if (found.isEmpty()) {
      throw unknown("format", name, names());
    }
    return found.get();
  }

  /**
   * Returns the format with this name, if there is one.
   *
   * @throws IllegalStateException if a plugin cannot be loaded or has a name that is taken
   */
  public static Optional<Renderer> find(String name) {
    Renderer found = builtIn(requireNonNull(name, "name"));
    found = found != null ? found : plugins().get(name);
    return Optional.ofNullable(found != null ? found : YieldingFormats.named(name));
  }

  /**
   * Returns the names of all formats, sorted, without the compact forms.
   *
   * @throws IllegalStateException if a plugin cannot be loaded or has a name that is taken
   */
  public static List<String> names() {
    Set<String> names = new TreeSet<>(DrawnFormats.NAMES);
    names.add(VerticalRenderer.NAME);
    names.addAll(DataFormats.NAMES);
    names.addAll(MarkupRenderer.NAMES);
    names.addAll(YieldingFormats.NAMES);
    names.addAll(plugins().keySet());
    return List.copyOf(names);
  }

  /** Returns a format that draws these borders. Its name is {@code custom}. */
  public static Renderer of(Borders borders) {
    return new DrawnRenderer("custom", requireNonNull(borders, "borders"));
  }

  /**
   * Returns the borders of a drawn format, as a start for your own.
   *
   * @throws IllegalArgumentException if no drawn format has this name
   */
  public static Borders borders(String name) {
    Borders borders = DrawnFormats.named(requireNonNull(name, "name"));
    if (borders == null) {
      throw unknown("drawn format", name, DrawnFormats.NAMES);
    }
    return borders;
  }

  /** Each family is asked in turn, so that only the classes of the wanted one are loaded. */
  private static @Nullable Renderer builtIn(String name) {
    Borders borders = DrawnFormats.named(name);
    Renderer found = borders == null ? null : new DrawnRenderer(name, borders);
    found =
        found != null || !name.equals(VerticalRenderer.NAME) ? found : VerticalRenderer.create();
    found = found != null ? found : DataFormats.named(name);
    found = found != null ? found : MarkupRenderer.named(name);
    return found;
  }

  private static Map<String, Renderer> plugins() {
    Map<String, Renderer> plugins = new HashMap<>();
    try {
      for (Renderer plugin : ServiceLoader.load(Renderer.class)) {
        String name = plugin.name();
        Renderer other = plugins.put(name, plugin);
        if (other != null || builtIn(name) != null) {
          throw new IllegalStateException(
              "two formats are named \""
                  + name
                  + "\": "
                  + plugin.getClass().getName()
                  + " and "
                  + (other == null ? "Platen's own" : other.getClass().getName()));
        }
      }
    } catch (ServiceConfigurationError e) {
      throw new IllegalStateException("cannot load a format: " + e.getMessage(), e);
    }
    return plugins;
  }

  private static IllegalArgumentException unknown(String what, String name, List<String> names) {
    return new IllegalArgumentException(
        "no " + what + " \"" + name + "\"" + Spelling.hint(name, names, what + "s"));
  }
}
