package dev.platen.cli.io;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user, on standard error, of something that the run accepted and that may not be what
 * was meant. A note names the flag that settles the matter, and never changes the exit status.
 */
public final class Notes {
  /** An input with a fault on every line must not bury the output. */
  private static final int MOST = 10;

  private final @Nullable Streams streams;
  private final Set<String> said = new HashSet<>();

  public Notes(@Nullable Streams streams) {
    this.streams = streams;
  }

  /** Returns notes that go nowhere. */
  public static Notes none() {
    return new Notes(null);
  }

  /** Writes a note, unless the same one has been written. */
  public void add(String text) {
    if (streams != null && said.size() <= MOST && said.add(text)) {
      streams.complain("note: " + (said.size() <= MOST ? text : "further notes are left out"));
    }
  }
}
