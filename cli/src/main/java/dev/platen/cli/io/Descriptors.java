package dev.platen.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.platen.render.Terminal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** What the system tells of this process's standard streams. Where it tells nothing, all is no. */
final class Descriptors {
  private static final String INPUT = "/dev/fd/0";
  private static final String OUTPUT = "/dev/fd/1";
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  /** The places in {@code /proc/self/stat}, counted from the field after the program's name. */
  private static final int GROUP = 2;

  private static final int FOREGROUND_GROUP = 5;

  private Descriptors() {}

  static boolean isOutputRegular() {
    return new File(OUTPUT).isFile();
  }

  static boolean isOutputPipe() {
    try {
      return ((Integer) Files.getAttribute(Path.of(OUTPUT), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException noDeviceFiles) {
      return false;
    }
  }

  /** {@code input} is a file's name, or {@code -} for standard input. */
  static boolean isOutputFile(String input) {
    try {
      return isOutputRegular()
          && Files.isSameFile(Path.of(OUTPUT), Path.of(input.equals("-") ? INPUT : input));
    } catch (IOException | InvalidPathException reportedWhenItIsRead) {
      return false;
    }
  }

  /** Returns standard error if it is a terminal that no shell's prompt is using. */
  static Optional<Terminal> freeErrorTerminal() {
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
