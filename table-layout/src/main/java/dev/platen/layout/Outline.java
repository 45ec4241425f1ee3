package dev.platen.layout;

import dev.platen.layout.internal.object.ClassShape;
import dev.platen.layout.internal.text.Line;
import dev.platen.layout.internal.text.Measure;
import dev.platen.layout.internal.text.Sanitizer;
import dev.platen.layout.internal.text.Wrapper;
import dev.platen.layout.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object or a list of them as indented lines, in the look of YAML. It is for people to read. */
final class Outline {
  private static final int STEP = 2;

  /** Deeper data is spelled as text, which also finds a cycle. */
  private static final int DEEPEST = 32;

  private final Adapter adapter;
  private final LayoutSettings settings;
  private final Measure measure;
  private final Sanitizer sanitizer;
  private final List<Entry> entries = new ArrayList<>();

  /**
   * One line of the outline, before it meets a width.
   *
   * @param dashes how many lists start an item here, in the room of the last steps of the indent
   * @param key with its colon, or empty for a list's item
   * @param value no lines where the entries below hold the value
   */
  private record Entry(int depth, int dashes, Line key, List<Line> value) {}

  Outline(Object value, Adapter adapter, LayoutSettings settings) {
    this.adapter = adapter;
    this.settings = settings;
    measure = settings.displayWidth().measure();
    sanitizer = new Sanitizer(measure, settings.colorDepth().palette(), settings.raw());
    addMembers(value, 0, 0);
  }

  private void addMembers(Object value, int depth, int dashes) {
    int pending = dashes;
    if (Values.isList(value)) {
      for (Object wrapped : Values.list(value)) {
        Object item = Values.unwrap(wrapped);
        if (item != null && opens(item, depth)) {
          addMembers(item, depth + 1, pending + 1);
        } else {
          entries.add(new Entry(depth + 1, pending + 1, Line.EMPTY, text(item)));
        }
        pending = 0;
      }
      return;
    }
    for (Map.Entry<String, @Nullable Object> property :
        adapter.properties(value).orElseThrow().entrySet()) {
      Object member = Values.unwrap(property.getValue());
      String name = property.getKey().isEmpty() ? "\"\"" : property.getKey();
      Line key = sanitizer.lines(name.replaceAll("\\R", " ") + ":").get(0);
      boolean opens = member != null && opens(member, depth);
      entries.add(new Entry(depth, pending, key, opens ? List.of() : text(member)));
      if (member != null && opens) {
        addMembers(member, depth + 1, 0);
      }
      pending = 0;
    }
  }

  /**
   * Tells whether a value gets entries of its own. A short list of plain values stays on its line.
   */
  private boolean opens(Object value, int depth) {
    if (depth >= DEEPEST) {
      return false;
    }
    if (!Values.isList(value)) {
      return ClassShape.isObject(value) && !adapter.properties(value).orElseThrow().isEmpty();
    }
    int length = 0;
    for (Object wrapped : Values.list(value)) {
      Object item = Values.unwrap(wrapped);
      if (Values.isList(item) || ClassShape.isObject(item)) {
        return true;
      }
      length += ValueText.of(item, adapter).length() + ", ".length();
    }
    return length > 2 * Fitter.LONGEST_KEPT_WORD;
  }

  private List<Line> text(@Nullable Object value) {
    String text = value == null ? "null" : ValueText.of(value, adapter).stripTrailing();
    return sanitizer.lines(text.isEmpty() ? "\"\"" : text);
  }

  String layOut(int width) {
    StringBuilder text = new StringBuilder();
    for (Entry entry : entries) {
      write(entry, width, text);
    }
    return text.toString();
  }

  private void write(Entry entry, int width, StringBuilder out) {
    int indent = entry.depth * STEP;
    String lead = " ".repeat(indent - entry.dashes * STEP) + "- ".repeat(entry.dashes);
    Line key = entry.key;
    List<Line> value = entry.value;
    if (value.size() == 1) {
      String gap = key.width() == 0 ? "" : " ";
      Line both =
          new Line(
              key.text() + gap + value.get(0).text(),
              key.width() + gap.length() + value.get(0).width());
      if (indent + both.width() <= width || settings.has(Fit.TRUNCATE) || key.width() == 0) {
        write(lead, both, width, out);
        return;
      }
    }
    if (key.width() > 0) {
      write(lead, key, width, out);
      lead = " ".repeat(indent + STEP);
    }
    for (Line line : value) {
      write(lead, line, width, out);
      lead = " ".repeat(lead.length());
    }
  }

  /** Wraps a line below its lead. The lead gives way before a word is broken. */
  private void write(String wholeLead, Line line, int width, StringBuilder out) {
    if (wholeLead.length() + line.width() <= width) {
      out.append(wholeLead).append(line.text()).append('\n');
      return;
    }
    int needed = Math.max(width / 2, Readability.wholeWidth(line, measure));
    int kept = Math.max(0, Math.min(wholeLead.length(), width - needed));
    String lead = wholeLead.substring(wholeLead.length() - kept);
    List<Line> lines = new ArrayList<>();
    if (settings.has(Fit.TRUNCATE)) {
      lines.add(
          Truncation.end(settings.ellipsis()).truncator().truncate(line, width - kept, measure));
    } else {
      Wrapper.keepingWords(measure, true).wrap(line, width - kept, lines);
    }
    for (Line piece : lines) {
      out.append(lead).append(piece.text()).append('\n');
      lead = " ".repeat(kept);
    }
  }
}
