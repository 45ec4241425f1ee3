package dev.platen.helm.internal.load;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Reads a chart from the class path or the module path: a folder, or a packaged chart. */
public final class ResourceReader {
  private ResourceReader() {}

  public static ChartFiles read(Class<?> anchor, String path, Allowance allowance)
      throws IOException {
    // A jar need not have entries for its folders, so the folder is found by a file in it.
    URL metadata = anchor.getResource(path + (path.endsWith("/") ? "" : "/") + Metadata.FILE);
    if (metadata != null) {
      return metadata.getProtocol().equals("jar")
          ? fromJar((JarURLConnection) metadata.openConnection(), allowance)
          : fromFolder(metadata, allowance);
    }
    try (InputStream in = anchor.getResourceAsStream(path)) {
      if (in == null) {
        throw new FileNotFoundException(
            "no chart " + path + " is visible from " + anchor.getName());
      }
      return ArchiveReader.read(path, in, allowance);
    }
  }

  private static ChartFiles fromFolder(URL metadata, Allowance allowance) throws IOException {
    try {
      Path folder = Path.of(metadata.toURI()).resolveSibling("");
      return FolderReader.read(folder, folder, allowance);
    } catch (URISyntaxException | FileSystemNotFoundException e) {
      throw new IOException("cannot list the folder of " + metadata + "; package the chart", e);
    }
  }

  private static ChartFiles fromJar(JarURLConnection metadata, Allowance allowance)
      throws IOException {
    metadata.setUseCaches(false);
    String entryName = metadata.getEntryName();
    String folder = entryName.substring(0, entryName.length() - Metadata.FILE.length());
    var files = new HashMap<String, byte[]>();
    var whileReading = new Allowance();
    try (JarFile jar = metadata.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && entry.getName().startsWith(folder)) {
          try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readNBytes(Allowance.LARGEST_FILE + 1);
            whileReading.takeEntry(entry.getName(), bytes.length);
            files.put(entry.getName().substring(folder.length()), bytes);
          }
        }
      }
    }
    return ChartFiles.of(files, allowance);
  }
}
