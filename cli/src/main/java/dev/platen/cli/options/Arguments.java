package dev.platen.cli.options;

import dev.platen.cli.io.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command line, split into options and files and checked against {@link Option}. */
public final class Arguments {
  private static final Option[][] CONFLICTS = {
    {Option.FORMAT, Option.TEMPLATE},
    {Option.FORMAT, Option.TEMPLATE_FILE},
    {Option.STREAM, Option.TEMPLATE_FILE},
    {Option.HEADER, Option.HEADERS},
    {Option.STRICT_OUTPUT, Option.NO_VALUE},
    {Option.STREAM, Option.SORT},
    {Option.STREAM, Option.EVAL},
    {Option.STREAM, Option.TEMPLATE},
    {Option.STREAM, Option.DESCRIBE},
    {Option.STREAM, Option.MERGE},
    {Option.STREAM, Option.SET},
    {Option.STREAM, Option.TRANSPOSE},
    {Option.FIT, Option.TRUNCATE},
  };

  private final Map<Option, List<String>> values = new HashMap<>();
  private final List<String> files = new ArrayList<>();

  private Arguments() {}

  public static Arguments parse(String[] words) {
    Arguments arguments = new Arguments();
    boolean options = true;
    for (Iterator<String> rest = Arrays.asList(words).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (!options || word.length() < 2 || word.charAt(0) != '-') {
        arguments.files.add(word);
      } else if (word.equals("--")) {
        options = false;
      } else if (word.startsWith("--")) {
        arguments.readLong(word, rest);
      } else {
        arguments.readLetters(word, rest);
      }
    }
    arguments.refuseConflicts();
    return arguments;
  }

  public List<String> files() {
    return files;
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Returns each value that the option was given. */
  public List<String> all(Option option) {
    return values.getOrDefault(option, List.of());
  }

  /** Returns the last value that the option was given. */
  public @Nullable String get(Option option) {
    List<String> given = all(option);
    return given.isEmpty() ? null : given.get(given.size() - 1);
  }

  public String get(Option option, String otherwise) {
    return Objects.requireNonNullElse(get(option), otherwise);
  }

  /** Tells whether a text opens a template's action, with the delimiter that the options set. */
  public boolean holdsAction(String text) {
    String left = get(Option.LEFT_DELIM, "");
    return text.contains(left.isEmpty() ? "{{" : left);
  }

  /** Returns the one character that the option names; {@code \t} stands for a tab. */
  public char character(Option option) {
    String value = get(option, "").replace("\\t", "\t");
    if (value.length() == 2 && value.charAt(0) == '\\') {
      return value.charAt(1);
    }
    if (value.length() != 1 || "\"\r\n".contains(value)) {
      throw Failure.usage(option + " takes one character here, other than a quote or a line end");
    }
    return value.charAt(0);
  }

  /** Returns the option's whole number, which must be at least 0 or at least 1. */
  public int count(Option option, int least) {
    String value = get(option, "");
    int number;
    try {
      number = Integer.parseInt(value);
    } catch (NumberFormatException e) {
      number = -1;
    }
    if (number < least) {
      String wanted = least == 0 ? "a whole number" : "a whole number above 0";
      throw Failure.usage(option + " takes " + wanted + ", not \"" + value + "\"");
    }
    return number;
  }

  private void readLong(String word, Iterator<String> rest) {
    int equals = word.indexOf('=');
    Option option = named(word.substring(2, equals < 0 ? word.length() : equals));
    if (equals >= 0 && !option.takesValue()) {
      throw Failure.usage(option + " takes no value");
    }
    add(option, equals >= 0 ? word.substring(equals + 1) : valueFrom(option, rest));
  }

  private void readLetters(String word, Iterator<String> rest) {
    for (int i = 1; i < word.length(); i++) {
      Option option = lettered(word.charAt(i));
      if (option.takesValue() && i + 1 < word.length()) {
        add(option, word.substring(i + 1));
        return;
      }
      add(option, valueFrom(option, rest));
    }
  }

  private void add(Option option, String value) {
    if (option == Option.HELM) {
      throw Failure.usage(option + " must come first, as in: platen --helm NAME CHART");
    }
    List<String> choices = option.choices();
    if (!choices.isEmpty() && !choices.contains(value)) {
      throw Failure.usage(
          option + " takes one of " + String.join(", ", choices) + ", not \"" + value + "\"");
    }
    List<String> given = new ArrayList<>(all(option));
    given.add(value);
    values.put(option, given);
  }

  private void refuseConflicts() {
    for (Option[] pair : CONFLICTS) {
      if (has(pair[0]) && has(pair[1])) {
        throw Failure.usage(pair[0] + " and " + pair[1] + " cannot be used together");
      }
    }
    if (has(Option.NULL_INPUT) && !files.isEmpty()) {
      throw Failure.usage(
          Option.NULL_INPUT + " reads nothing, but \"" + files.get(0) + "\" is given");
    }
  }

  private static String valueFrom(Option option, Iterator<String> rest) {
    if (option.takesValue() && !rest.hasNext()) {
      throw Failure.usage(option + " needs a value: " + option.synopsis());
    }
    return option.takesValue() ? rest.next() : "";
  }

  private static Option lettered(char letter) {
    for (Option option : Option.values()) {
      if (option.hasLetter() && option.letter == letter) {
        return option;
      }
    }
    throw Failure.usage("unknown option -" + letter);
  }

  private static Option named(String word) {
    for (Option option : Option.values()) {
      if (option.word.equals(word)) {
        return option;
      }
    }
    throw Failure.usage("unknown option --" + word + Suggestions.forOption(word));
  }
}
