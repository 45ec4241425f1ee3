package dev.platen.render.input;

import dev.platen.render.input.InputException.Kind;
import dev.platen.render.internal.pairs.Assignment;
import dev.platen.render.internal.values.Remarks;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads {@code NAME=value} lines, as in a {@code .env} file or the output of {@code env}.
 *
 * <p>A line may start with {@code export}, and {@code #} starts a comment. A value in quotes may
 * run over several lines, and one in double quotes may hold {@code \n}, {@code \t} and {@code \"}.
 * Every value is text, and {@code $NAME} is never expanded.
 */
public final class EnvReader {
  private final Lines lines;

  private EnvReader(Reader in) {
    lines = new Lines(in);
  }

  /**
   * Reads text to its end, and returns the values in their order. It does not close the reader.
   *
   * @param notes is told of a name that comes again, which keeps its last value
   * @throws InputException if a line is no assignment, or a quote is never closed
   */
  public static Map<String, String> read(Reader in, Consumer<InputNote> notes) throws IOException {
    Objects.requireNonNull(notes, "notes");
    return new EnvReader(in).values(notes);
  }

  private Map<String, String> values(Consumer<InputNote> notes) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
      if (line.stripLeading().startsWith("#")) {
        continue;
      }
      long number = lines.number();
      Assignment assignment = Assignment.of(line);
      if (assignment == null) {
        throw InputException.of(Kind.MALFORMED, number, "expected NAME=value");
      }
      if (values.put(assignment.name(), value(assignment.rest())) != null) {
        String reason = Remarks.repeated(assignment.name());
        notes.accept(InputNote.of(InputNote.Kind.REPEATED_KEY, number, reason));
      }
    }
    return values;
  }

  private String value(String rest) throws IOException {
    String text = rest.stripLeading();
    return text.startsWith("\"") || text.startsWith("'") ? quoted(text) : bare(rest);
  }

  private static String bare(String text) {
    int comment = text.replace('\t', ' ').indexOf(" #");
    return (comment < 0 ? text : text.substring(0, comment)).strip();
  }

  private String quoted(String first) throws IOException {
    long opened = lines.number();
    char quote = first.charAt(0);
    StringBuilder value = new StringBuilder();
    for (String line = first.substring(1); line != null; line = lines.next()) {
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == quote) {
          String after = bare(line.substring(i + 1));
          // As in the output of env, where the quotes of "a" and "b" are part of the value.
          return after.isEmpty() || lines.number() > opened ? value + after : bare(first);
        }
        int escape = c == '\\' && quote == '"' ? escapeAt(line, i + 1) : -1;
        value.append(escape < 0 ? c : "\n\r\t\"\\$`".charAt(escape));
        i += escape < 0 ? 0 : 1;
      }
      value.append('\n');
    }
    throw InputException.of(Kind.MALFORMED, opened, "a quote opens here and is never closed");
  }

  private static int escapeAt(String line, int index) {
    return index < line.length() ? "nrt\"\\$`".indexOf(line.charAt(index)) : -1;
  }
}
