import org.jspecify.annotations.NullMarked;

/** The sprig, Helm, gh, tfortools and Docker function packs, and --format specs. */
@NullMarked
module dev.platen.functions {
  requires static org.jspecify;
  requires transitive dev.platen.template;
  requires transitive dev.platen.render;
  requires transitive dev.platen.safenav;
  requires com.google.common;
  requires org.yaml.snakeyaml;
  requires re2j;
  requires tools.jackson.core;
  requires static org.bouncycastle.pkix;
  requires static org.bouncycastle.provider;
  requires static tools.jackson.dataformat.toml;

  exports dev.platen.functions;
  exports dev.platen.functions.help;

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
