import org.jspecify.annotations.NullMarked;

/** A picocli command's output flags in one line. */
@NullMarked
module dev.platen.picocli {
  requires static org.jspecify;
  requires transitive dev.platen.functions;
  requires transitive info.picocli;

  exports dev.platen.picocli;

  opens dev.platen.picocli to
      info.picocli;
}
