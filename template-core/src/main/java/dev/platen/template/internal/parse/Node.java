package dev.platen.template.internal.parse;

import dev.platen.template.spi.LoopAction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a template's body. */
public sealed interface Node {
  /** Text to print, already trimmed. */
  record Text(String text) implements Node {}

  /** A pipeline on its own. */
  record Action(Tag tag, Pipeline pipeline) implements Node {}

  /** A {@code template} action, or the call that a {@code block} makes. */
  record Call(Tag tag, int start, String name, @Nullable Pipeline pipeline) implements Node {}

  /** Ends a loop, or its turn. */
  record Jump(Tag tag, boolean breaks) implements Node {}

  /**
   * An action with a body. An {@code else if} is a branch of its own, alone in {@code otherwise}.
   *
   * @param loopAction what an added loop does, with its options applied
   * @param elseTag the plain {@code else}, or the first half of an {@code else if}
   * @param chained whether this is the second half of an {@code else if} or {@code else with}
   */
  record Branch(
      Form form,
      String keyword,
      Tag tag,
      @Nullable LoopAction loopAction,
      Pipeline pipeline,
      List<Node> body,
      @Nullable Tag elseTag,
      List<Node> otherwise,
      Tag endTag,
      boolean chained)
      implements Node {}

  /** How a branch treats its body. */
  enum Form {
    IF,
    WITH,
    /** {@code range}, or a loop that an extension added. */
    LOOP,
    /** A block that an extension added. */
    BLOCK
  }
}
