package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.crypto.Entropy;
import dev.platen.functions.internal.text.Runes;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Functions that reach outside the program. Each fails unless the application has enabled it. */
public final class SystemFunctions {
  private static final String ONE_CHARACTER_NAMES = "*#$@!?-0123456789";

  private final SprigSettings settings;

  public SystemFunctions(SprigSettings settings) {
    this.settings = settings;
  }

  @TemplateFunction(
      help = "Returns an environment variable, or an empty string. It fails unless enabled.",
      example = "{{env \"HOME\"}}")
  String env(String name) {
    return valueOf(environment(), name);
  }

  @TemplateFunction(
      help = "Replaces $NAME and ${NAME} with environment variables. It fails unless enabled.",
      example = "{{expandenv \"$HOME/bin\"}}")
  String expandenv(Values values, String text) {
    Map<String, String> variables = environment();
    int lastBrace = text.lastIndexOf('}');
    var out = new StringBuilder();
    int at = 0;
    for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', at)) {
      out.append(text, at, dollar);
      if (!text.startsWith("{", dollar + 1)) {
        at = nameEnd(text, dollar + 1);
        out.append(at == dollar + 1 ? "$" : valueOf(variables, text.substring(dollar + 1, at)));
      } else if (lastBrace > dollar) {
        at = text.indexOf('}', dollar) + 1;
        out.append(valueOf(variables, text.substring(dollar + 2, at - 1)));
      } else {
        at = dollar + 2;
      }
      values.checkTextSize(out.length());
    }
    return out.append(text, at, text.length()).toString();
  }

  @TemplateFunction(
      help = "Returns one of a host's addresses, at random. It fails unless enabled.",
      example = "{{getHostByName \"db.example\"}}")
  String getHostByName(String host) {
    Function<String, List<String>> resolver = settings.hostResolver();
    if (resolver == null) {
      throw new IllegalArgumentException(
          "looking up hosts is not enabled; PackOptions' hostResolver enables it");
    }
    List<String> addresses = resolver.apply(host);
    if (addresses.isEmpty()) {
      throw new IllegalArgumentException("the host \"" + host + "\" has no address");
    }
    return addresses.get(Entropy.of(settings.random()).nextInt(addresses.size()));
  }

  private Map<String, String> environment() {
    Map<String, String> variables = settings.environment();
    if (variables == null) {
      throw new IllegalArgumentException(
          "reading the environment is not enabled; PackOptions' allowEnv enables it, and so does the platen command's --allow-env");
    }
    return variables;
  }

  private static String valueOf(Map<String, String> variables, String name) {
    return variables.getOrDefault(name, "");
  }

  private static int nameEnd(String text, int start) {
    if (start < text.length() && ONE_CHARACTER_NAMES.indexOf(text.charAt(start)) >= 0) {
      return start + 1;
    }
    int end = start;
    while (end < text.length()
        && (text.charAt(end) == '_' || Runes.isAsciiAlphanumeric(text.charAt(end)))) {
      end++;
    }
    return end;
  }
}
