package dev.platen.layout;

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
import org.jspecify.annotations.Nullable;

/** Turns values into blocks: formats, trims, cleans, wraps at the style's limit, and escapes. */
final class Typesetter {
  final Table table;
  final Layout.Builder settings;
  final CellFormatter formatter;
  final Looks looks;
  final Measure measure;
  final Palette palette;
  final Fitter fitter;
  final Sanitizer sanitizer;
  private final boolean marksAlignment;

  Typesetter(Table table, Layout.Builder settings) {
    this.table = table;
    this.settings = settings;
    Borders borders = settings.borders;
    formatter = new CellFormatter(table, borders == null ? Style.NONE : borders.style);
    looks = formatter.looks;
    measure = settings.displayWidth.measure();
    palette = settings.colorDepth.palette();
    sanitizer = new Sanitizer(measure, palette, settings.raw);
    fitter = new Fitter(settings, sanitizer);
    marksAlignment = borders != null && borders.marksAlignment;
  }

  /** Returns the alignment of a column's body. */
  Align align(int column) {
    return align(Section.BODY, column, looks.of(Section.BODY)[column]);
  }

  /** A header follows its column's body, unless it is told otherwise. */
  Align align(Section section, int column, Look look) {
    boolean header = section == Section.HEADER;
    if (marksAlignment) {
      Object own = look.style.get(Setting.ALIGN);
      Object body = looks.of(Section.BODY)[column].style.get(Setting.ALIGN);
      return header && own instanceof Align given && !given.equals(body) ? given : Align.LEFT;
    }
    // Detection reads the whole column, so it is left out where it would change nothing.
    boolean given = look.align(false) != null && look.align(false) == look.align(true);
    boolean numeric = !given && formatter.kind(column).isNumber();
    Align align = look.align(numeric);
    if (align == null) {
      align = section != Section.BODY ? align(column) : numeric ? Align.DECIMAL : Align.LEFT;
    }
    return header && align == Align.DECIMAL ? Align.RIGHT : align;
  }

  /** Tells whether every cell here shows a text or an integer just as it is. */
  boolean keepsText(Section section, Rows rows, int column) {
    Look look = looks.of(section)[column];
    return settings.escape == null
        && !looks.varies(section, column)
        && !look.has(Setting.FORMATTERS)
        && !look.has(Setting.LETTER_CASE)
        && ((look.floatFormat == null && look.integerFormat == null)
            || (rows == table.parts.body && look.format(formatter.kind(column)) == null));
  }

  Block block(Section section, int row, int column, @Nullable Object entry) {
    Look look = looks.at(section, row, column, entry);
    Object value = entry instanceof String ? entry : Values.unwrap(Cell.valueOf(entry));
    Block block = new Block(section, row, column, value, look);
    block.align = align(section, column, look);
    block.number = look.keepsWhole(value);
    String custom = CellFormatter.custom(section, look, value);
    block.content = custom == null ? content(value) : null;
    if (block.content != null) {
      block.setLines(fitter.fit(block, look.maxWidth));
    } else {
      setText(block, Cell.isCovered(entry) ? "" : text(block, custom));
    }
    return escaped(block);
  }

  /** Returns the block of printable ASCII that is shown as it is, but for its length. */
  Block plainBlock(Section section, int row, int column, String text, Align align) {
    Block block = new Block(section, row, column, text, looks.of(section)[column]);
    block.align = align;
    block.number = block.look.keepsWhole(text);
    block.plain = fitter.wraps(block);
    block.setLines(List.of(new Line(text, text.length())));
    block.setLines(fitter.fit(block, block.look.maxWidth));
    return block;
  }

  /** Returns the block of a title or a caption. */
  Block label(Section section, String text) {
    Block block = new Block(section, 0, 0, text, looks.ofLabel(section));
    Align align = block.look.align(false);
    block.align = align != null ? align : section == Section.TITLE ? Align.CENTER : Align.LEFT;
    setText(block, CellFormatter.cased(block.look, text));
    return escaped(block);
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
    List<Table> tables = NestedTable.tables(value);
    if (!tables.isEmpty()) {
      return new NestedTable(tables, false, settings);
    }
    Table nested = table.adapter().nested(value);
    return nested == null ? null : new NestedTable(List.of(nested), true, settings);
  }

  private String text(Block block, @Nullable String custom) {
    Look look = block.look;
    NumberSpec format =
        custom == null ? formatter.format(block.section, block.column, look, block.value) : null;
    String text =
        custom != null
            ? custom
            : format != null
                ? CellFormatter.formatted(format, block.value)
                : formatter.usual(block.section, look, block.value);
    text = CellFormatter.cased(look, text);
    if (block.align != Align.DECIMAL) {
      boolean asGiven = block.section == Section.HEADER || block.align == Align.NONE;
      return asGiven || look.preservesWhitespace ? text : trim(block, text);
    }
    if (format != null) {
      block.tail = format.hasPoint() ? Decimals.tail(Escapes.strip(text)) : 0;
    } else if (block.value instanceof Number number
        && (custom != null || !Decimals.writesPoint(number))) {
      block.tail = Decimals.tail(Escapes.strip(text), number);
    } else {
      text = block.number ? text.stripTrailing() : text;
      block.tail = tail(text);
    }
    return text;
  }

  /** As in python-tabulate, indentation takes room while the text is wrapped, and then goes. */
  private String trim(Block block, String text) {
    if (text.startsWith(" ") && block.look.maxWidth < Integer.MAX_VALUE && fitter.wraps(block)) {
      block.setLines(sanitizer.lines(text));
      return Whitespace.trim(Block.join(fitter.fit(block, block.look.maxWidth)));
    }
    return Whitespace.trim(text);
  }

  private void setText(Block block, String text) {
    boolean limited = block.look.maxWidth < Integer.MAX_VALUE && fitter.wraps(block);
    block.setLines(sanitizer.lines(limited ? Whitespace.trimLineEnds(text) : text));
    if (block.width > block.look.maxWidth) {
      block.setLines(fitter.fit(block, block.look.maxWidth));
    }
  }

  private Block escaped(Block block) {
    if (settings.escape == null) {
      return block;
    }
    String text = settings.escape.apply(new CellLayout(block, block.lines, block.width, 0));
    List<Line> lines = new ArrayList<>(1);
    int start = 0;
    while (start <= text.length()) {
      int end = text.indexOf('\n', start);
      String line = text.substring(start, end < 0 ? text.length() : end);
      lines.add(new Line(line, measure.width(line)));
      start += line.length() + 1;
    }
    block.setLines(lines);
    return block;
  }
}
