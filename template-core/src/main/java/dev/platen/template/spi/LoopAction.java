package dev.platen.template.spi;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * The meaning of {@code {{KEYWORD PIPELINE}} BODY {{else}} OTHERWISE {{end}}}, which ranges as
 * {@code range} does, with its variables, {@code break} and {@code continue}.
 */
@FunctionalInterface
public interface LoopAction {
  /** Returns the text to print, given the output of each turn. There is at least one turn. */
  String join(Values values, List<String> turns);

  /**
   * Returns the action that one use of the keyword gets when it has this option. Options are string
   * constants before the pipeline, as in {@code {{KEYWORD "one" "two" PIPELINE}}}. They are applied
   * in order when the template is parsed.
   *
   * @throws IllegalArgumentException if the option is not known, which by default none is; the
   *     message becomes that of the template's syntax error
   */
  default LoopAction withOption(String option) {
    requireNonNull(option, "option");
    throw new IllegalArgumentException("this action takes no options");
  }
}
