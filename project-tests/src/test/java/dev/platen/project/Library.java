package dev.platen.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A built module of the project. Tests run in the project's root, which paths start from. */
public record Library(String folder) {
  /** The published libraries. */
  public static final List<Library> ALL =
      Stream.of(
              "template-core",
              "template-safe-nav",
              "table-layout",
              "table-renderers",
              "template-functions",
              "template-helm",
              "picocli-mixin")
          .map(Library::new)
          .toList();

  private static final Library COMMAND = new Library("cli");

  /** The libraries and the command. */
  public static final List<Library> WITH_COMMAND =
      Stream.concat(ALL.stream(), Stream.of(COMMAND)).toList();

  public Path classes() {
    return Path.of(folder, "target", "classes");
  }

  public Path sources() {
    return Path.of(folder, "src", "main", "java");
  }

  /** Returns what module-info.java declares. The command has none, and offers its one package. */
  public ModuleDescriptor descriptor() {
    if (equals(COMMAND)) {
      return ModuleDescriptor.newModule("dev.platen.cli").exports("dev.platen.cli").build();
    }
    try (InputStream in = Files.newInputStream(classes().resolve("module-info.class"))) {
      return ModuleDescriptor.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the packages that are exported to everyone. */
  public List<String> exports() {
    return descriptor().exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .sorted()
        .toList();
  }

  public List<Path> classFiles() {
    try (Stream<Path> files = Files.walk(classes())) {
      return files.filter(file -> file.toString().endsWith(".class")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String packageOf(Path classFile) {
    return dotted(classFile.getParent());
  }

  public String className(Path classFile) {
    return dotted(classFile).replaceFirst("\\.class$", "");
  }

  private String dotted(Path path) {
    return classes().relativize(path).toString().replaceAll("[/\\\\]", ".");
  }

  @Override
  public String toString() {
    return folder;
  }
}
