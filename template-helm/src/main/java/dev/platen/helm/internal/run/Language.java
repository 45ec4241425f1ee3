package dev.platen.helm.internal.run;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.platen.functions.Dialect;
import dev.platen.functions.internal.helm.ExactFunctions;
import dev.platen.functions.internal.semver.Version;
import dev.platen.helm.internal.context.Contexts;
import dev.platen.safenav.SafeNavigation;
import dev.platen.template.Engine;
import dev.platen.template.FunctionSet;
import dev.platen.template.Limits;
import dev.platen.template.MissingKey;
import java.time.Duration;
import java.time.ZonedDateTime;

/**
 * The options that decide how templates are compiled. Charts that agree on them share an engine.
 */
public record Language(boolean helm3, boolean safeNavigation, Limits limits) {
  private static final Cache<Language, Engine> ENGINES =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(8).build();

  private static final FunctionSet DIALECT =
      Engine.builder().with(Dialect.HELM.withOptions(Surroundings.STAND_INS)).build().functions();

  Engine engine() {
    return ENGINES.asMap().computeIfAbsent(this, Language::newEngine);
  }

  private Engine newEngine() {
    Engine.Builder engine =
        Engine.builder()
            .with(ExactFunctions.replace(DIALECT, Surroundings.CLOCK, Surroundings.RANDOM, helm3))
            .with(FunctionSet.from(Job.class))
            .missingKey(MissingKey.ZERO)
            .exactTypes(true)
            .limits(limits)
            .staticMode(true)
            .allowMethods(Version.class)
            .allowMethods(ZonedDateTime.class)
            .allowMethods(Duration.class);
    Contexts.allowMethods(engine);
    return (safeNavigation ? engine.with(SafeNavigation.create()) : engine).build();
  }
}
