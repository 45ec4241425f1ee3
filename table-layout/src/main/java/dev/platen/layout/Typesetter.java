package dev.platen.layout;

import dev.platen.layout.internal.draw.Guide;
import dev.platen.layout.internal.draw.Lines;
import dev.platen.layout.internal.number.Decimals;
import dev.platen.layout.internal.number.NumberKind;
import dev.platen.layout.internal.number.NumberSpec;
import dev.platen.layout.internal.text.Escapes;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Palette;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.text.Whitespace;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into measured cells: formats, trims, cleans, wraps at the style's limit, and
 * escapes.
 */
final class Typesetter {
  final Table table;
  final LayoutSettings settings;
  final CellFormatter formatter;
  final StyleCascade styles;
  final Measure measure;
  final Palette palette;
  final Fitter fitter;
  final Sanitizer sanitizer;
  final NestedContent.Nesting nesting;
  private final boolean keepsTextLeft;

  Typesetter(Table table, LayoutSettings settings, NestedContent.Nesting nesting) {
    this.nesting = nesting;
    this.table = table;
    this.settings = settings;
    Borders borders = settings.borders();
    formatter = new CellFormatter(table, borders == null ? Style.NONE : borders.style);
    styles = formatter.styles;
    measure = settings.displayWidth().measure();
    palette = settings.colorDepth().palette();
    sanitizer = new Sanitizer(measure, palette, settings.raw());
    fitter = new Fitter(settings, sanitizer);
    keepsTextLeft = borders != null && borders.keepsTextLeft;
  }

  /** Returns the alignment of a column's body. */
  Align align(int column) {
    return align(Section.BODY, column, styles.of(Section.BODY)[column]);
  }

  /** A header follows its column's body, unless it is told otherwise. */
  Align align(Section section, int column, ResolvedStyle style) {
    boolean header = section == Section.HEADER;
    if (keepsTextLeft) {
      Object own = style.get(Setting.ALIGN);
      Object body = styles.of(Section.BODY)[column].get(Setting.ALIGN);
      return header && own instanceof Align given && !given.equals(body) ? given : Align.LEFT;
    }
    // Detection reads the whole column, so it is left out where it would change nothing.
    boolean given = style.textAlign != null && style.textAlign == style.numberAlign;
    boolean numeric = !given && formatter.kind(column).isNumber();
    Align align = style.align(numeric);
    if (align == null) {
      align = section != Section.BODY ? align(column) : numeric ? Align.DECIMAL : Align.LEFT;
    }
    return header && align == Align.DECIMAL ? Align.RIGHT : align;
  }

  /** Tells whether every cell here shows a text or an integer just as it is. */
  boolean keepsText(Section section, SectionRows rows, int column) {
    ResolvedStyle style = styles.of(section)[column];
    return settings.escape() == null
        && !styles.varies(section, column)
        && !style.changesText
        && ((style.floatFormat == null && style.integerFormat == null)
            || (rows == table.parts.body() && style.format(formatter.kind(column)) == null));
  }

  MeasuredCell cell(Section section, int row, int column, @Nullable Object entry) {
    ResolvedStyle style = styles.at(section, row, column, entry);
    Guide guideInText = settings.draws() ? null : style.guide;
    if (guideInText != null) {
      style = style.withoutGuide();
    }
    Object value = entry instanceof String ? entry : Values.unwrap(Cell.valueOf(entry));
    MeasuredCell cell = new MeasuredCell(section, row, column, value, style);
    cell.align = align(section, column, style);
    cell.number = style.keepsWhole(value);
    String custom = CellFormatter.custom(section, style, entry);
    cell.content = custom == null ? content(value) : null;
    if (cell.content != null) {
      cell.setLines(fitter.fit(cell, style.maxWidth));
    } else {
      setText(cell, Cell.isCovered(entry) ? "" : text(cell, custom));
    }
    if (guideInText != null) {
      cell.setLines(guideInText.before(cell.lines, !Guide.showsIn(settings.charset(), measure)));
    }
    return escaped(cell);
  }

  /** Returns the cell of printable ASCII that is shown as it is, but for its length. */
  MeasuredCell plainCell(Section section, int row, int column, String text, Align align) {
    MeasuredCell cell = new MeasuredCell(section, row, column, text, styles.of(section)[column]);
    cell.align = align;
    cell.number = cell.style.keepsWhole(text);
    cell.plain = fitter.wraps(cell);
    cell.setLines(List.of(new Line(text, text.length())));
    cell.setLines(fitter.fit(cell, cell.style.maxWidth));
    return cell;
  }

  /** Returns the cell of a title or a caption. */
  MeasuredCell label(Section section, String text) {
    return label(section, text, styles.ofLabel(section));
  }

  /** Returns the cell of a title inside the frame, where it has the padding of the other cells. */
  MeasuredCell framedTitle(String text, int columns) {
    Style padding = Style.NONE.padding(0, styles.table.padRight, 0, styles.table.padLeft);
    Style frame = styles.table.merged.frame().and(padding);
    MeasuredCell cell =
        label(
            Section.TITLE,
            text,
            new ResolvedStyle(frame.and(styles.ofLabel(Section.TITLE).merged)));
    cell.columnSpan = columns;
    return cell;
  }

  private MeasuredCell label(Section section, String text, ResolvedStyle style) {
    MeasuredCell cell = new MeasuredCell(section, 0, 0, text, style);
    Align align = cell.style.align(false);
    cell.align = align != null ? align : section == Section.TITLE ? Align.CENTER : Align.LEFT;
    setText(cell, CellFormatter.cased(cell.style, text));
    return escaped(cell);
  }

  /** Counts the characters from the decimal point on, in text that may or may not be a number. */
  static int tail(String text) {
    String visible = Escapes.strip(text);
    int tail = Decimals.tail(visible);
    return tail > 0 && NumberKind.of(visible) == NumberKind.FLOAT ? tail : 0;
  }

  private @Nullable Content content(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number || !settings.draws()) {
      return null;
    }
    if (value instanceof Content content) {
      return content;
    }
    return nesting.of(value, table.adapter(), settings);
  }

  private String text(MeasuredCell cell, @Nullable String custom) {
    ResolvedStyle style = cell.style;
    NumberSpec format =
        custom == null ? formatter.format(cell.section, cell.column, style, cell.value) : null;
    String text =
        custom != null
            ? custom
            : format != null
                ? CellFormatter.formatted(format, cell.value)
                : formatter.usual(cell.section, style, cell.value);
    text = CellFormatter.cased(style, text);
    text = Boolean.TRUE.equals(style.get(Setting.TRIM_LINES)) ? trimLines(text) : text;
    if (cell.align != Align.DECIMAL) {
      boolean asGiven = cell.section == Section.HEADER || cell.align == Align.NONE;
      return asGiven || style.preservesWhitespace ? text : trim(cell, text);
    }
    if (format != null) {
      cell.tail = format.hasPoint() ? Decimals.tail(Escapes.strip(text)) : 0;
    } else if (cell.value instanceof Number number
        && (custom != null || !Decimals.writesPoint(number))) {
      cell.tail = Decimals.tail(Escapes.strip(text), number);
    } else {
      text = cell.number ? text.stripTrailing() : text;
      cell.tail = tail(text);
    }
    return text;
  }

  private static String trimLines(String text) {
    StringJoiner trimmed = new StringJoiner("\n");
    for (String line : text.split("\\R", -1)) {
      trimmed.add(Whitespace.trim(line));
    }
    return trimmed.toString();
  }

  /** As in python-tabulate, indentation takes room while the text is wrapped, and then goes. */
  private String trim(MeasuredCell cell, String text) {
    if (text.startsWith(" ") && cell.style.maxWidth < Integer.MAX_VALUE && fitter.wraps(cell)) {
      cell.setLines(sanitizer.lines(text));
      return Whitespace.trim(Lines.join(fitter.fit(cell, cell.style.maxWidth)));
    }
    return Whitespace.trim(text);
  }

  private void setText(MeasuredCell cell, String text) {
    boolean limited = cell.style.maxWidth < Integer.MAX_VALUE && fitter.wraps(cell);
    cell.setLines(sanitizer.lines(limited ? Whitespace.trimLineEnds(text) : text));
    if (cell.width > cell.style.maxWidth) {
      cell.setLines(fitter.fit(cell, cell.style.maxWidth));
    }
  }

  private MeasuredCell escaped(MeasuredCell cell) {
    if (settings.escape() == null) {
      return cell;
    }
    String text = settings.escape().apply(new CellLayout(cell, cell.lines, cell.width, 0));
    List<Line> lines = new ArrayList<>(1);
    int start = 0;
    while (start <= text.length()) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end < 0 ? text.length() : end);
      lines.add(new Line(line, measure.width(line)));
      start += line.length() + 1;
    }
    cell.setLines(lines);
    return cell;
  }
}
