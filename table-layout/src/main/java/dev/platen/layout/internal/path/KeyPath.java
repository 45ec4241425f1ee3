package dev.platen.layout.internal.path;

import java.util.ArrayList;
import java.util.List;

/**
 * A path such as {@code spec.ports[0].name}, split into steps. Any text is a path: what does not
 * read as brackets or an escape belongs to a key.
 */
public final class KeyPath {
  /** Stands for a step that is no position in a list. */
  public static final int NO_INDEX = Integer.MIN_VALUE;

  private static final int LONGEST_INDEX = 9;

  /** A key, with the place in the path where it is written. */
  private record Step(String key, int start, int end, boolean inBrackets) {}

  private final String text;
  private final List<Step> steps = new ArrayList<>();

  private KeyPath(String text) {
    this.text = text;
  }

  /** Reads a path. A dot at its start is left out. */
  public static KeyPath parse(String text) {
    KeyPath path = new KeyPath(text);
    int at = 0;
    while (at < text.length()) {
      int start = text.charAt(at) == '.' ? at + 1 : at;
      int end = path.endOfBrackets(start);
      at = end < 0 ? path.readKey(start) : path.readBrackets(start, end);
    }
    return path;
  }

  public int size() {
    return steps.size();
  }

  public String key(int step) {
    return steps.get(step).key;
  }

  /** Returns these steps as they are written, for a key that holds dots or brackets itself. */
  public String written(int first, int last) {
    return text.substring(steps.get(first).start, steps.get(last).end);
  }

  /** Tells whether the step is {@code [*]} or {@code []}. */
  public boolean isEvery(int step) {
    String written = steps.get(step).inBrackets ? written(step, step) : "";
    return written.equals("[*]") || written.equals("[]");
  }

  /** Tells whether the step is a position in brackets, which can only mean a list. */
  public boolean needsList(int step) {
    return steps.get(step).inBrackets && isIndex(written(step, step).replaceAll("^.|.$", ""));
  }

  /** Returns the position that a step names in a list of this size, or {@link #NO_INDEX}. */
  public int index(int step, int size) {
    if (!isIndex(key(step))) {
      return NO_INDEX;
    }
    int index = Integer.parseInt(key(step));
    return index < 0 ? size + index : index;
  }

  @Override
  public String toString() {
    return text;
  }

  private int readKey(int start) {
    StringBuilder key = new StringBuilder();
    int at = start;
    for (; at < text.length() && text.charAt(at) != '.' && endOfBrackets(at) < 0; at++) {
      if (text.startsWith("\\.", at) || text.startsWith("\\,", at)) {
        at++;
      }
      key.append(text.charAt(at));
    }
    steps.add(new Step(key.toString(), start, at, false));
    return at;
  }

  private int readBrackets(int start, int end) {
    int quotes = isQuote(start + 1) ? 1 : 0;
    steps.add(new Step(text.substring(start + 1 + quotes, end - 1 - quotes), start, end, true));
    return end;
  }

  /** Returns the end of the brackets that open here, or -1 if they hold no step. */
  private int endOfBrackets(int open) {
    if (!text.startsWith("[", open)) {
      return -1;
    }
    if (isQuote(open + 1)) {
      int close = text.indexOf(text.charAt(open + 1) + "]", open + 2);
      return close < 0 ? -1 : close + 2;
    }
    int close = text.indexOf(']', open);
    if (close < 0) {
      return -1;
    }
    String inside = text.substring(open + 1, close);
    return inside.isEmpty() || inside.equals("*") || isIndex(inside) ? close + 1 : -1;
  }

  private boolean isQuote(int at) {
    return text.startsWith("\"", at) || text.startsWith("'", at);
  }

  private static boolean isIndex(String key) {
    int first = key.startsWith("-") || key.startsWith("+") ? 1 : 0;
    for (int i = first; i < key.length(); i++) {
      if (key.charAt(i) < '0' || key.charAt(i) > '9') {
        return false;
      }
    }
    return key.length() > first && key.length() <= LONGEST_INDEX;
  }
}
