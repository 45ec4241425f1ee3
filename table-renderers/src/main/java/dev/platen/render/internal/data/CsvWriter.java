package dev.platen.render.internal.data;

import dev.platen.layout.CellFormatter;
import dev.platen.layout.ColorDepth;
import dev.platen.layout.Section;
import dev.platen.layout.Table;
import dev.platen.layout.Text;
import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.object.Plain;
import dev.platen.layout.internal.object.Times;
import dev.platen.render.internal.escape.Formulas;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the lines of {@code csv} and {@code tabs}. */
public final class CsvWriter extends DataWriter {
  /** The controls that start a sequence without an ESC: DCS, SOS, CSI, OSC, PM and APC. */
  private static final String INTRODUCERS = "\u0090\u0098\u009b\u009d\u009e\u009f";

  private final CellFormatter formatter;
  private final CellFormatter unstyled;
  private final char delimiter;
  private final String lineEnd;
  private final boolean raw;

  public CsvWriter(Table head, char delimiter, String lineEnd, boolean raw, Appendable out) {
    super(head, out);
    this.formatter = CellFormatter.of(head);
    this.unstyled = CellFormatter.of(head.adapter().table(""));
    this.delimiter = delimiter;
    this.lineEnd = lineEnd;
    this.raw = raw;
  }

  @Override
  void start() {
    List<List<@Nullable Object>> header = head.header();
    for (int row = 0; row < header.size(); row++) {
      record(Section.HEADER, row, header.get(row));
    }
  }

  @Override
  void record(Section section, int row, List<@Nullable Object> cells) {
    for (int column = 0; column < cells.size(); column++) {
      Object value = cells.get(column);
      String field = formatter.text(section, row, column, value);
      if (!(value instanceof String || value instanceof Number)) {
        field = asData(value, field);
      }
      if (!raw) {
        field = withoutSequences(field);
        field = value instanceof Number ? field : Formulas.guard(field);
      }
      if (column > 0) {
        text.append(delimiter);
      }
      // A lone empty field would be a blank line, which readers skip.
      if (field.isEmpty() ? cells.size() == 1 : needsQuotes(field)) {
        text.append('"').append(field.replace("\"", "\"\"")).append('"');
      } else {
        text.append(field);
      }
    }
    text.append(lineEnd);
  }

  /** A program can read RFC 3339 and JSON, so they replace any text that no style has made. */
  private String asData(@Nullable Object cell, String styled) {
    Object value = Plain.of(cell);
    String time = Times.text(value);
    if (styled.equals(time)) {
      return styled;
    }
    boolean nested =
        value instanceof Collection
            || value instanceof Table
            || ClassShape.isObject(value)
            || (value != null && value.getClass().isArray());
    if ((time == null && !nested) || !styled.equals(unstyled.text(Section.BODY, 0, 0, value))) {
      return styled;
    }
    if (time != null) {
      return time;
    }
    StringBuilder json = new StringBuilder();
    new JsonText(json, head.adapter(), false, raw).value(value);
    return json.toString();
  }

  /** What could still start a sequence once the whole ones are dropped is made visible. */
  private static String withoutSequences(String field) {
    String text = Text.strip(field);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\u001b' || (c >= '\u0090' && c <= '\u009f' && INTRODUCERS.indexOf(c) >= 0)) {
        String control = String.valueOf(c);
        text = text.replace(control, Text.printable(control, ColorDepth.NONE));
      }
    }
    return text;
  }

  /** Outer spaces and a byte-order mark are quoted too, since many readers drop them otherwise. */
  private boolean needsQuotes(String field) {
    for (int i = 0; i < field.length(); i++) {
      char c = field.charAt(i);
      if (c == delimiter || c == '"' || c == '\n' || c == '\r') {
        return true;
      }
    }
    return field.charAt(0) == ' ' || field.charAt(0) == '\ufeff' || field.endsWith(" ");
  }
}
