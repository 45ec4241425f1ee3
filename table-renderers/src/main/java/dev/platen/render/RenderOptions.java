package dev.platen.render;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.ColorDepth;
import dev.platen.layout.DisplayWidth;
import dev.platen.layout.Fit;
import dev.platen.layout.Layout;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a format must know of its output. {@link Terminal} has these for a real one. */
public final class RenderOptions {
  private static final RenderOptions DEFAULTS = builder().build();

  private final Builder values;

  private RenderOptions(Builder values) {
    this.values = new Builder(values);
  }

  /** Returns the defaults: any width, all colours, UTF-8, and the guards on. */
  public static RenderOptions defaults() {
    return DEFAULTS;
  }

  /** Returns a builder that starts with the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts with these options. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** Returns the width that drawn tables keep within. */
  public OptionalInt width() {
    return values.width == 0 ? OptionalInt.empty() : OptionalInt.of(values.width);
  }

  /** Returns how a table meets its width. */
  public Set<Fit> fit() {
    return Set.copyOf(Arrays.asList(values.fits));
  }

  /** Returns the colours that the output shows. */
  public ColorDepth colorDepth() {
    return values.colorDepth;
  }

  /** Returns the charset in which the output will be encoded. */
  public Charset charset() {
    return values.charset;
  }

  /** Returns how text is measured. */
  public DisplayWidth displayWidth() {
    return values.displayWidth;
  }

  /** Tells whether the text is trusted, so that a format need not escape it. */
  public boolean isRaw() {
    return values.raw;
  }

  /** Returns how many rows a stream holds back to choose its widths. */
  public int sampleRows() {
    return values.sampleRows;
  }

  /** Returns a new builder of layouts that holds these options, for a format to add its own. */
  public Layout.Builder layout() {
    Layout.Builder layout =
        Layout.builder()
            .fit(values.fits)
            .colorDepth(values.colorDepth)
            .charset(values.charset)
            .displayWidth(values.displayWidth)
            .raw(values.raw)
            .sampleRows(values.sampleRows);
    return values.width == 0 ? layout : layout.width(values.width);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RenderOptions options && options.parts().equals(parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  @Override
  public String toString() {
    return "RenderOptions[width=%s, fit=%s, colorDepth=%s, charset=%s, raw=%s, sampleRows=%s]"
        .formatted(
            values.width == 0 ? "any" : values.width,
            Arrays.toString(values.fits),
            colorDepth(),
            charset(),
            isRaw(),
            sampleRows());
  }

  private List<Object> parts() {
    return List.of(width(), fit(), colorDepth(), charset(), displayWidth(), isRaw(), sampleRows());
  }

  /** Collects options. */
  public static final class Builder {
    private int width;
    private Fit[] fits = {};
    private ColorDepth colorDepth = ColorDepth.TRUE_COLOR;
    private Charset charset = StandardCharsets.UTF_8;
    private DisplayWidth displayWidth = DisplayWidth.standard();
    private boolean raw;
    private int sampleRows = 100;

    private Builder() {}

    private Builder(Builder other) {
      width = other.width;
      fits = other.fits;
      colorDepth = other.colorDepth;
      charset = other.charset;
      displayWidth = other.displayWidth;
      raw = other.raw;
      sampleRows = other.sampleRows;
    }

    /**
     * Sets the width that drawn tables keep within, by wrapping unless {@link #fit} says more.
     *
     * @throws IllegalArgumentException if the width is below 1
     */
    public Builder width(int width) {
      if (width < 1) {
        throw new IllegalArgumentException("the width must be at least 1, not " + width);
      }
      this.width = width;
      return this;
    }

    /** Sets how a table meets its width. */
    public Builder fit(Fit... fits) {
      this.fits = List.of(fits).toArray(new Fit[0]);
      return this;
    }

    /** Sets the colours that the output shows. {@link ColorDepth#NONE} drops the cells' own too. */
    public Builder colorDepth(ColorDepth colorDepth) {
      this.colorDepth = requireNonNull(colorDepth, "colorDepth");
      return this;
    }

    /** Says how the output will be encoded. Borders that the charset lacks are drawn in ASCII. */
    public Builder charset(Charset charset) {
      this.charset = requireNonNull(charset, "charset");
      return this;
    }

    /** Sets how text is measured. */
    public Builder displayWidth(DisplayWidth displayWidth) {
      this.displayWidth = requireNonNull(displayWidth, "displayWidth");
      return this;
    }

    /** Sets whether the text is trusted: its markup, formulas and control characters then pass. */
    public Builder raw(boolean raw) {
      this.raw = raw;
      return this;
    }

    /**
     * Sets how many rows a stream holds back to choose its widths. The default is 100, and none are
     * held back when every column has a fixed width.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Builder sampleRows(int rows) {
      if (rows < 0) {
        throw new IllegalArgumentException("the number of sample rows cannot be " + rows);
      }
      sampleRows = rows;
      return this;
    }

    /** Returns the options. */
    public RenderOptions build() {
      return new RenderOptions(this);
    }
  }
}
