package dev.platen.cli.helm;

import dev.platen.cli.io.Failure;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words after {@code --helm}, read as Helm reads them. */
final class HelmArguments {
  private final Map<HelmFlag, List<String>> values = new EnumMap<>(HelmFlag.class);
  private final List<String> operands = new ArrayList<>();

  HelmArguments(List<String> words) {
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(operands::add);
      } else if (word.startsWith("-") && word.length() > 1) {
        read(word, rest);
      } else {
        operands.add(word);
      }
    }
  }

  static Failure usage(String message) {
    return new Failure(Failure.USAGE, message + "\nTry 'platen --helm --help'.");
  }

  List<String> operands() {
    return operands;
  }

  List<String> all(HelmFlag flag) {
    return values.getOrDefault(flag, List.of());
  }

  /** Returns the comma-separated items of each value that the flag was given. */
  List<String> items(HelmFlag flag) {
    var items = new ArrayList<String>();
    for (String value : all(flag)) {
      items.addAll(value.isEmpty() ? List.of() : List.of(value.split(",", -1)));
    }
    return items;
  }

  /** Returns the flag's last value, or null if that is absent or empty. */
  @Nullable String last(HelmFlag flag) {
    List<String> given = all(flag);
    String last = given.isEmpty() ? "" : given.get(given.size() - 1);
    return last.isEmpty() ? null : last;
  }

  boolean isOn(HelmFlag flag) {
    return "true".equals(last(flag));
  }

  private void read(String word, Iterator<String> rest) {
    int equals = word.indexOf('=');
    int nameEnd = !word.startsWith("--") ? 2 : equals < 0 ? word.length() : equals;
    HelmFlag flag = named(word.substring(0, nameEnd));
    String value;
    if (nameEnd < word.length()) {
      value = word.substring(nameEnd == equals ? nameEnd + 1 : nameEnd);
    } else if (!flag.takesValue()) {
      value = "true";
    } else if (rest.hasNext()) {
      value = rest.next();
    } else {
      throw usage(flag + " needs a value");
    }
    if (!flag.takesValue() && !value.equals("true") && !value.equals("false")) {
      throw usage(flag + " takes true, false or nothing, not \"" + value + "\"");
    }
    values.computeIfAbsent(flag, first -> new ArrayList<>()).add(value);
  }

  private static HelmFlag named(String name) {
    for (HelmFlag flag : HelmFlag.values()) {
      if (name.equals(flag.toString()) || name.equals("-" + flag.letter)) {
        return flag;
      }
    }
    throw usage("--helm has no flag " + name);
  }
}
