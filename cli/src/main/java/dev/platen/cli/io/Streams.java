package dev.platen.cli.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.platen.render.Terminal;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;

/** The standard streams of one run. */
public final class Streams {
  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;

  /** Whether the streams are the process's own, so that they may be terminals or files. */
  private final boolean isProcess;

  private final Progress progress = new Progress(new ErrorScreen());

  private Streams(InputStream in, OutputStream out, OutputStream err, boolean isProcess) {
    this.in = Objects.requireNonNull(in, "in");
    this.out = Objects.requireNonNull(out, "out");
    this.err = Objects.requireNonNull(err, "err");
    this.isProcess = isProcess;
  }

  public static Streams of(InputStream in, OutputStream out, OutputStream err) {
    return new Streams(in, out, err, false);
  }

  /** {@code System.out} would hide a closed pipe and a full disk. */
  public static Streams ofProcess() {
    Streams streams =
        new Streams(System.in, new FileOutputStream(FileDescriptor.out), System.err, true);
    streams.progress.start();
    return streams;
  }

  public void loadPlugins() {
    String classPath = isProcess ? System.getenv(Plugins.VARIABLE) : null;
    if (classPath != null && !classPath.isEmpty()) {
      Plugins.load(classPath);
    }
  }

  public InputStream in() {
    return in;
  }

  public Progress progress() {
    return progress;
  }

  public boolean isInputTerminal() {
    return isProcess && Terminal.isInputInteractive();
  }

  /** Tells whether standard output goes to the file that this input is read from. */
  public boolean isAlsoOutput(String input) {
    return isProcess && Descriptors.isOutputFile(input);
  }

  /** Returns standard output. */
  public Terminal terminal() {
    if (!isProcess) {
      return Terminal.to(new TextOutput(out, UTF_8));
    }
    Terminal real = Terminal.detect();
    OutputStream stream = Descriptors.isOutputRegular() ? out : endingProgress(out);
    return real.toBuilder()
        .charset(real.isInteractive() ? real.charset() : UTF_8)
        .output(new TextOutput(stream, encoding(real)))
        .build();
  }

  /** Output that goes to no file may reach the screen, directly or through a pager. */
  public OutputStream endingProgress(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        progress.end();
        stream.write(bytes, offset, length);
      }
    };
  }

  /** The system words its errors in the user's language, so the file's type is asked too. */
  public boolean isClosedPipe(IOException failure) {
    String message = String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT);
    return message.contains("pipe") || (isProcess && Descriptors.isOutputPipe());
  }

  /** A message may quote the input, whose control characters must not reach the terminal. */
  public void complain(String message) {
    StringBuilder text = new StringBuilder(message.startsWith("Usage:") ? "" : "platen: ");
    boolean ascii = true;
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      ascii &= c < 0x80;
      if (Character.isISOControl(c) && c != '\n' && c != '\t') {
        text.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else {
        text.append(c);
      }
    }
    Charset charset = ascii || !isProcess ? UTF_8 : encoding(Terminal.detectStandardError());
    synchronized (progress) {
      progress.erase();
      try {
        err.write((text.toString().stripTrailing() + "\n").getBytes(charset));
        err.flush();
      } catch (IOException nowhereToSay) {
        // The exit status still tells.
      }
    }
  }

  /** A pipe gets UTF-8, and so does a terminal that claims only ASCII. */
  private static Charset encoding(Terminal real) {
    return real.isInteractive() && !real.charset().equals(US_ASCII) ? real.charset() : UTF_8;
  }
}
