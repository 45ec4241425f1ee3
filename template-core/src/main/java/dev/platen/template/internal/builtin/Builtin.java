package dev.platen.template.internal.builtin;

import dev.platen.template.internal.function.Callee;
import dev.platen.template.internal.function.FunctionTable;
import dev.platen.template.internal.function.Parameter;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.value.Scalars;
import dev.platen.template.spi.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Go's built-in functions. They need no reflection, and keep to the limits by themselves. */
public enum Builtin implements Callee.Body {
  AND(
      "VALUE VALUE...",
      "Gives the first empty argument, or else the last. Later ones are not evaluated.",
      "and 1 0 2",
      "0"),
  OR(
      "VALUE VALUE...",
      "Gives the first argument that is not empty, or else the last. Later ones are not evaluated.",
      "or \"\" \"b\"",
      "b"),
  NOT("VALUE", "Tells whether the value is empty.", "not 0", "true"),
  EQ("VALUE OTHER...", "Tells whether the value equals any of the others.", "eq 2 1 2", "true"),
  NE("A B", "Tells whether A differs from B.", "ne 1 2", "true"),
  LT("A B", "Tells whether A is less than B.", "lt 1 2", "true"),
  LE("A B", "Tells whether A is at most B.", "le 2 2", "true"),
  GT("A B", "Tells whether A is greater than B.", "gt \"b\" \"a\"", "true"),
  GE("A B", "Tells whether A is at least B.", "ge 1 2", "false"),
  LEN(
      "VALUE",
      "Counts the elements of a list or a map, or the UTF-8 bytes of a string.",
      "len \"abc\"",
      "3"),
  INDEX(
      "VALUE KEY...",
      "Reads a map by key, or a list or a string's bytes by index, once for each key.",
      "index \"abc\" 0",
      "97"),
  SLICE(
      "VALUE INDEX...",
      "Gives a list or a string's bytes from the first index up to the second.",
      "slice \"abcd\" 1 3",
      "bc"),
  CALL("FUNCTION ARGUMENT...", "Calls a lambda that the data holds.", "", ""),
  PRINT(
      "VALUE...",
      "Joins values as text, with a space where neither neighbour is a string.",
      "print 1 2 \"a\"",
      "1 2a"),
  PRINTLN(
      "VALUE...",
      "Joins values as text with spaces, and ends the line.",
      "println \"a\" 1",
      "a 1\n"),
  PRINTF(
      "FORMAT VALUE...",
      "Formats values with the verbs of Go's fmt.",
      "printf \"%05.1f\" 3.14159",
      "003.1"),
  HTML("VALUE...", "Escapes text for HTML.", "html \"a<b\"", "a&lt;b"),
  JS("VALUE...", "Escapes text for a JavaScript string.", "js \"it's\"", "it\\'s"),
  URLQUERY("VALUE...", "Escapes text for a URL's query.", "urlquery \"a b&c\"", "a+b%26c");

  private final String parameters;
  private final String description;
  private final String example;
  private final String result;

  Builtin(String parameters, String description, String example, String result) {
    this.parameters = parameters;
    this.description = description;
    this.example = example;
    this.result = result;
  }

  public static FunctionTable table() {
    var functions = new LinkedHashMap<String, Callee>();
    for (Builtin builtin : values()) {
      functions.put(builtin.name().toLowerCase(Locale.ROOT), builtin.callee());
    }
    return FunctionTable.of(functions);
  }

  private Callee callee() {
    var declared = new ArrayList<Parameter>();
    for (String label : parameters.replace("...", "").split(" ", -1)) {
      declared.add(
          (label.equals("FORMAT") ? Parameter.of(String.class) : Parameter.unconverted())
              .named(label));
    }
    var help = new Callee.Help(description, example.isEmpty() ? "" : "{{" + example + "}}", result);
    return new Callee(new Signature(declared, parameters.endsWith("..."), false), help, this);
  }

  @Override
  public @Nullable Object call(Run run, @Nullable Object[] arguments) {
    var data = (DataModel) run.values();
    return switch (this) {
      case AND, OR -> firstThatIs(this == OR, arguments);
      case NOT -> !Scalars.isTrue(arguments[0]);
      case EQ -> Comparisons.equalsAny(arguments, data);
      case NE -> !Comparisons.equalsAny(arguments, data);
      case LT -> Comparisons.less(arguments[0], arguments[1], false, data);
      case LE -> Comparisons.less(arguments[0], arguments[1], true, data);
      case GT -> !Comparisons.less(arguments[0], arguments[1], true, data);
      case GE -> !Comparisons.less(arguments[0], arguments[1], false, data);
      case LEN -> Indexing.length(arguments[0], run, data);
      case INDEX -> Indexing.index(arguments, run, data);
      case SLICE -> Indexing.slice(arguments, run, data);
      case CALL -> Lambdas.call(arguments, run, data);
      case PRINT -> Printing.print(arguments, data);
      case PRINTLN -> Printing.println(arguments, data);
      case PRINTF ->
          data.format(
              String.valueOf(arguments[0]), Arrays.asList(arguments).subList(1, arguments.length));
      case HTML -> Printing.html(Printing.operand(arguments, data), data);
      case JS -> Printing.js(Printing.operand(arguments, data), data);
      case URLQUERY -> Printing.urlQuery(Printing.operand(arguments, data), data);
    };
  }

  private static @Nullable Object firstThatIs(boolean truth, @Nullable Object[] arguments) {
    int at = 0;
    while (at < arguments.length - 1 && Scalars.isTrue(arguments[at]) != truth) {
      at++;
    }
    return arguments[at];
  }
}
