package dev.platen.template;

import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.source.SourceBytes;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Template text with a name, by which errors and other templates refer to it. */
public final class TemplateSource {
  private final Source source;

  private TemplateSource(String name, String text) {
    this.source =
        new Source(Objects.requireNonNull(name, "name"), Objects.requireNonNull(text, "text"));
  }

  /** Returns the given text under the given name. */
  public static TemplateSource of(String name, String text) {
    return new TemplateSource(name, text);
  }

  /**
   * Reads a file, in UTF-8 or UTF-16, with or without a byte-order mark. As in Go, its name is the
   * file's, without the folder.
   *
   * @throws IOException if the file cannot be read
   */
  public static TemplateSource file(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return new TemplateSource(String.valueOf(file.getFileName()), SourceBytes.decode(bytes));
  }

  /**
   * Reads a resource that {@link Class#getResourceAsStream} finds, as {@link #file} reads a file.
   * In a named module, the resource's package must be open to this one.
   *
   * @throws IOException if the resource is missing, or cannot be read
   */
  public static TemplateSource resource(Class<?> anchor, String path) throws IOException {
    try (InputStream in = anchor.getResourceAsStream(path)) {
      if (in == null) {
        throw new FileNotFoundException(
            "no resource " + path + " is visible from " + anchor.getName());
      }
      return new TemplateSource(
          path.substring(path.lastIndexOf('/') + 1), SourceBytes.decode(in.readAllBytes()));
    }
  }

  /** Returns the name. */
  public String name() {
    return source.name();
  }

  /** Returns the text. */
  public String text() {
    return source.text();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TemplateSource given
        && given.name().equals(name())
        && given.text().equals(text());
  }

  @Override
  public int hashCode() {
    return Objects.hash(name(), text());
  }

  /** Returns the name. */
  @Override
  public String toString() {
    return name();
  }

  Source source() {
    return source;
  }
}
