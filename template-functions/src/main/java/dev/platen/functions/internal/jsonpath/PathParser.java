package dev.platen.functions.internal.jsonpath;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads paths from a text, left to right. */
final class PathParser {
  private static final String INDEX = "(-?\\d{1,9})?";
  private static final Pattern SLICE =
      Pattern.compile(INDEX + "(?:(:)" + INDEX + "(?::" + INDEX + ")?)?");
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(\\.\\d*)?(?![\\w.-])");
  private static final Pattern OPERATOR = Pattern.compile("[=!]=|[<>]=?");
  private static final Pattern BARE_WORD = Pattern.compile("[^@$.'\"].*?(?=\\s*\\)])");
  private static final Pattern UNESCAPED_DOT = Pattern.compile("(?<!\\\\)\\.");
  private static final int DEEPEST = 100;

  private final String text;
  private int at;
  private int depth;
  private int openFilters;

  PathParser(String text) {
    this.text = text;
  }

  boolean atEnd() {
    return at == text.length();
  }

  /** Passes over a text if it comes next. */
  boolean take(String wanted) {
    boolean found = text.startsWith(wanted, at);
    at += found ? wanted.length() : 0;
    return found;
  }

  void expect(String wanted) {
    if (!take(wanted)) {
      throw fault("expected " + wanted);
    }
  }

  /** Passes over a word, and the spaces around it, if it comes next. */
  boolean takeWord(String word) {
    skipSpaces();
    int end = at + word.length();
    boolean whole = end >= text.length() || !Character.isLetterOrDigit(text.charAt(end));
    boolean found = whole && take(word);
    skipSpaces();
    return found;
  }

  /** Returns all that comes before the next such character, or before the end. */
  String textBefore(char stop) {
    int start = at;
    int found = text.indexOf(stop, at);
    at = found < 0 ? text.length() : found;
    return text.substring(start, at);
  }

  /** Reads a column's path, in which the first name needs no dot. */
  Step.Chain columnPath() {
    boolean bare = !atEnd() && ".[".indexOf(text.charAt(at)) < 0 && !startsAtRoot();
    return bare ? new Step.Chain(List.of(field(), path())) : path();
  }

  /** Reads steps for as long as there are any. */
  Step.Chain path() {
    List<Step> steps = new ArrayList<>();
    for (Step step = step(); step != null; step = step()) {
      steps.add(step);
    }
    return new Step.Chain(List.copyOf(steps));
  }

  IllegalArgumentException fault(String cause) {
    String place = atEnd() ? "at its end" : "from \"" + text.substring(at) + "\" on";
    return new IllegalArgumentException(
        "cannot read the path \"" + text + "\" " + place + ": " + cause);
  }

  private boolean startsAtRoot() {
    return "$@".indexOf(text.charAt(at)) >= 0 && endsName(at + 1);
  }

  private @Nullable Step step() {
    if (++depth > DEEPEST) {
      throw fault("it nests more than " + DEEPEST + " deep");
    }
    // kubectl takes both $ and @ for the current value.
    do {
      skipSpaces();
    } while (take("$") || take("@"));
    Step step;
    if (take("..")) {
      Step following = endsName(at) ? step() : field();
      step = new Step.Descent(following == null ? new Step.Chain(List.of()) : following);
    } else if (take(".")) {
      step = field();
    } else {
      step = text.startsWith("[?(", at) ? filter() : text.startsWith("[", at) ? union() : literal();
    }
    depth--;
    return step;
  }

  private Step field() {
    int start = at;
    while (!endsName(at)) {
      at += text.charAt(at) == '\\' && at + 1 < text.length() ? 2 : 1;
    }
    String name = text.substring(start, at);
    if (name.isEmpty()) {
      return new Step.Chain(List.of());
    }
    return name.equals("*") ? new Step.Wildcard() : named(name);
  }

  private boolean endsName(int index) {
    if (index == text.length()) {
      return true;
    }
    char c = text.charAt(index);
    return Character.isWhitespace(c)
        || ".,[]{}".indexOf(c) >= 0
        || (openFilters > 0 && "=!<>)".indexOf(c) >= 0);
  }

  private static Step.Field named(String escaped) {
    return new Step.Field(escaped.replaceAll("\\\\(.)", "$1"));
  }

  private Step union() {
    int open = at++;
    List<Step> choices = new ArrayList<>();
    do {
      skipSpaces();
      choices.add(atQuote() ? quotedKey() : take("*") ? new Step.Wildcard() : slice());
      skipSpaces();
    } while (take(","));
    if (!take("]")) {
      at = open;
      throw fault("brackets hold an index, a slice, *, a quoted key or ?(a filter)");
    }
    return new Step.Union(List.copyOf(choices));
  }

  private Step quotedKey() {
    String key = quoted();
    List<Step> parts = new ArrayList<>();
    for (String part : UNESCAPED_DOT.split(key, -1)) {
      parts.add(named(part));
    }
    return new Step.QuotedKey(named(key), new Step.Chain(List.copyOf(parts)));
  }

  private Step slice() {
    Matcher slice = SLICE.matcher(text).region(at, text.length());
    slice.lookingAt();
    String source = "[" + slice.group() + "]";
    int start = slice.group(1) == null ? 0 : Integer.parseInt(slice.group(1));
    Integer end = slice.group(3) == null ? null : Integer.valueOf(slice.group(3));
    int stride = slice.group(4) == null ? 1 : Integer.parseInt(slice.group(4));
    if (stride < 1) {
      throw fault("a slice's step must be 1 or more");
    }
    at = slice.end();
    return slice.group(2) == null
        ? Slice.ofIndex(source, start)
        : new Slice(source, start, end, stride);
  }

  private Step filter() {
    int open = at;
    expect("[?(");
    openFilters++;
    Step.Chain left = path();
    String operator = match(OPERATOR);
    Step.Chain right = operator.isEmpty() ? left : operand();
    if (!take(")]")) {
      throw fault("expected )] or one of == != < <= > >=");
    }
    openFilters--;
    return new Filter(text.substring(open, at), left, operator, right);
  }

  /** Text needs no quotes here, since a shell so often eats them. */
  private Step.Chain operand() {
    skipSpaces();
    boolean number = NUMBER.matcher(text).region(at, text.length()).lookingAt();
    String word = number ? "" : match(BARE_WORD);
    return word.isEmpty() ? path() : new Step.Chain(List.of(new Step.Literal(word)));
  }

  private @Nullable Step literal() {
    if (atQuote()) {
      return new Step.Literal(Escapes.resolve(quoted()));
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      return new Step.Literal(new BigDecimal(number));
    }
    return takeWord("true")
        ? new Step.Literal(true)
        : takeWord("false") ? new Step.Literal(false) : null;
  }

  private boolean atQuote() {
    return text.startsWith("'", at) || text.startsWith("\"", at);
  }

  /** Returns what stands between two quotes, with its backslashes. */
  private String quoted() {
    int close = at + 1;
    while (close < text.length() && text.charAt(close) != text.charAt(at)) {
      close += text.charAt(close) == '\\' ? 2 : 1;
    }
    if (close >= text.length()) {
      throw fault("the quote is never closed");
    }
    String content = text.substring(at + 1, close);
    at = close + 1;
    return content;
  }

  /** Passes over a match that starts here and returns it, or returns an empty text. */
  private String match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    String found = matcher.lookingAt() ? matcher.group() : "";
    at += found.length();
    return found;
  }

  private void skipSpaces() {
    while (!atEnd() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }
}
