package dev.platen.helm.internal.context;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A version of Kubernetes.
 *
 * @param numbers such as {@code v1.30.2}
 * @param whole with any suffix, such as {@code v1.30.2-eks-1}
 */
public record KubeVersion(String numbers, String whole, String major, String minor) {
  private static final Pattern SYNTAX =
      Pattern.compile("\\s*+v?((?:0|[1-9]\\d{0,8}+)(?:\\.\\d{1,9}+){1,9}+)(?!\\d).*+");

  public static KubeVersion byDefault(boolean helm3) {
    return parse(helm3 ? "v1.34.0" : "v1.36.0");
  }

  /** Reads {@code 1.30} or {@code v1.30.2-eks-1}, or throws {@link IllegalArgumentException}. */
  public static KubeVersion parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a Kubernetes version such as v1.30.2");
    }
    String[] numbers = parts.group(1).split("\\.", -1);
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Integer.valueOf(numbers[i]).toString();
    }
    return new KubeVersion(
        "v" + String.join(".", numbers),
        text.startsWith("v") ? text : "v" + text,
        numbers[0],
        numbers[1]);
  }
}
