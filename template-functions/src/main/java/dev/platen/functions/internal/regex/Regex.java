package dev.platen.functions.internal.regex;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.platen.template.spi.Values;

/** A compiled regular expression. Recent ones are kept, since templates reuse the same few. */
public final class Regex {

  /** A pattern that Go would not compile. */
  public static final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SyntaxException(String fault) {
      super("bad regular expression: " + fault);
    }
  }

  private final String source;
  private final boolean hasUnicodeClasses;

  /** If there are Unicode classes, this is right only for text in Latin-1. */
  private final Pattern pattern;

  private final long instructions;
  private final int bytes;

  private Regex(Values values, String source) {
    instructions = RegexSize.instructions(source);
    String written = UnicodeClasses.writeOut(values, source, "");
    values.step(RegexSize.compilingCost(written, instructions));
    this.source = source;
    hasUnicodeClasses = !written.equals(source);
    pattern = compile(RegexFolding.safe(values, written), source);
    bytes =
        RegexSize.bytes(
            source.length() + written.length(), pattern.programSize(), pattern.groupCount());
  }

  /**
   * Returns a pattern, compiled.
   *
   * @throws SyntaxException if it is not one in Go's syntax
   */
  public static Regex of(Values values, String source) {
    Regex regex = RegexCache.get(source);
    if (regex == null) {
      regex = new Regex(values, source);
      RegexCache.put(source, regex);
    }
    return regex;
  }

  /** Tells whether the text holds a match. */
  public boolean matches(Values values, String text) {
    return in(values, text).next();
  }

  /** Starts a search of the text. */
  public Matches in(Values values, String text) {
    Regex exact =
        hasUnicodeClasses && !isLatin1(text)
            ? of(values, UnicodeClasses.writeOut(values, source, text))
            : this;
    return new Matches(values, exact.pattern, instructions, text);
  }

  /** Returns about how much memory this holds. */
  int bytes() {
    return bytes;
  }

  static IllegalArgumentException tooComplex() {
    return new IllegalArgumentException("the regular expression is too large or too deeply nested");
  }

  private static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private static Pattern compile(String rewritten, String source) {
    try {
      return Pattern.compile(rewritten);
    } catch (PatternSyntaxException e) {
      // The message must quote what the user wrote.
      throw new SyntaxException(
          e.getDescription() + ": " + (source.contains(e.getPattern()) ? e.getPattern() : source));
    } catch (StackOverflowError e) {
      throw tooComplex();
    }
  }
}
