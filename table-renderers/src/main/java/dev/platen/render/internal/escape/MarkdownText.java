package dev.platen.render.internal.escape;

import org.jspecify.annotations.Nullable;

/** Escapes text for a cell of a GitHub Flavored Markdown table. */
public final class MarkdownText implements Scan.Rule {
  private static final String PAIRED_MARKS = "*~_`";

  private final String text;
  private final boolean enclosed;
  private final boolean hasLink;
  private final int[] runs = new int[PAIRED_MARKS.length()];

  private MarkdownText(String text, boolean enclosed) {
    this.text = text;
    this.enclosed = enclosed;
    this.hasLink = text.contains("](");
  }

  /**
   * Escapes text and writes its line breaks as {@code <br>}.
   *
   * @param enclosed whether emphasis or a link will be put around it, whose marks a lone one in the
   *     text could pair with
   * @param linked whether that will be a link, inside which an address is plain text
   */
  public static String escape(String text, boolean enclosed, boolean linked) {
    String safe = Sequences.encodeTargets(text, "*_~[]");
    safe = enclosed ? safe.replace("\033\\", "\007") : safe;
    MarkdownText rule = new MarkdownText(safe, enclosed);
    return !linked && BareAddresses.mayBeIn(safe)
        ? BareAddresses.escape(safe, rule)
        : Scan.escape(safe, rule);
  }

  /** Leaves trusted text as it is, but for the bars and line breaks that would end its cell. */
  public static String keepInCell(String text) {
    return Scan.escape(
        text,
        (scan, at) ->
            scan.at(at) == '\n'
                ? "<br>"
                : scan.backslashIf(scan.at(at) == '|' && scan.at(at - 1) != '\\', at));
  }

  /** Escapes the character references that a link's target would otherwise be read to hold. */
  public static String escapeEntities(String target) {
    return Scan.escape(
        target, (scan, at) -> scan.backslashIf(scan.at(at) == '&' && scan.startsEntity(at), at));
  }

  @Override
  public @Nullable String replacement(Scan scan, int at) {
    if (Sequences.isIntroducer(scan, at)) {
      return null;
    }
    return scan.at(at) == '\n' ? "<br>" : scan.backslashIf(isMarkup(scan, at), at);
  }

  private boolean isMarkup(Scan scan, int at) {
    return switch (scan.at(at)) {
      case '|' -> true;
      case '\\' ->
          Scan.isPunctuation(scan.at(at + 1))
              || (scan.at(at + 1) == '\n' && (enclosed || at + 1 < text.length()));
      case '*', '~' -> !(scan.at(at - 1) == ' ' && scan.at(at + 1) == ' ') && canPair(scan.at(at));
      case '_' -> !(isWordPart(scan.at(at - 1)) && isWordPart(scan.at(at + 1))) && canPair('_');
      case '`' -> canPair('`');
      case '[', ']' -> enclosed || hasLink;
      case '<' -> !scan.isSpace(at + 1) && (scan.hasLater('>', at) || scan.hasLater('\n', at));
      case '&' -> scan.startsEntity(at);
      default -> false;
    };
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c);
  }

  /** A single run of a mark, as in {@code 2**8}, has nothing to pair with. */
  private boolean canPair(char mark) {
    int kind = PAIRED_MARKS.indexOf(mark);
    if (runs[kind] == 0) {
      for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
        runs[kind] += at > 0 && text.charAt(at - 1) == mark ? 0 : 1;
      }
    }
    return enclosed || runs[kind] > 1;
  }
}
