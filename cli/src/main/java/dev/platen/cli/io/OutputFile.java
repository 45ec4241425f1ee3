package dev.platen.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** The file of {@code -o}. Output goes to a draft beside it, which takes its place on success. */
public final class OutputFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final @Nullable Path draft;
  private final OutputStream stream;

  public OutputFile(Path file) throws IOException {
    target = followLinks(file.toAbsolutePath());
    // A device, a named pipe or a file that the shell holds open must be written to, not replaced.
    if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
      draft = null;
      stream = Files.newOutputStream(target, StandardOpenOption.APPEND);
      return;
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    draft = target.resolveSibling(".platen-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
    draft.toFile().deleteOnExit();
    if (Files.exists(target)) {
      copyPermissions(target, draft);
    }
  }

  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.close();
    if (draft != null) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path path = file;
    for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private static boolean isDescriptor(Path path) {
    return path.startsWith("/dev/fd")
        || (path.startsWith("/proc") && path.resolveSibling("").endsWith("fd"));
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.getFileStore(from).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }
}
