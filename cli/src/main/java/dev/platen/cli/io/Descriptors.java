package dev.platen.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What the system tells of this process's standard streams. Where it tells nothing, all is no. */
final class Descriptors {
  private static final String INPUT = "/dev/fd/0";
  private static final String OUTPUT = "/dev/fd/1";
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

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
}
