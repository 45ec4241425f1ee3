package dev.platen.functions.internal.yaml;

import static dev.platen.functions.internal.yaml.QuickCursor.END;
import static dev.platen.functions.internal.yaml.QuickCursor.isBlank;
import static dev.platen.functions.internal.yaml.QuickCursor.require;

import dev.platen.functions.internal.yaml.QuickCursor.Unusual;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the YAML that charts are mostly made of, several times as fast as the full parser: one
 * document without anchors, tags or complex keys. It never reports a fault. For anything else,
 * valid or not, it throws {@link Unusual}, and the full parser decides.
 */
final class QuickReader {
  private static final int DEEPEST = 100;
  private static final int LONGEST_KEY = 500;

  private final QuickCursor in;
  private final QuickScalars scalars;
  private final LongConsumer sizeCheck;
  private long nodes;
  private int depth;

  private QuickReader(String text, LongConsumer sizeCheck) {
    this.in = new QuickCursor(text);
    this.scalars = new QuickScalars(in);
    this.sizeCheck = sizeCheck;
  }

  /** Returns the document as Helm has it. An empty text gives null. */
  static @Nullable Object read(String text, LongConsumer sizeCheck) {
    return new QuickReader(text, sizeCheck).document();
  }

  private @Nullable Object document() {
    if (in.text.startsWith("---\n")) {
      in.at = "---".length();
    } else {
      require(!in.text.startsWith("---") && !in.text.startsWith("..."));
    }
    in.skipToContent();
    Object root = in.peek() == END ? null : node(-1);
    in.skipToContent();
    require(in.peek() == END);
    return root;
  }

  /** Reads what starts a line or follows a dash. */
  private @Nullable Object node(int parentIndent) {
    if (atDash()) {
      return sequence();
    }
    int start = in.at;
    int lineStart = in.lineStart;
    String key = key();
    if (key != null) {
      return mapping(start - lineStart, key);
    }
    in.at = start;
    in.lineStart = lineStart;
    return leaf(parentIndent);
  }

  private List<@Nullable Object> sequence() {
    require(++depth < DEEPEST);
    int indent = in.column();
    var items = new ArrayList<@Nullable Object>();
    do {
      sizeCheck.accept(++nodes);
      in.at++;
      in.skipToContent();
      items.add(in.peek() != END && in.column() > indent ? node(indent) : null);
    } while (goesOnAt(indent) && atDash());
    depth--;
    return items;
  }

  private Map<String, @Nullable Object> mapping(int indent, String firstKey) {
    require(++depth < DEEPEST);
    var entries = new LinkedHashMap<String, @Nullable Object>();
    entries.put(firstKey, value(indent));
    while (goesOnAt(indent)) {
      String key = key();
      if (key == null) {
        throw new Unusual();
      }
      entries.put(key, value(indent));
    }
    depth--;
    return entries;
  }

  private @Nullable Object value(int indent) {
    nodes += 2;
    sizeCheck.accept(nodes);
    if (!in.skipToLineEnd()) {
      return leaf(indent);
    }
    in.skipToContent();
    if (in.peek() != END && in.column() > indent) {
      return node(indent);
    }
    return in.column() == indent && atDash() ? sequence() : null;
  }

  private boolean goesOnAt(int indent) {
    in.skipToContent();
    require(in.peek() == END || (in.column() <= indent && in.peek() != '\t'));
    return in.peek() != END && in.column() == indent;
  }

  private boolean atDash() {
    return in.peek() == '-' && isBlank(in.charAt(in.at + 1));
  }

  private boolean atQuote() {
    return in.peek() == '"' || in.peek() == '\'';
  }

  /** Reads a key and its colon. If there is none, it returns null and leaves the cursor astray. */
  private @Nullable String key() {
    int start = in.at;
    boolean quoted = atQuote();
    String text = quoted ? scalars.quoted() : scalars.startsPlain() ? scalars.plainLine() : null;
    if (text == null || in.peek() != ':' || !isBlank(in.charAt(in.at + 1))) {
      return null;
    }
    return endKey(start, text, quoted);
  }

  private String endKey(int start, String text, boolean quoted) {
    require(start >= in.lineStart && ++in.at - start < LONGEST_KEY);
    Object key = quoted ? text : PlainScalars.helm(text);
    if (key instanceof String || key instanceof Boolean || key instanceof Long) {
      require(!text.equals("<<"));
      return key.toString();
    }
    throw new Unusual();
  }

  private @Nullable Object leaf(int parentIndent) {
    char first = in.peek();
    if (first == '|' || first == '>') {
      return scalars.block(parentIndent);
    }
    Object value = scalars.startsPlain() ? typed(scalars.plain(parentIndent)) : flow();
    require(in.skipToLineEnd());
    return value;
  }

  private @Nullable Object flow() {
    sizeCheck.accept(++nodes);
    if (atQuote()) {
      return scalars.quoted();
    } else if (in.peek() == '[') {
      var items = new ArrayList<@Nullable Object>();
      for (boolean more = opens(']'); more; more = separates(']')) {
        items.add(flow());
      }
      return items;
    } else if (in.peek() == '{') {
      var entries = new LinkedHashMap<String, @Nullable Object>();
      for (boolean more = opens('}'); more; more = separates('}')) {
        entries.put(flowKey(), flow());
      }
      return entries;
    }
    return typed(scalars.plainInFlow());
  }

  private String flowKey() {
    int start = in.at;
    boolean quoted = atQuote();
    String text = quoted ? scalars.quoted() : scalars.plainInFlow();
    require(in.peek() == ':' && (quoted || in.charAt(in.at + 1) == ' '));
    String key = endKey(start, text, quoted);
    in.skipToContent();
    return key;
  }

  /** Passes an opening bracket, and tells whether an item follows. */
  private boolean opens(char close) {
    require(++depth < DEEPEST);
    in.at++;
    return !closes(close);
  }

  /** Passes what follows an item, and tells whether another follows. */
  private boolean separates(char close) {
    if (closes(close)) {
      return false;
    }
    require(in.charAt(in.at++) == ',');
    return !closes(close);
  }

  private boolean closes(char close) {
    in.skipToContent();
    if (in.peek() != close) {
      return false;
    }
    in.at++;
    depth--;
    return true;
  }

  private static @Nullable Object typed(String plain) {
    Object value = PlainScalars.helm(plain);
    if (value instanceof Number number) {
      require(Double.isFinite(number.doubleValue()));
      return number.doubleValue();
    }
    return value;
  }
}
