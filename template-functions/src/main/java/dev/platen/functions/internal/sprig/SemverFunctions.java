package dev.platen.functions.internal.sprig;

import dev.platen.functions.internal.semver.Constraints;
import dev.platen.functions.internal.semver.Version;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Values;

/** Functions on semantic versions. */
public final class SemverFunctions {
  private SemverFunctions() {}

  @TemplateFunction(
      help =
          "Reads a version, which has Major, Minor, Patch, Prerelease, Metadata, Original and Compare.",
      example = "{{(semver \"v1.4.2\").Minor}}",
      result = "4")
  static Version semver(String version) {
    return Version.parse(version);
  }

  @TemplateFunction(
      help = "Tells whether a version meets a constraint such as ^1.2, ~1.2.3, 1.x or >=1 <3 || 5.",
      example = "{{semverCompare \">=1.21-0\" \"v1.27.3-eks.4\"}}",
      result = "true")
  static boolean semverCompare(Values values, String constraint, String version) {
    values.step(Constraints.costOf(constraint));
    return Constraints.parse(constraint).allow(Version.parse(version));
  }
}
