package dev.platen.render;

import dev.platen.layout.ColorDepth;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.Table;
import dev.platen.render.internal.output.Unchecked;
import dev.platen.render.internal.terminal.EncodedWidth;
import dev.platen.render.internal.terminal.Environment;
import dev.platen.render.internal.terminal.Region;
import dev.platen.render.internal.terminal.Screen;
import dev.platen.render.internal.terminal.StandardStreams;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A destination for text, and what is known of it: whether a person watches it, and its width,
 * colours and charset. It may be a real terminal, a pipe or a file.
 *
 * <pre>{@code
 * Terminal.detect().print(table, Renderers.named("rounded"));
 * }</pre>
 *
 * <p>The facts never change. Appended text goes to the destination as it is.
 */
public final class Terminal implements Appendable, Flushable {
  private static final int USUAL_WIDTH = 80;
  private static final int USUAL_HEIGHT = 24;

  private final Appendable output;
  private final boolean interactive;
  private final boolean movesCursor;
  private final int width;
  private final int height;
  private final ColorDepth colorDepth;
  private final Charset charset;
  private final @Nullable List<Fit> fits;

  private Terminal(Builder builder) {
    this.output = builder.output;
    this.interactive = builder.interactive;
    this.movesCursor = builder.movesCursor;
    this.width = builder.width;
    this.height = builder.height;
    this.colorDepth = builder.colorDepth;
    this.charset = builder.charset;
    this.fits = builder.fits;
  }

  /**
   * Returns standard output as it is now. On a terminal this starts a short process to learn the
   * size, so keep the result for as long as the size may be taken as fixed.
   */
  public static Terminal detect() {
    return detect(System.out, StandardStreams.outputScreen(), StandardStreams.outputCharset());
  }

  /**
   * Returns standard error as it is now, in the way of {@link #detect}. It is the place for
   * progress, since it is often still a terminal when the output goes to a pipe or a file.
   */
  public static Terminal detectStandardError() {
    return detect(System.err, StandardStreams.errorScreen(), StandardStreams.errorCharset());
  }

  private static Terminal detect(Appendable stream, @Nullable Screen screen, Charset charset) {
    Environment environment = new Environment(System.getenv());
    Builder builder = new Builder(stream);
    builder.charset = charset;
    builder.colorDepth = environment.colorDepth(screen != null);
    if (screen != null) {
      builder.interactive = true;
      builder.movesCursor = environment.obeysEscapes();
      builder.width = environment.columns(screen);
      builder.height = environment.rows(screen);
    }
    return builder.build();
  }

  /** Returns a destination that counts as a pipe: any width, no colour, UTF-8. */
  public static Terminal to(Appendable output) {
    return builder(output).build();
  }

  /** Starts from the facts of {@link #to}. */
  public static Builder builder(Appendable output) {
    return new Builder(output);
  }

  /** Tells whether standard input is a terminal, so that reading it would wait for typing. */
  public static boolean isInputInteractive() {
    return StandardStreams.isInputTerminal();
  }

  /** Tells whether the destination is a terminal, as opposed to a pipe or a file. */
  public boolean isInteractive() {
    return interactive;
  }

  /** Returns the width to fit. A terminal that reports none has 80; a pipe has none unless set. */
  public OptionalInt width() {
    if (width > 0) {
      return OptionalInt.of(width);
    }
    return interactive ? OptionalInt.of(USUAL_WIDTH) : OptionalInt.empty();
  }

  /** Returns the colours that the destination shows. */
  public ColorDepth colorDepth() {
    return colorDepth;
  }

  /** Returns the charset in which the text will be encoded. */
  public Charset charset() {
    return charset;
  }

  /** Returns the width, fit, colours and charset as options for any {@link Renderer}. */
  public RenderOptions options() {
    RenderOptions.Builder options = RenderOptions.builder().colorDepth(colorDepth).charset(charset);
    if (interactive && !charset.name().startsWith("UTF-") && charset.canEncode()) {
      options.displayWidth(DisplayWidth.using(new EncodedWidth(charset)));
    }
    OptionalInt limit = width();
    if (limit.isPresent() && (fits == null || !fits.contains(Fit.NONE))) {
      options.width(limit.getAsInt()).fit(Fit.AUTO);
    }
    return fits == null ? options.build() : options.fit(fits.toArray(new Fit[0])).build();
  }

  /**
   * Prints a table in the format {@code simple}, fitted to this destination, and flushes.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void print(Table table) {
    print(table, Renderers.named("simple"));
  }

  /**
   * Prints a table in any format, with this destination's {@link #options}, and flushes.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void print(Table table, Renderer format) {
    format.render(table, options(), this);
    send("");
  }

  /**
   * Returns a writer that collects lines of tab-separated cells, and prints them as a table when it
   * is flushed or closed. The first line after each flush is a header. The writer serves one
   * thread, and closing it leaves this destination open.
   */
  public Writer tableWriter(Renderer format) {
    Objects.requireNonNull(format, "format");
    return TabbedWriter.printingTo(table -> print(table, format));
  }

  /**
   * Starts a table that is redrawn in place, with this destination's {@link #options}. Unless a fit
   * was set, it only wraps, so that it keeps its shape from one update to the next.
   */
  public LiveTable live(Renderer format) {
    return live(format, fits == null ? options().toBuilder().fit(Fit.WRAP).build() : options());
  }

  /** Starts a table that is redrawn in place, with other options. */
  public LiveTable live(Renderer format, RenderOptions options) {
    Region region = interactive && movesCursor ? new Region(width().orElseThrow(), height()) : null;
    return new LiveTable(
        this::send,
        region,
        Objects.requireNonNull(format, "format"),
        Objects.requireNonNull(options, "options"));
  }

  /** Returns a builder that holds these facts, for a tool's flags to override. */
  public Builder toBuilder() {
    Builder builder = new Builder(output);
    builder.interactive = interactive;
    builder.movesCursor = movesCursor;
    builder.width = width;
    builder.height = height;
    builder.colorDepth = colorDepth;
    builder.charset = charset;
    builder.fits = fits;
    return builder;
  }

  @Override
  public Terminal append(@Nullable CharSequence text) throws IOException {
    output.append(text);
    return this;
  }

  @Override
  public Terminal append(@Nullable CharSequence text, int start, int end) throws IOException {
    output.append(text, start, end);
    return this;
  }

  @Override
  public Terminal append(char c) throws IOException {
    output.append(c);
    return this;
  }

  /**
   * Flushes the destination, if it can be flushed.
   *
   * @throws IOException if the destination fails
   */
  @Override
  public void flush() throws IOException {
    if (output instanceof Flushable flushable) {
      flushable.flush();
    }
  }

  /**
   * Flushes a {@code PrintStream} or {@code PrintWriter}, and tells whether it has failed, as it
   * does when a pipe is closed. Those two hide their failures. Other destinations throw, and give
   * false.
   */
  public boolean checkError() {
    return (output instanceof PrintStream stream && stream.checkError())
        || (output instanceof PrintWriter writer && writer.checkError())
        || (output instanceof Terminal terminal && terminal.checkError());
  }

  private void send(String text) {
    Unchecked.append(output, text);
    Unchecked.flush(output);
  }

  private int height() {
    return height > 0 ? height : USUAL_HEIGHT;
  }

  /** Collects the facts about a destination. */
  public static final class Builder {
    private Appendable output;
    private boolean interactive;
    private boolean movesCursor = true;
    private int width;
    private int height;
    private ColorDepth colorDepth = ColorDepth.NONE;
    private Charset charset = StandardCharsets.UTF_8;
    private @Nullable List<Fit> fits;

    private Builder(Appendable output) {
      this.output = Objects.requireNonNull(output, "output");
    }

    /** Sets where the text goes. */
    public Builder output(Appendable output) {
      this.output = Objects.requireNonNull(output, "output");
      return this;
    }

    /** Sets whether the destination is a terminal. */
    public Builder interactive(boolean interactive) {
      this.interactive = interactive;
      return this;
    }

    /**
     * Sets the width to fit, also in a pipe.
     *
     * @throws IllegalArgumentException if the width is below 1
     */
    public Builder width(int width) {
      this.width = positive("width", width);
      return this;
    }

    /** Sets how tables meet the width. The default is {@link Fit#AUTO}. */
    public Builder fit(Fit... fits) {
      this.fits = List.of(fits);
      return this;
    }

    /**
     * Sets the number of lines on the screen, which a live table keeps within.
     *
     * @throws IllegalArgumentException if the height is below 1
     */
    public Builder height(int height) {
      this.height = positive("height", height);
      return this;
    }

    /** Sets the colours that the destination shows. */
    public Builder colorDepth(ColorDepth colorDepth) {
      this.colorDepth = Objects.requireNonNull(colorDepth, "colorDepth");
      return this;
    }

    /** Says in which charset the output encodes. It decides which borders can be drawn. */
    public Builder charset(Charset charset) {
      this.charset = Objects.requireNonNull(charset, "charset");
      return this;
    }

    /** Returns the destination. */
    public Terminal build() {
      return new Terminal(this);
    }

    private static int positive(String name, int value) {
      if (value < 1) {
        throw new IllegalArgumentException("the " + name + " must be at least 1, not " + value);
      }
      return value;
    }
  }
}
