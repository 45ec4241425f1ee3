package dev.platen.functions.internal.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.platen.functions.internal.cost.Cost;
import dev.platen.functions.internal.text.NumberSyntax;
import dev.platen.functions.internal.text.Search;
import dev.platen.template.spi.Values;
import java.util.Objects;

/** Steps through matches as Go does: an empty match right after another match does not count. */
public final class Matches {
  private static final int MAX_GROUP_DIGITS = 8;

  private final Cost cost;
  private final long instructions;
  private final Matcher matcher;
  private final String text;
  private boolean groupsRead;
  private int from;
  private int previousEnd = -1;

  Matches(Values values, Pattern pattern, long instructions, String text) {
    this.cost = new Cost(values);
    this.instructions = instructions;
    this.matcher = pattern.matcher(new MeteredText(values, text, instructions));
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
    if (index < 0 || index > matcher.groupCount()) {
      return "";
    } else if (index > 0 && !groupsRead) {
      // RE2/J now matches again, and copies every group's position at each instruction.
      cost.add(instructions * matcher.groupCount() * (2 + (end() - start()) / 64L));
      groupsRead = true;
    }
    try {
      return Objects.requireNonNullElse(matcher.group(index), "");
    } catch (StackOverflowError e) {
      throw Regex.tooComplex();
    }
  }

  private boolean find() {
    groupsRead = false;
    // Starting a search takes time, and a match that is kept takes memory.
    cost.add(2 * Cost.NEW_STRING);
    try {
      return matcher.find(from);
    } catch (StackOverflowError e) {
      throw Regex.tooComplex();
    }
  }
}
