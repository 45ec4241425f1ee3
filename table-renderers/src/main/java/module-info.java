import org.jspecify.annotations.NullMarked;

/** Table formats, the renderer SPI and terminal detection. */
@NullMarked
@SuppressWarnings("module") // The functions are compiled after this module.
module dev.platen.render {
  requires static org.jspecify;
  requires transitive dev.platen.layout;
  requires tools.jackson.core;

  exports dev.platen.render;
  exports dev.platen.render.input;
  exports dev.platen.render.internal.data to
      dev.platen.functions;
  exports dev.platen.render.internal.escape to
      dev.platen.functions;
  exports dev.platen.render.internal.values to
      dev.platen.functions;

  uses dev.platen.render.Renderer;
}
