package dev.platen.template;

import dev.platen.template.internal.action.AddedBlock;
import dev.platen.template.internal.function.Callee;
import dev.platen.template.internal.function.Parameter;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.run.Inclusion;
import dev.platen.template.spi.Run;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ways to use a template's output as a value, which Go's {@code template} action cannot do. */
public final class Piping {
  // Classes rather than lambdas, the first of which would slow every tool's start.
  private static final Extension BLOCK =
      new Extension() {
        @Override
        public void extend(Engine.Builder engine) {
          engine.block("pipe", AddedBlock.PIPE);
        }
      };
  private static final FunctionSet FUNCTIONS = output("include").plus(output("eval"));

  private Piping() {}

  /**
   * Returns the action {@code {{pipe PIPELINE}} BODY {{end}}}, in which the body's output becomes
   * the last argument of the pipeline's first command.
   */
  public static Extension block() {
    return BLOCK;
  }

  /** Returns {@code include NAME DATA} and {@code eval NAME DATA}: a named template's output. */
  public static FunctionSet functions() {
    return FUNCTIONS;
  }

  private static FunctionSet output(String name) {
    var parameters =
        List.of(Parameter.of(String.class).named("NAME"), Parameter.unconverted().named("DATA"));
    var help =
        new Callee.Help(
            "Runs a named template on the data, and gives its output as a string.",
            "{{define \"hi\"}}Hi {{.}}{{end}}{{" + name + " \"hi\" \"Io\" | len}}",
            "5");
    return FunctionSet.single(
        name,
        new Callee(
            new Signature(parameters, false, true),
            help,
            new Callee.Body() {
              @Override
              public Object call(Run run, @Nullable Object[] arguments) {
                return new Inclusion(String.valueOf(arguments[0]), null, arguments[1], null);
              }
            }));
  }
}
