package dev.platen.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.render.Renderers;
import dev.platen.render.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;

/**
 * The streams of one run.
 *
 * @param isProcess whether they are the process's own, so that they may be terminals
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, boolean isProcess) {
  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  public Streams {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(err, "err");
  }

  public static Streams of(InputStream in, OutputStream out, OutputStream err) {
    return new Streams(in, out, err, false);
  }

  /** {@code System.out} would hide a closed pipe and a full disk. */
  public static Streams ofProcess() {
    return new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, true);
  }

  public void loadPlugins() {
    String classPath = isProcess ? System.getenv(Plugins.VARIABLE) : null;
    if (classPath != null && !classPath.isEmpty()) {
      Thread.currentThread().setContextClassLoader(Plugins.loader(classPath));
      // Listing the formats is what reports a plugin that is broken, or whose name is taken.
      Renderers.names();
    }
  }

  public boolean isInputTerminal() {
    return isProcess && Terminal.isInputInteractive();
  }

  /** Returns standard output. A pipe gets UTF-8, and so does a terminal that claims only ASCII. */
  public Terminal terminal() {
    Terminal.Builder terminal = Terminal.builder(new TextOutput(out, UTF_8));
    if (!isProcess) {
      return terminal.build();
    }
    Terminal real = Terminal.detect();
    Charset charset = real.isInteractive() ? real.charset() : UTF_8;
    Charset bytes = charset.equals(US_ASCII) ? UTF_8 : charset;
    return real.toBuilder().charset(charset).output(new TextOutput(out, bytes)).build();
  }

  /** The system words its errors in the user's language, so the file's type is asked too. */
  public boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    if (message.contains("pipe")) {
      return true;
    }
    try {
      return isProcess
          && ((Integer) Files.getAttribute(Path.of("/dev/fd/1"), "unix:mode") & FILE_TYPE) == PIPE;
    } catch (IOException | UnsupportedOperationException noDeviceFiles) {
      return false;
    }
  }

  /** A message may quote the input, whose control characters must not reach the terminal. */
  public void complain(String message) {
    StringBuilder text = new StringBuilder(message.startsWith("Usage:") ? "" : "platen: ");
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        text.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        text.append(c);
      }
    }
    try {
      err.write((text.toString().stripTrailing() + "\n").getBytes(UTF_8));
      err.flush();
    } catch (IOException nowhereToSay) {
      // The exit status still tells.
    }
  }
}
