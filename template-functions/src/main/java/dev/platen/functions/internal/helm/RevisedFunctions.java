package dev.platen.functions.internal.helm;

import dev.platen.functions.internal.semver.Constraints;
import dev.platen.functions.internal.semver.Version;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;

/** The functions of sprig that answer differently inside Helm. */
public final class RevisedFunctions {
  private RevisedFunctions() {}

  @TemplateFunction(
      help =
          "Tells whether a version meets a constraint. One bound with a pre-release admits pre-releases for all the bounds beside it.",
      example = "{{semverCompare \">=1.21-0 <1.40\" \"v1.30.2-eks-1\"}}",
      result = "true")
  public static boolean semverCompare(Values values, String constraint, String version) {
    values.step(Constraints.costOf(constraint));
    return Constraints.parse(constraint).allowInHelm(Version.parse(version));
  }

  @TemplateFunction(
      help = "Gives an empty string, unless looking up hosts is enabled.",
      example = "[{{getHostByName \"db.example\"}}]",
      result = "[]")
  public static String getHostByName(String host) {
    return "";
  }
}
