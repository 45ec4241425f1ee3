package dev.platen.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.platen.render.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Gives standard error if it is a terminal that no shell's prompt is using. */
final class ErrorScreen implements Supplier<Optional<Terminal>> {
  /** The places in {@code /proc/self/stat}, counted from the field after the program's name. */
  private static final int GROUP = 2;

  private static final int FOREGROUND_GROUP = 5;

  @Override
  public Optional<Terminal> get() {
    Terminal terminal = Terminal.detectStandardError();
    return terminal.isInteractive() && !isInBackground() ? Optional.of(terminal) : Optional.empty();
  }

  private static boolean isInBackground() {
    try {
      String status = Files.readString(Path.of("/proc/self/stat"), ISO_8859_1);
      String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ", -1);
      String foreground = fields[FOREGROUND_GROUP];
      return Integer.parseInt(foreground) > 0 && !foreground.equals(fields[GROUP]);
    } catch (IOException notLinux) {
      return false;
    }
  }
}
