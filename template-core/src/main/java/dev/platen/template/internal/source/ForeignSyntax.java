package dev.platen.template.internal.source;

import dev.platen.template.spi.Mistake;
import org.jspecify.annotations.Nullable;

/** Tells those who write as they would in another language what to write here. */
final class ForeignSyntax {
  private ForeignSyntax() {}

  /** Returns advice on the mistake, given what the place that found it has to say. */
  static @Nullable String advice(Mistake mistake, @Nullable String given) {
    return switch (mistake.type()) {
      case UNEXPECTED_TOKEN -> given != null ? given : onSymbol(mistake);
      case UNKNOWN_FUNCTION -> onWord(mistake, given);
      default -> given;
    };
  }

  private static @Nullable String onSymbol(Mistake mistake) {
    String symbol = mistake.subject();
    String before = mistake.before();
    boolean thenEquals = mistake.after().startsWith(symbol + "=");
    return switch (symbol) {
      case "=" -> thenEquals ? instead("==", "eq a b") : null;
      case "!" -> thenEquals ? instead("!=", "ne a b") : instead("!", "not a");
      case "<" -> thenEquals ? instead("<=", "le a b") : instead("<", "lt a b");
      case ">" -> thenEquals ? instead(">=", "ge a b") : instead(">", "gt a b");
      case "&" -> mistake.after().startsWith("&&") ? instead("&&", "and a b") : null;
      case "|" -> before.endsWith("|") ? instead("||", "or a b") : null;
      case "+", "-", "*", "/", "%" ->
          before.endsWith(" ") && mistake.after().startsWith(symbol + " ")
              ? "arithmetic takes functions, such as sprig's: add a b"
              : null;
      case "[" -> endsWithName(before) ? "read an element or a key with: index a key" : null;
      case "(" -> endsWithName(before) ? "arguments follow a function after spaces: f a b" : null;
      default -> null;
    };
  }

  private static @Nullable String onWord(Mistake mistake, @Nullable String nearest) {
    String word = mistake.subject();
    return switch (word) {
      case "elif", "elsif", "elseif" -> instead(word, "else if");
      case "endif", "endfor", "endrange", "endwith", "endblock" -> instead(word, "end");
      case "for", "foreach", "each" -> instead(word, "range $item := .items");
      case "null", "None" -> instead(word, "nil");
      default ->
          nearest == null && isUsedAsValue(mistake)
              ? "a field starts with a dot: ." + word
              : nearest;
    };
  }

  private static boolean isUsedAsValue(Mistake mistake) {
    String rest = mistake.after().substring(mistake.subject().length());
    String next = rest.stripLeading();
    boolean alone = next.isEmpty() || "|)}".indexOf(next.charAt(0)) >= 0 || next.startsWith("-}");
    return rest.startsWith(".") || (alone && !mistake.before().stripTrailing().endsWith("|"));
  }

  private static boolean endsWithName(String source) {
    return !source.isEmpty() && Character.isLetterOrDigit(source.codePointBefore(source.length()));
  }

  private static String instead(String foreign, String form) {
    return "there is no " + foreign + "; write: " + form;
  }
}
