package dev.platen.render.internal.escape;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Escapes Markdown that holds web addresses. GitHub makes a link of a bare address and reads no
 * escapes in it, so a backslash there would become part of the address.
 */
final class BareAddresses {
  /** What GitHub takes for an address. The group is the colon or the dot. */
  private static final Pattern ADDRESS =
      Pattern.compile("(?i)(?:(?<![a-z])(?:https?|ftp)(?=://)|(?<![a-z0-9])www(?=\\.))(.)[^ \n]*");

  /** What cannot stand between angle brackets, or would be decoded there. */
  private static final Pattern UNBRACKETABLE = Pattern.compile("[<>\\p{Cntrl}]|&#?\\w+;|\\\\\\|");

  private static final String NOT_AT_THE_END = ".,:;!?'\"";

  private BareAddresses() {}

  static boolean mayBeIn(String text) {
    return text.contains("://") || text.contains("www.");
  }

  static String escape(String text, Scan.Rule rule) {
    Scan scan = new Scan(text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    // The closing bracket could end a tag that an earlier one starts.
    int firstTag = text.indexOf('<');
    Matcher address = ADDRESS.matcher(text);
    while (address.find()) {
      int start = address.start();
      int end = address.end();
      boolean unchanged = scan.escape(start, end, rule).equals(address.group());
      if (unchanged || address.group().indexOf('\033') >= 0) {
        continue;
      }
      out.append(scan.escape(copied, start, rule));
      if (canBracket(scan, address, firstTag >= 0 && firstTag < start)) {
        copied = withoutPunctuation(text, start, end);
        out.append('<').append(text.substring(start, copied).replace("|", "\\|")).append('>');
      } else {
        copied = end;
        out.append(scan.escape(start, end, (all, at) -> unlinked(rule, all, at)));
      }
    }
    return out.append(scan.escape(copied, text.length(), rule)).toString();
  }

  /** Every parser takes {@code <https://...>} as it is written, and makes a link of it. */
  private static boolean canBracket(Scan scan, Matcher address, boolean afterOpenTag) {
    int start = address.start();
    return address.group(1).equals(":")
        && scan.at(start - 1) != '\\'
        && !afterOpenTag
        && !UNBRACKETABLE.matcher(address.group()).find();
  }

  /** Returns where an address ends: a sentence's punctuation after it is no part of it. */
  private static int withoutPunctuation(String text, int start, int end) {
    boolean opens = text.substring(start, end).indexOf('(') >= 0;
    while (NOT_AT_THE_END.indexOf(text.charAt(end - 1)) >= 0
        || (text.charAt(end - 1) == ')' && !opens)) {
      end--;
    }
    return end;
  }

  /** Also escapes the marks by which an address is noticed, so that it is plain text. */
  private static @Nullable String unlinked(Scan.Rule rule, Scan scan, int at) {
    boolean noticed = scan.startsWith("://", at) || scan.startsWith("www.", at - 3);
    return noticed ? "\\" + scan.at(at) : rule.replacement(scan, at);
  }
}
