import org.jspecify.annotations.NullMarked;

/** The sprig, Helm, gh, tfortools and Docker function packs, and --format specs. */
@NullMarked
@SuppressWarnings("module") // The module of whole charts is built after this one.
module dev.platen.functions {
  requires static org.jspecify;
  requires transitive dev.platen.template;
  requires transitive dev.platen.render;
  requires transitive dev.platen.safenav;
  requires com.google.common;
  requires org.snakeyaml.engine;
  requires org.yaml.snakeyaml;
  requires tools.jackson.core;
  requires static org.bouncycastle.pkix;
  requires static org.bouncycastle.provider;
  requires static tools.jackson.dataformat.toml;

  exports dev.platen.functions;
  exports dev.platen.functions.help;
  exports dev.platen.functions.internal.helm to
      dev.platen.helm;
  exports dev.platen.functions.internal.json to
      dev.platen.helm;
  exports dev.platen.functions.internal.regex to
      dev.platen.helm;
  exports dev.platen.functions.internal.semver to
      dev.platen.helm;
  exports dev.platen.functions.internal.value to
      dev.platen.helm;
  exports dev.platen.functions.internal.yaml to
      dev.platen.helm;

  opens dev.platen.functions.internal.crypto to
      dev.platen.template;
  opens dev.platen.functions.internal.docker to
      dev.platen.template;
  opens dev.platen.functions.internal.extra to
      dev.platen.template;
  opens dev.platen.functions.internal.gh to
      dev.platen.template;
  opens dev.platen.functions.internal.helm to
      dev.platen.template;
  opens dev.platen.functions.internal.semver to
      dev.platen.template;
  opens dev.platen.functions.internal.sprig to
      dev.platen.template;
  opens dev.platen.functions.internal.tabular to
      dev.platen.template;
  opens dev.platen.functions.internal.tfortools to
      dev.platen.template;
}
