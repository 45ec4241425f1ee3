package dev.platen.layout;

import static java.util.Objects.requireNonNull;

import dev.platen.layout.internal.draw.Canvas;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table whose cells are text and whose columns have widths. It can draw itself with {@link
 * Borders}, and a format of another kind reads its rows.
 *
 * <pre>{@code
 * String box = Layout.builder().borders(Borders.ROUNDED).width(60).build(table).toString();
 *
 * for (RowLayout row : Layout.builder().escape(cell -> quote(cell.text())).build(table).rows()) {
 *   for (CellLayout cell : row.cells()) {
 *     out.append(cell.alignedText());
 *   }
 * }
 * }</pre>
 */
public final class Layout {
  /** The table as it is drawn, and as its rows are shown to other formats. */
  private final SolvedTable drawn;

  private final SolvedTable solved;
  private final MeasuredTable measured;

  private Layout(Table table, LayoutSettings given, int width) {
    int limit = given.draws() && !given.has(Fit.NONE) ? width : Integer.MAX_VALUE;
    LayoutSettings settings = limit == Integer.MAX_VALUE ? given.withoutFit() : given;
    drawn = Arrangement.solve(new MeasuredTable(table, settings, NestedObject.NESTING), limit);
    solved = drawn.inOnePiece();
    measured = solved.measured;
  }

  /** Returns a builder with no borders, any width and all colours. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of columns. */
  public int columnCount() {
    return solved.widths().length;
  }

  /** Returns the width of a column's text, without padding. */
  public int width(int column) {
    return solved.widths()[column];
  }

  /** Returns the alignment of a column's body. */
  public Align align(int column) {
    return measured.typesetter.align(column);
  }

  /** Returns the style that is set for the whole table. */
  public Style style() {
    return measured.metrics.tableStyle.merged;
  }

  /** Returns the title, as wide as its own text. */
  public Optional<CellLayout> title() {
    return label(measured.title);
  }

  /** Returns the header rows. */
  public List<RowLayout> header() {
    return new RowList(solved, measured.header);
  }

  /** Returns the body's rows. Each is made when it is asked for. */
  public List<RowLayout> rows() {
    return new RowList(solved, measured.body);
  }

  /** Returns how many separating lines the table has below the last row of its body. */
  public int separatorsBelow() {
    return measured.separatorsAbove(measured.body.size());
  }

  /** Returns the footer rows. */
  public List<RowLayout> footer() {
    return new RowList(solved, measured.footer);
  }

  /** Returns the caption, as wide as its own text. */
  public Optional<CellLayout> caption() {
    return label(measured.caption);
  }

  /**
   * Lays out a row that the table did not have, at these widths, for a format that streams. Values
   * past the last column get lines of their own in the last cell.
   *
   * @param index the row's place in its section, for the styles that go by it
   */
  public RowLayout laterRow(Section section, int index, @Nullable Object... cells) {
    requireNonNull(section, "section");
    return new RowList(solved, measured.laterRow(section, index, cells)).row(0, 0);
  }

  /** Lays out a later row with a cell for each item. */
  public RowLayout laterRow(Section section, int index, Collection<?> cells) {
    return laterRow(section, index, cells.toArray());
  }

  /**
   * Draws the table. Every line ends with {@code \n}, and a table without cells has no lines.
   *
   * @throws UncheckedIOException if writing fails
   */
  public void draw(Appendable out) {
    Arrangement.draw(drawn, canvas(out));
  }

  /**
   * Draws the table down to the end of its body, and returns the writer for further rows. Panels
   * cannot take further rows, so records stand in for them.
   *
   * @throws java.io.UncheckedIOException if writing fails
   */
  public RowWriter drawOpen(Appendable out) {
    return Arrangement.open(drawn, canvas(out));
  }

  /**
   * Draws a block for each row, with a line for each column, however wide the table is. It returns
   * the writer for further rows, which must be closed.
   *
   * @throws UncheckedIOException if writing fails
   */
  public RowWriter drawRecords(Appendable out) {
    return RecordDrawing.open(drawn, canvas(out), true);
  }

  /** Returns the drawn table. */
  @Override
  public String toString() {
    return Arrangement.text(drawn);
  }

  private Canvas canvas(Appendable out) {
    return new Canvas(requireNonNull(out, "out"), drawn.estimatedLength());
  }

  private static Optional<CellLayout> label(@Nullable MeasuredCell cell) {
    return cell == null
        ? Optional.empty()
        : Optional.of(new CellLayout(cell, cell.lines, cell.width, 0));
  }

  /** Collects the constraints of a layout. It can lay out any number of tables. */
  public static final class Builder {
    private @Nullable Borders borders;
    private @Nullable Function<CellLayout, String> escape;
    private int headerMargin;
    private boolean spans;
    private boolean raw;
    private int sampleRows = 100;
    private ColorDepth colorDepth = ColorDepth.TRUE_COLOR;
    private DisplayWidth displayWidth = DisplayWidth.standard();
    private int width = Integer.MAX_VALUE;
    private List<Fit> fits = List.of();
    private Charset charset = StandardCharsets.UTF_8;

    private Builder() {}

    /**
     * Sets what the table is drawn with, and takes their header margin. With borders a layout keeps
     * spans, nests tables and meets its {@link #width}.
     */
    public Builder borders(Borders borders) {
      this.borders = requireNonNull(borders, "borders");
      headerMargin = borders.headerMargin;
      spans = true;
      return this;
    }

    /**
     * Sets the width that no line exceeds, if that can be done. It needs {@link #borders}.
     *
     * @throws IllegalArgumentException if the width is below 1
     */
    public Builder width(int width) {
      this.width = Style.atLeast(1, width, "width");
      return this;
    }

    /**
     * Sets how the table meets its width. Panels, records and hiding by priority change only what
     * is drawn: {@link Layout#rows} has every column, and is too wide before a word is broken.
     */
    public Builder fit(Fit... fits) {
      this.fits = List.of(fits);
      return this;
    }

    /** Sets the colours that pass. {@link ColorDepth#NONE} drops every escape sequence. */
    public Builder colorDepth(ColorDepth colorDepth) {
      this.colorDepth = requireNonNull(colorDepth, "colorDepth");
      return this;
    }

    /** Sets the output's charset. Borders and markers that it lacks are drawn in ASCII. */
    public Builder charset(Charset charset) {
      this.charset = requireNonNull(charset, "charset");
      return this;
    }

    /** Sets how text is measured. */
    public Builder displayWidth(DisplayWidth displayWidth) {
      this.displayWidth = requireNonNull(displayWidth, "displayWidth");
      return this;
    }

    /** Sets whether control characters pass as they are, for trusted text. */
    public Builder raw(boolean raw) {
      this.raw = raw;
      return this;
    }

    /**
     * Makes columns this much wider than their headers, if there is room.
     *
     * @throws IllegalArgumentException if the margin is negative
     */
    public Builder headerMargin(int margin) {
      headerMargin = Style.atLeast(0, margin, "margin");
      return this;
    }

    /** Sets whether cells span and merge. If not, a value stands in the first of its places. */
    public Builder spans(boolean spans) {
      this.spans = spans;
      return this;
    }

    /**
     * Sets the function that gives the final text of each cell, title and caption. It gets them
     * cleaned, and wrapped at their style's limit. What it returns is measured but never changed,
     * so the table's {@link #width} no longer applies.
     */
    public Builder escape(Function<CellLayout, String> escape) {
      this.escape = requireNonNull(escape, "escape");
      return this;
    }

    /**
     * Sets how many rows {@link #open} holds back to choose the widths. The default is 100.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public Builder sampleRows(int rows) {
      sampleRows = Style.atLeast(0, rows, "number of sample rows");
      return this;
    }

    /**
     * Lays a table out.
     *
     * @throws IllegalArgumentException if a value contains itself
     */
    public Layout build(Table table) {
      return new Layout(requireNonNull(table, "table"), settings(), width);
    }

    /**
     * Starts a table whose rows are yet to come. Rows are held back until there are {@link
     * #sampleRows} of them, counting the head's, unless every column has a fixed width. {@link
     * Fit#HIDE_COLUMNS} has no effect.
     *
     * @param head has the title, the header, the styles and perhaps the first rows
     * @param start gets the layout of the rows so far, writes them, and returns the writer for the
     *     rest; {@code layout -> layout.drawOpen(out)} draws them
     */
    public RowWriter open(Table head, Function<Layout, RowWriter> start) {
      requireNonNull(head, "head");
      requireNonNull(start, "start");
      LayoutSettings settings = settings();
      int limit = width;
      return new Sampler(
          head,
          sampleRows,
          (sample, isShort) -> start.apply(new Layout(sample, settings.forStream(isShort), limit)));
    }

    private LayoutSettings settings() {
      return new LayoutSettings(
          borders,
          escape,
          headerMargin,
          spans,
          raw,
          colorDepth,
          displayWidth,
          charset,
          fits,
          0,
          false,
          false);
    }
  }
}
