package dev.platen.cli.io;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The file of {@code -o}. Output goes to a draft, which on success takes the file's place. Where a
 * new file could not have the old one's owner, links or place, the draft is copied into it instead.
 */
public final class OutputFile implements Closeable {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final OutputStream stream;
  private @Nullable Path draft;
  private boolean replaces;

  public OutputFile(String name) throws IOException {
    target = followLinks(Path.of(name).toAbsolutePath());
    if (name.endsWith("/") || name.endsWith(File.separator) || Files.isDirectory(target)) {
      throw new FileSystemException(name, null, "this names a folder, and -o needs a file");
    }
    // A device, a named pipe or a file that the shell holds open must be written to, not replaced.
    if (isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target))) {
      stream = Files.newOutputStream(target, StandardOpenOption.APPEND);
      return;
    }
    boolean exists = Files.exists(target);
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(name);
    }
    Path folder = target.resolveSibling("");
    if (!Files.exists(folder)) {
      throw new NoSuchFileException(name);
    }
    if (!exists && Files.isDirectory(folder) && !Files.isWritable(folder)) {
      throw new FileSystemException(name, null, "the folder " + folder + " cannot be written to");
    }
    boolean beside = !exists || Files.isWritable(folder);
    draft = beside ? Files.createFile(draftIn(folder)) : Files.createTempFile("platen-", ".tmp");
    draft.toFile().deleteOnExit();
    stream = Files.newOutputStream(draft);
    replaces = !exists || (beside && canStandIn(draft));
  }

  /** Tells whether the output goes to a draft, rather than straight to a device or a pipe. */
  public boolean isDrafted() {
    return draft != null;
  }

  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.close();
    if (draft != null && replaces) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } else if (draft != null) {
      copyIntoTarget(draft);
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }

  /** A copy can fail halfway. The output is then kept under another name, and the user is told. */
  private void copyIntoTarget(Path whole) throws IOException {
    try (FileChannel file = FileChannel.open(target, StandardOpenOption.WRITE)) {
      file.truncate(Files.copy(whole, Channels.newOutputStream(file)));
    } catch (IOException e) {
      Path kept = Files.move(whole, whole.resolveSibling(whole.getFileName() + ".kept"));
      throw new FileSystemException(
          target.toString(), null, e.getMessage() + "; the whole output is in " + kept);
    }
  }

  /** Gives the draft the file's permissions and owner, and tells whether nothing would be lost. */
  private boolean canStandIn(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view == null) {
      return true;
    }
    PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
      return Integer.valueOf(1).equals(Files.getAttribute(target, "unix:nlink"));
    } catch (FileSystemException notOursToGive) {
      return false;
    }
  }

  private static Path draftIn(Path folder) {
    return folder.resolve(".platen-" + Long.toHexString(new Random().nextLong()) + ".tmp");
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
}
