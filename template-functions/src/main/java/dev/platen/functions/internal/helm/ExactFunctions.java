package dev.platen.functions.internal.helm;

import dev.platen.functions.internal.sprig.ExactCertificateFunctions;
import dev.platen.functions.internal.sprig.ExactDateFunctions;
import dev.platen.functions.internal.sprig.ExactTextFunctions;
import dev.platen.functions.internal.sprig.ExactValueFunctions;
import dev.platen.functions.internal.sprig.SprigSettings;
import dev.platen.functions.internal.toml.TomlWriter;
import dev.platen.template.FunctionSet;
import dev.platen.template.TemplateFunction;
import dev.platen.template.spi.Run;
import dev.platen.template.spi.Values;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * What a whole chart gets in place of the functions in which the Helm dialect is kinder than Helm.
 * A chart must fail here when it fails there, and give the same bytes when it does not.
 */
public final class ExactFunctions {
  private static final int DEEPEST_INCLUDE = 1_000;

  /** How deeply each template is included at this moment. */
  private static final class Nesting {
    final Map<String, int[]> depths = new HashMap<>();
  }

  private final boolean helm3;

  private ExactFunctions(boolean helm3) {
    this.helm3 = helm3;
  }

  /** Returns the Helm dialect's functions with the replacements, and less those that Helm lacks. */
  public static FunctionSet replace(
      FunctionSet dialect, Clock clock, RandomGenerator random, boolean helm3) {
    var settings = new SprigSettings(clock, random, null, null);
    FunctionSet all =
        dialect
            .plus(lazy("include fail toToml mustToToml", () -> new ExactFunctions(helm3)))
            .plus(
                lazy(
                    "trunc substr abbrev abbrevboth wrap wrapWith nospace initials camelcase",
                    () -> ExactTextFunctions.class))
            .plus(
                lazy(
                    "has mustHas sortAlpha dig deepCopy mustDeepCopy round",
                    () -> ExactValueFunctions.class))
            .plus(
                lazy(
                    "date dateInZone date_in_zone htmlDate htmlDateInZone ago duration durationRound",
                    () -> new ExactDateFunctions(settings)))
            .plus(
                lazy(
                    "genSelfSignedCert genSelfSignedCertWithKey genSignedCert genSignedCertWithKey",
                    () -> new ExactCertificateFunctions(settings)))
            .without("mustFromYaml", "mustFromToml");
    return helm3 ? all.without("mustToYaml", "mustToToml") : all;
  }

  private static FunctionSet lazy(String names, Supplier<Object> holder) {
    return FunctionSet.lazy(List.of(names.split(" ", -1)), () -> FunctionSet.from(holder.get()))
        .overriding();
  }

  @TemplateFunction(help = "Runs a named template, which may be inside itself 1,000 times.")
  Object include(Run run, String name, @Nullable Object data) {
    int[] depth =
        run.state(Nesting.class, Nesting::new).depths.computeIfAbsent(name, first -> new int[1]);
    if (depth[0]++ > DEEPEST_INCLUDE) {
      throw new IllegalArgumentException(
          "\"" + name + "\" includes itself more than " + DEEPEST_INCLUDE + " deep");
    }
    return run.includeLater(
        name,
        data,
        text -> {
          depth[0]--;
          return text;
        });
  }

  @TemplateFunction(help = "Stops the render with a message.")
  String fail(String message) {
    throw new Refusal(message);
  }

  @TemplateFunction(help = "Writes a value as TOML, or gives the reason why it cannot.")
  String toToml(Values values, @Nullable Object value) {
    try {
      return mustToToml(values, value);
    } catch (TomlWriter.Unwritable e) {
      return e.inGo();
    }
  }

  @TemplateFunction(help = "Writes a value as TOML.")
  String mustToToml(Values values, @Nullable Object value) {
    return TomlWriter.writeAny(values, value, !helm3);
  }
}
