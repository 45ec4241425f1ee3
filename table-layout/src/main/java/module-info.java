import org.jspecify.annotations.NullMarked;

/** A pure table layout engine that measures display width and ANSI codes. */
@NullMarked
@SuppressWarnings("module") // The renderers are compiled after this module.
module dev.platen.layout {
  requires static org.jspecify;
  requires static java.sql;

  exports dev.platen.layout;
  exports dev.platen.layout.internal.object to
      dev.platen.render,
      dev.platen.functions;
  exports dev.platen.layout.internal.number to
      dev.platen.render,
      dev.platen.functions;
  exports dev.platen.layout.internal.packed to
      dev.platen.render;
  exports dev.platen.layout.internal.names to
      dev.platen.render,
      dev.platen.functions;
}
