package dev.platen.helm.internal.load;

import dev.platen.helm.internal.base.ChartFault;
import dev.platen.helm.internal.base.ChartFault.Kind;
import dev.platen.helm.internal.base.Glob;
import dev.platen.helm.internal.base.Text;
import dev.platen.template.spi.ByteStrings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a {@code .helmignore} file. */
final class IgnoreRules {
  static final String FILE = ".helmignore";
  private static final int LARGEST = 128 << 10;
  private static final String HIDDEN_TEMPLATES = "templates/.?*";

  private record Rule(Glob glob, boolean wholePath, boolean foldersOnly, boolean negated) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Allowance allowance;

  private IgnoreRules(Allowance allowance) {
    this.allowance = allowance;
  }

  static IgnoreRules parse(byte @Nullable [] file, Allowance allowance) {
    if (file != null && file.length > LARGEST) {
      throw ChartFault.of(Kind.UNSAFE, FILE, "the file is larger than the limit of 128 KiB");
    }
    String text = file == null ? "" : ByteStrings.decode(file);
    var parsed = new IgnoreRules(allowance);
    String[] lines = text.substring(text.startsWith("\uFEFF") ? 1 : 0).split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      try {
        parsed.add(Text.trim(lines[i]));
      } catch (IllegalArgumentException e) {
        throw ChartFault.of(Kind.CHART, FILE + ":" + (i + 1), String.valueOf(e.getMessage()));
      }
    }
    parsed.add(HIDDEN_TEMPLATES);
    return parsed;
  }

  /** Unlike Git's, a rule that starts with {@code !} ignores all that it does not match. */
  boolean ignores(String path, boolean folder) {
    for (Rule rule : rules) {
      boolean matches =
          (folder || !rule.foldersOnly())
              && rule.glob()
                  .matches(rule.wholePath() ? path : Text.baseName(path), allowance::takeMatching);
      if (matches != rule.negated()) {
        return true;
      }
    }
    return false;
  }

  boolean ignoresFileOrItsFolders(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (ignores(path.substring(0, slash), true)) {
        return true;
      }
    }
    return ignores(path, false);
  }

  private void add(String line) {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    } else if (line.contains("**")) {
      throw new IllegalArgumentException("Helm does not allow ** here");
    }
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.endsWith("/");
    String pattern = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
    Glob glob = Glob.basic(pattern.substring(pattern.startsWith("/") ? 1 : 0));
    rules.add(new Rule(glob, pattern.contains("/"), foldersOnly, negated));
  }
}
