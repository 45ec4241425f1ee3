package dev.platen.functions.internal.regex;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.platen.template.spi.Run;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A compiled pattern. Small ones are kept, since a template uses the same few again and again. */
public final class Regex {
  private static final int KEPT_PATTERNS = 256;
  private static final int LARGEST_KEPT = 2_000;
  private static final int COMPILING_COST = 64;
  private static final Map<String, Regex> KEPT = new ConcurrentHashMap<>();

  /** A pattern that Go would not compile. */
  public static final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SyntaxException(String fault) {
      super("bad regular expression: " + fault);
    }
  }

  private final Pattern pattern;
  private final long size;

  private Regex(Pattern pattern, long size) {
    this.pattern = pattern;
    this.size = size;
  }

  public static Regex of(Run run, String source) {
    Regex regex = KEPT.get(source);
    if (regex == null) {
      long size = RegexSize.check(source);
      if (size > LARGEST_KEPT) {
        run.step(size * COMPILING_COST);
      }
      regex = new Regex(compile(RegexFolding.safe(run, source)), size);
      if (size <= LARGEST_KEPT) {
        if (KEPT.size() >= KEPT_PATTERNS) {
          KEPT.clear();
        }
        KEPT.put(source, regex);
      }
    }
    return regex;
  }

  /** Tells whether the text holds a match. */
  public boolean matches(Run run, String text) {
    return in(run, text).next();
  }

  public Matches in(Run run, String text) {
    return new Matches(pattern.matcher(new MeteredText(run, text, size)), text);
  }

  static IllegalArgumentException tooComplex() {
    return new IllegalArgumentException("the regular expression is too large or too deeply nested");
  }

  private static Pattern compile(String source) {
    try {
      return Pattern.compile(source);
    } catch (PatternSyntaxException e) {
      throw new SyntaxException(e.getDescription() + ": " + e.getPattern());
    } catch (StackOverflowError e) {
      throw tooComplex();
    }
  }
}
