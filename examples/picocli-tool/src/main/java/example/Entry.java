package example;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.platen.functions.help.Doc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A file. Nothing here knows how it is printed. */
record Entry(String name, @Doc("in bytes") long size, Instant modifiedAt) {
  static Entry of(Path file) throws IOException {
    var facts = Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    String name = Objects.requireNonNullElse(file.getFileName(), file).toString();
    return new Entry(name, facts.size(), facts.lastModifiedTime().toInstant());
  }

  static List<Entry> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().flatMap(Entry::ifThere).toList();
    }
  }

  /** Returns a folder's files, and then each again whenever it changes. */
  static Stream<Entry> watch(Path folder) throws IOException {
    WatchService changes = folder.getFileSystem().newWatchService();
    folder.register(changes, ENTRY_CREATE, ENTRY_MODIFY);
    Stream<Entry> later =
        Stream.generate(() -> next(changes))
            .takeWhile(Objects::nonNull)
            .flatMap(List::stream)
            .filter(event -> event.context() instanceof Path)
            .flatMap(event -> ifThere(folder.resolve((Path) event.context())));
    return Stream.concat(in(folder).stream(), later);
  }

  /** Waits for changes. An interruption gives null, which ends the watch. */
  private static List<WatchEvent<?>> next(WatchService changes) {
    try {
      WatchKey key = changes.take();
      List<WatchEvent<?>> events = key.pollEvents();
      key.reset();
      return events;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  private static Stream<Entry> ifThere(Path file) {
    try {
      return Stream.of(of(file));
    } catch (IOException goneAgain) {
      return Stream.empty();
    }
  }
}
