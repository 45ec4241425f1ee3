package dev.platen.helm;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import dev.platen.helm.internal.output.Document;
import dev.platen.helm.internal.output.Printout;
import dev.platen.template.spi.ByteStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;

/** What a chart renders to. It is immutable. */
public final class Release {
  private final Printout printout;
  private final String notes;
  private final Supplier<List<Manifest>> manifests;

  Release(Printout printout, String notes) {
    this.printout = printout;
    this.notes = notes;
    this.manifests =
        Suppliers.memoize(() -> printout.oneByOne().stream().map(Manifest::new).toList());
  }

  /**
   * Returns what {@code helm template} prints. If a chart writes bytes that are not UTF-8, {@link
   * ByteStrings#encode} gives them back.
   */
  public String output() {
    return printout.text();
  }

  /** Returns the manifests in the output's order: any CRDs, the rest by kind, and then hooks. */
  public List<Manifest> manifests() {
    return manifests.get();
  }

  /**
   * Returns the text of the chart's NOTES.txt, or an empty string. Helm prints it on installing.
   */
  public String notes() {
    return notes;
  }

  /**
   * Writes each manifest under a folder, to the file that its source names, as {@code --output-dir}
   * does. A file that is there already is replaced.
   *
   * @return the files in the order of writing, once for each manifest that a template gave
   * @throws IOException if writing fails, or a source cannot be a path inside the folder
   */
  public List<Path> writeTo(Path folder) throws IOException {
    requireNonNull(folder, "folder");
    var written = new ArrayList<Path>();
    var begun = new HashSet<Path>();
    for (Document document : printout.asWritten()) {
      Path file = inside(folder, document.source());
      byte[] bytes = ByteStrings.encode(document.appendTo(new StringBuilder()).toString());
      if (begun.add(file)) {
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, bytes);
      } else {
        Files.write(file, bytes, APPEND);
      }
      written.add(file);
    }
    return List.copyOf(written);
  }

  /** Returns the output. */
  @Override
  public String toString() {
    return output();
  }

  // Loading has checked paths by their slashes, but Windows also has backslashes and drives.
  private static Path inside(Path folder, String source) throws IOException {
    try {
      Path file = folder.resolve(source);
      if (file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())) {
        return file;
      }
    } catch (InvalidPathException e) {
      throw new IOException(source + " cannot be the name of a file", e);
    }
    throw new IOException(source + " is not a path inside " + folder);
  }
}
