package dev.platen.render.internal.terminal;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Asks the operating system about each standard stream by itself, which {@code System.console()}
 * cannot do. A pipe, a file and /dev/null are told by their file type. Only what may be a terminal
 * costs a process.
 */
public final class StandardStreams {
  private static final int INPUT = 0;
  private static final int OUTPUT = 1;
  private static final int ERROR = 2;
  private static final int FILE_TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;
  private static final int COMMAND_NOT_FOUND = 127;

  private StandardStreams() {}

  /** Returns the terminal that standard output goes to, if it goes to one. */
  public static @Nullable Screen outputScreen() {
    return screen(OUTPUT);
  }

  /** Returns the terminal that standard error goes to, if it goes to one. */
  public static @Nullable Screen errorScreen() {
    return screen(ERROR);
  }

  public static boolean isInputTerminal() {
    return screen(INPUT) != null;
  }

  /** Returns the charset in which {@code System.out} encodes. */
  public static Charset outputCharset() {
    return charset("stdout.encoding");
  }

  /** Returns the charset in which {@code System.err} encodes. */
  public static Charset errorCharset() {
    return charset("stderr.encoding");
  }

  private static Charset charset(String property) {
    String name = System.getProperty(property, System.getProperty("sun." + property));
    try {
      return name == null ? Charset.defaultCharset() : Charset.forName(name);
    } catch (IllegalArgumentException unsupported) {
      return Charset.defaultCharset();
    }
  }

  private static @Nullable Screen screen(int descriptor) {
    if (File.separatorChar != '/') {
      return consoleScreen();
    }
    try {
      return mayBeTerminal(Path.of("/dev/fd/" + descriptor)) ? askStty(descriptor) : null;
    } catch (IOException | UnsupportedOperationException noDeviceFiles) {
      return consoleScreen();
    }
  }

  private static boolean mayBeTerminal(Path stream) throws IOException {
    int mode = (Integer) Files.getAttribute(stream, "unix:mode");
    return (mode & FILE_TYPE) == CHARACTER_DEVICE
        && !Files.getAttribute(stream, "unix:rdev")
            .equals(Files.getAttribute(Path.of("/dev/null"), "unix:rdev"));
  }

  private static @Nullable Screen askStty(int descriptor) {
    // stty asks about its standard input, and answers on a stream that is not being asked about.
    boolean error = descriptor == ERROR;
    String redirections = error ? "<&2 2>/dev/null" : "<&" + descriptor + " >&2";
    ProcessBuilder stty =
        new ProcessBuilder("/bin/sh", "-c", "exec stty size " + redirections)
            .redirectInput(Redirect.INHERIT)
            .redirectOutput(error ? Redirect.PIPE : Redirect.INHERIT)
            .redirectError(error ? Redirect.INHERIT : Redirect.PIPE);
    // A shell warns of a locale that is not installed.
    stty.environment().put("LC_ALL", "C");
    try {
      Process process = stty.start();
      try (InputStream answer = error ? process.getInputStream() : process.getErrorStream()) {
        String report = new String(answer.readAllBytes(), StandardCharsets.ISO_8859_1);
        return switch (process.waitFor()) {
          case 0 -> Screen.parse(report);
          case COMMAND_NOT_FOUND -> Screen.UNKNOWN;
          default -> null;
        };
      }
    } catch (IOException noShell) {
      return Screen.UNKNOWN;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Screen.UNKNOWN;
    }
  }

  /** The JDK's own answer, which needs both input and output to be a terminal. */
  @SuppressWarnings("SystemConsoleNull") // it is null without a terminal, except on JDK 22 to 24
  private static @Nullable Screen consoleScreen() {
    Console console = System.console();
    return console != null && isTerminal(console) ? Screen.UNKNOWN : null;
  }

  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
