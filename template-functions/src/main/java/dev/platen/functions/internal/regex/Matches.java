package dev.platen.functions.internal.regex;

import com.google.re2j.Matcher;
import dev.platen.functions.internal.text.NumberSyntax;
import dev.platen.functions.internal.text.Search;
import java.util.Objects;

/** Steps through matches as Go does: an empty match right after another match does not count. */
public final class Matches {
  private static final int MAX_GROUP_DIGITS = 8;

  private final Matcher matcher;
  private final String text;
  private int from;
  private int previousEnd = -1;

  Matches(Matcher matcher, String text) {
    this.matcher = matcher;
    this.text = text;
  }

  public boolean next() {
    while (from >= 0 && find()) {
      boolean adjoins = end() == previousEnd;
      previousEnd = end();
      from = end() > from ? end() : Search.nextBoundary(text, from);
      if (!adjoins) {
        return true;
      }
    }
    return false;
  }

  public int start() {
    return matcher.start();
  }

  public int end() {
    return matcher.end();
  }

  /** Returns a group by number or name. One that is unknown or took no part is empty. */
  String group(String name) {
    long number = name.length() <= MAX_GROUP_DIGITS ? NumberSyntax.decimal(name) : -1;
    int index =
        name.equals(Long.toString(number))
            ? (int) number
            : matcher.pattern().namedGroups().getOrDefault(name, -1);
    return index < 0 || index > matcher.groupCount()
        ? ""
        : Objects.requireNonNullElse(matcher.group(index), "");
  }

  private boolean find() {
    try {
      return matcher.find(from);
    } catch (StackOverflowError e) {
      throw Regex.tooComplex();
    }
  }
}
