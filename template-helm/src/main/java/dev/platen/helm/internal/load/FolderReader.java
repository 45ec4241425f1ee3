package dev.platen.helm.internal.load;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a chart's folder. It follows only the links that stay where they are allowed. */
public final class FolderReader {
  private static final int DEEPEST_FOLDER = 256;

  private final List<Path> allowed;
  private final Allowance allowance;
  private final ChartFiles files = new ChartFiles();
  private final Set<Path> open = new HashSet<>();
  private final IgnoreRules rules;

  private FolderReader(Path root, Path linksWithin, Allowance allowance) throws IOException {
    this.allowed = List.of(root, linksWithin);
    this.allowance = allowance;
    Path ignore = root.resolve(IgnoreRules.FILE);
    this.rules =
        IgnoreRules.parse(
            Files.exists(ignore)
                ? content(target(ignore, IgnoreRules.FILE), IgnoreRules.FILE)
                : null,
            allowance);
  }

  /** Takes the chart's folder, and one more folder into which its links may lead. */
  public static ChartFiles read(Path folder, Path linksWithin, Allowance allowance)
      throws IOException {
    Path root = folder.toRealPath();
    if (!Files.exists(root.resolve(Metadata.FILE), NOFOLLOW_LINKS)) {
      throw ChartFault.of(Kind.CHART, folder.toString(), "there is no Chart.yaml in this folder");
    }
    var reader = new FolderReader(root, linksWithin.toRealPath(), allowance);
    reader.walk(root, "");
    return reader.files;
  }

  private void walk(Path folder, String prefix) throws IOException {
    if (!open.add(folder)) {
      throw ChartFault.of(Kind.UNSAFE, prefix, "the link leads back to a folder that holds it");
    } else if (open.size() > DEEPEST_FOLDER) {
      throw ChartFault.of(
          Kind.UNSAFE, prefix, "folders are nested more than " + DEEPEST_FOLDER + " deep");
    }
    for (Path entry : entries(folder)) {
      String name = prefix + nameOf(entry);
      boolean isFolder = Files.isDirectory(entry);
      if (rules.ignores(name, isFolder)) {
        continue;
      }
      Path real = target(entry, name);
      if (isFolder) {
        allowance.takeEntry(name, 0);
        walk(real, name + "/");
      } else {
        files.add(name, content(real, name));
      }
    }
    open.remove(folder);
  }

  private Path target(Path entry, String name) throws IOException {
    if (!Files.isSymbolicLink(entry)) {
      return entry;
    } else if (!Files.exists(entry)) {
      throw ChartFault.of(Kind.CHART, name, "the link leads to nothing");
    }
    Path real = entry.toRealPath();
    if (allowed.stream().noneMatch(real::startsWith)) {
      throw ChartFault.of(
          Kind.UNSAFE,
          name,
          "the link leads out of the chart's folder; to follow it, name a folder that holds its"
              + " target, with Chart.load(chart, folder) or --allow-links FOLDER");
    }
    return real;
  }

  private byte[] content(Path file, String name) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      throw ChartFault.of(Kind.UNSAFE, name, "it is a pipe, a socket or a device, not a file");
    }
    allowance.takeEntry(name, attributes.size());
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes((int) attributes.size());
    }
  }

  private static List<Path> entries(Path folder) throws IOException {
    var entries = new ArrayList<Path>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      all.forEach(entries::add);
    }
    entries.sort((a, b) -> Text.compare(nameOf(a), nameOf(b)));
    return entries;
  }

  private static String nameOf(Path entry) {
    return String.valueOf(entry.getFileName());
  }
}
