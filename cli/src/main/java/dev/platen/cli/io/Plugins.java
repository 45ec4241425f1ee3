package dev.platen.cli.io;

import dev.platen.render.Renderers;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Loads the class path that {@code PLATEN_PLUGINS} names. */
final class Plugins {
  static final String VARIABLE = "PLATEN_PLUGINS";

  private Plugins() {}

  /** Makes the plugins' formats known to this thread. */
  static void load(String classPath) {
    Thread.currentThread().setContextClassLoader(loader(classPath));
    // Listing the formats is what reports a plugin that is broken, or whose name is taken.
    Renderers.names();
  }

  /** As on Java's own class path, an entry {@code folder/*} stands for the jars in that folder. */
  private static ClassLoader loader(String classPath) {
    List<URL> urls = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      try {
        for (File file : files(entry)) {
          urls.add(file.toURI().toURL());
        }
      } catch (IOException e) {
        throw Failure.of(VARIABLE + ": " + entry, e);
      }
    }
    return new URLClassLoader(urls.toArray(new URL[0]), Plugins.class.getClassLoader());
  }

  private static List<File> files(String entry) throws IOException {
    File file = new File(entry);
    if (entry.isEmpty()) {
      return List.of();
    }
    if (file.exists()) {
      return List.of(file);
    }
    File[] siblings = file.getAbsoluteFile().getParentFile().listFiles();
    if (!file.getName().equals("*") || siblings == null) {
      throw new NoSuchFileException(entry);
    }
    return Arrays.stream(siblings).filter(jar -> jar.getName().endsWith(".jar")).sorted().toList();
  }
}
