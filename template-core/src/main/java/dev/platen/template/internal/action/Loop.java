package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.LoopAction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** {@code range}, and the loops that extensions add, whose turns are collected and then joined. */
public final class Loop extends Statement {
  private final Expr source;
  private final int keySlot;
  private final int valueSlot;
  private final HotBody body;
  private final @Nullable Statement otherwise;
  private final @Nullable LoopAction joiner;

  /**
   * The slots are those of the loop's variables: none, the value's, or the key's and the value's.
   */
  public Loop(
      Expr source,
      int[] slots,
      Statement body,
      @Nullable Statement otherwise,
      @Nullable LoopAction joiner) {
    super(source.place());
    this.source = source;
    this.keySlot = slots.length == 2 ? slots[0] : -1;
    this.valueSlot = slots.length == 0 ? -1 : slots[slots.length - 1];
    this.body = new HotBody(body);
    this.otherwise = otherwise;
    this.joiner = joiner;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    Turns turns = turns(run, source.eval(run, dot));
    if (joiner == null) {
      boolean going = true;
      while (going && turns.next()) {
        going = body.run(run, turns.element()) != Flow.BREAK;
      }
    } else {
      join(run, joiner, collect(run, turns));
    }
    return turns.hasHadAny() || otherwise == null ? Flow.NEXT : afterElse(otherwise.run(run, dot));
  }

  /** Runs the turns, and returns each one's output. */
  private List<String> collect(Execution run, Turns turns) {
    var texts = new TurnTexts(run);
    StringBuilder outer = run.output().startCapture();
    try {
      boolean going = true;
      while (going && turns.next()) {
        going = body.run(run, turns.element()) != Flow.BREAK;
        texts.endTurn();
      }
      return texts.all();
    } finally {
      run.output().endCapture(outer);
    }
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return source.plan(run, dot, null).then(value -> planLoop(run, dot, turns(run, value)));
  }

  private Plan planLoop(Execution run, @Nullable Object dot, Turns turns) {
    TurnTexts texts = joiner == null ? null : new TurnTexts(run);
    Plan looping = Plan.later(ignored -> planTurns(run, turns, texts));
    return (texts == null ? looping : run.output().capturing(looping))
        .then(
            ignored -> {
              if (joiner != null && texts != null) {
                join(run, joiner, texts.all());
              }
              return turns.hasHadAny() || otherwise == null
                  ? Plan.of(Flow.NEXT)
                  : otherwise.plan(run, dot).then(flow -> Plan.of(afterElse(flow)));
            });
  }

  private Plan planTurns(Execution run, Turns turns, @Nullable TurnTexts texts) {
    if (!turns.next()) {
      return Plan.of(Flow.NEXT);
    }
    return body.plan(run, turns.element())
        .then(
            flow -> {
              if (texts != null) {
                texts.endTurn();
              }
              return flow == Flow.BREAK ? Plan.of(Flow.NEXT) : planTurns(run, turns, texts);
            });
  }

  private Turns turns(Execution run, @Nullable Object value) {
    return new Turns(run, source.seen(run, Special.toNil(value)), keySlot, valueSlot);
  }

  private static void join(Execution run, LoopAction action, List<String> texts) {
    if (!texts.isEmpty()) {
      run.write(action.join(run.values(), texts));
    }
  }

  // In Go, a break in the else ends this loop, and only a continue reaches the one outside.
  private static Flow afterElse(@Nullable Object flow) {
    return flow == Flow.CONTINUE ? Flow.CONTINUE : Flow.NEXT;
  }

  /** Cuts the output that is being captured into that of each turn. */
  private static final class TurnTexts {
    private final Execution run;
    private final List<String> texts = new ArrayList<>();
    private int start;

    TurnTexts(Execution run) {
      this.run = run;
    }

    void endTurn() {
      StringBuilder captured = run.output().buffer();
      texts.add(captured.substring(start));
      start = captured.length();
      run.values().checkListSize(texts.size());
    }

    List<String> all() {
      return Collections.unmodifiableList(texts);
    }
  }
}
