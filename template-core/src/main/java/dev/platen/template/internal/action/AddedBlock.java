package dev.platen.template.internal.action;

import static java.util.Objects.requireNonNull;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.BlockAction;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** A block action that an extension has added. */
public final class AddedBlock extends Statement {
  /** The {@code pipe} action, which is known here so that it can be planned. */
  public static final BlockAction PIPE =
      new BlockAction() {
        @Override
        public void run(Block block) {
          block.print(block.valueWith(block.body(block.dot())));
        }
      };

  private final BlockAction action;
  private final Print pipeline;
  private final Statement body;

  public AddedBlock(BlockAction action, Print pipeline, Statement body) {
    super(pipeline.place());
    this.action = action;
    this.pipeline = pipeline;
    this.body = body;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    action.run(new Use(run, dot));
    return Flow.NEXT;
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    if (!action.equals(PIPE)) {
      action.run(new Use(run, dot));
      return Plan.of(Flow.NEXT);
    }
    run.step(0);
    return run.output()
        .capturing(body.plan(run, Special.fromNil(dot)))
        .then(text -> pipeline.planWith(run, dot, text));
  }

  private final class Use implements BlockAction.Block {
    private final Execution run;
    private final @Nullable Object dot;

    Use(Execution run, @Nullable Object dot) {
      this.run = run;
      this.dot = dot;
    }

    @Override
    public @Nullable Object dot() {
      return Special.toNil(dot);
    }

    @Override
    public @Nullable Object value() {
      run.lastNil(null);
      return Special.toNil(pipeline.expr().eval(run, dot));
    }

    @Override
    public @Nullable Object valueWith(@Nullable Object lastArgument) {
      run.lastNil(null);
      return Special.toNil(
          pipeline.expr().evalWith(run, dot, Special.fromNil(Optionals.unwrap(lastArgument))));
    }

    @Override
    public String body(@Nullable Object newDot) {
      run.step(0);
      Object inner = Special.fromNil(Optionals.unwrap(newDot));
      if (run.calls().isDeep()) {
        return (String) requireNonNull(run.output().capturing(body.plan(run, inner)).run());
      }
      StringBuilder outer = run.output().startCapture();
      try {
        body.run(run, inner);
        return run.output().captured();
      } finally {
        run.output().endCapture(outer);
      }
    }

    @Override
    public void print(@Nullable Object value) {
      pipeline.print(run, Optionals.unwrap(value));
    }
  }
}
