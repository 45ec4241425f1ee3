import org.jspecify.annotations.NullMarked;

/** Whole Helm charts, as {@code helm template} renders them. */
@NullMarked
module dev.platen.helm {
  requires static org.jspecify;
  requires transitive dev.platen.functions;
  requires com.google.common;
  requires com.networknt.schema;
  requires tools.jackson.databind;

  // These are optional for the modules that use them, but any chart may need them.
  requires com.ethlo.time;
  requires org.bouncycastle.pkix;
  requires tools.jackson.dataformat.toml;

  exports dev.platen.helm;

  opens dev.platen.helm.internal.context to
      dev.platen.template;
  opens dev.platen.helm.internal.run to
      dev.platen.template;
}
