package dev.platen.cli.shape;

import dev.platen.cli.data.Data;
import dev.platen.cli.io.Failure;
import dev.platen.cli.options.Option;
import dev.platen.layout.NestedData;
import dev.platen.render.input.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of {@code --set}. */
final class Assignments {
  private record Assignment(String path, @Nullable Object value) {}

  private final List<Assignment> all = new ArrayList<>();

  Assignments(List<String> given) {
    for (String text : given) {
      int equals = text.indexOf('=');
      if (equals < 1) {
        throw Failure.usage(
            Option.SET + " takes a path and a value, such as net.port=80, not \"" + text + "\"");
      }
      all.add(new Assignment(text.substring(0, equals), value(text.substring(equals + 1))));
    }
  }

  Data apply(Data input) {
    Data data = input;
    for (Assignment assignment : all) {
      try {
        data = apply(assignment, data);
      } catch (IllegalArgumentException e) {
        throw new Failure(Failure.RUN, Option.SET + ": " + e.getMessage());
      }
    }
    return data;
  }

  private static Data apply(Assignment assignment, Data data) {
    Object value = data.value();
    String path = assignment.path;
    boolean ofEach = value instanceof List && !path.matches("\\.?(\\[(-?\\d*|\\*)]|\\d+(\\.|$)).*");
    for (Object target : ofEach && value instanceof List<?> items ? items : Arrays.asList(value)) {
      if (target != null && Data.isScalar(target)) {
        throw new IllegalArgumentException(
            "\"" + path + "\" cannot be set in \"" + target + "\", which is no object or list");
      }
    }
    String whole = ofEach ? "[*]" + (path.startsWith(".") ? "" : ".") + path : path;
    return Data.of(NestedData.set(value, whole, assignment.value));
  }

  /** What reads as one JSON value is that value. Anything else, such as {@code 007}, is text. */
  private static @Nullable Object value(String text) {
    try {
      JsonReader json = JsonReader.openAsWritten(new StringReader(text), repeatedKey -> {});
      Object value = json.hasNext() ? json.next() : text;
      return json.hasNext() ? text : value;
    } catch (IOException notJson) {
      return text;
    }
  }
}
