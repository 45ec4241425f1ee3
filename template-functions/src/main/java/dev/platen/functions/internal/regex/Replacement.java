package dev.platen.functions.internal.regex;

import dev.platen.functions.internal.cost.Cost;
import dev.platen.template.spi.ByteStrings;
import dev.platen.template.spi.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that replaces each match. Its pieces alternate between plain text and a group's name.
 */
public final class Replacement {
  private static final Pattern REFERENCE =
      Pattern.compile("\\$(?:\\$|([\\p{L}\\p{Nd}_]++)|\\{([\\p{L}\\p{Nd}_]++)})");

  private final List<String> pieces;

  private Replacement(List<String> pieces) {
    this.pieces = pieces;
  }

  public static Replacement literal(String text) {
    return new Replacement(List.of(text));
  }

  /** Reads Go's syntax, in which a name runs as far as it can: $1x is not ${1}x. */
  public static Replacement expanding(String template) {
    var pieces = new ArrayList<String>();
    var text = new StringBuilder();
    int copied = 0;
    for (Matcher reference = REFERENCE.matcher(template);
        reference.find();
        copied = reference.end()) {
      text.append(template, copied, reference.start());
      String name = reference.group(1) != null ? reference.group(1) : reference.group(2);
      if (name == null) {
        text.append('$');
      } else {
        pieces.add(text.toString());
        pieces.add(name);
        text.setLength(0);
      }
    }
    pieces.add(text.append(template, copied, template.length()).toString());
    return new Replacement(pieces);
  }

  public String applyTo(Values values, String text, Regex regex) {
    var cost = new Cost(values);
    var out = new StringBuilder();
    int copied = 0;
    for (Matches matches = regex.in(values, text); matches.next(); copied = matches.end()) {
      out.append(text, copied, matches.start());
      for (int i = 0; i < pieces.size(); i++) {
        cost.add(Cost.ELEMENT + pieces.get(i).length() / 8);
        String piece = i % 2 == 0 ? pieces.get(i) : matches.group(pieces.get(i));
        values.checkTextSize((long) out.length() + piece.length());
        out.append(piece);
      }
    }
    return ByteStrings.normalize(out.append(text, copied, text.length()).toString());
  }
}
