package dev.platen.template.internal.echo;

import dev.platen.template.internal.run.Deferred;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs actions in order, and writes back as source each one that meets an absent key.
 *
 * <p>What is written back must mean the same in the next pass. If the action uses a variable that
 * has been evaluated, the actions from that variable's declaration on are written back with it. If
 * it uses the dot, the loop or a variable of an enclosing block, it is left to the sequence outside
 * to write back that whole block. The outermost sequence can always be written back from its start.
 */
public final class EchoingSequence extends Statement {
  private final String[] texts;
  private final List<EchoAction> actions;
  private final long size;
  private final boolean wholeTemplate;

  /** There is one more text than there are actions. */
  public EchoingSequence(
      Place place, String[] texts, List<EchoAction> actions, long size, boolean wholeTemplate) {
    super(place);
    this.texts = texts;
    this.actions = actions;
    this.size = size;
    this.wholeTemplate = wholeTemplate;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    return runPlanned(run, dot);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    run.meter().charge(size);
    run.output().buffer().append(texts[0]);
    return new Pass(run, dot).planFrom(0);
  }

  /** One run through the sequence. */
  private final class Pass {
    private final Execution run;
    private final @Nullable Object dot;

    /**
     * Null where the output is being captured. That is a value, so the action outside must wait.
     */
    private final @Nullable NextPass next;

    /** Where the output stood before each action so far. */
    private final List<NextPass.Mark> marks = new ArrayList<>();

    Pass(Execution run, @Nullable Object dot) {
      this.run = run;
      this.dot = dot;
      this.next = run.output().isCapturing() ? null : NextPass.of(run);
    }

    Plan planFrom(int index) {
      if (next != null) {
        marks.add(next.mark());
      }
      Statement statement = actions.get(index).statement;
      return statement
          .plan(run, dot)
          .catching(
              failure -> {
                if (failure instanceof Deferred && next != null && echo(index, next)) {
                  return Plan.of(Flow.NEXT);
                }
                throw statement.placed(failure);
              })
          .then(flow -> Plan.of(finish(index, flow)))
          .catching(
              failure -> {
                throw statement.placed(failure);
              })
          .then(
              flow ->
                  flow == Flow.NEXT && index + 1 < actions.size()
                      ? planFrom(index + 1)
                      : Plan.of(flow));
    }

    private @Nullable Object finish(int index, @Nullable Object flow) {
      if (flow == Flow.NEXT) {
        run.output().buffer().append(texts[index + 1]);
      }
      run.output().settle();
      return flow;
    }

    /** Writes back the actions up to the given one, as few as will do. Tells whether any would. */
    private boolean echo(int last, NextPass pass) {
      int first = firstToEcho(last, pass);
      if (first < 0) {
        return false;
      }
      pass.rollBack(marks.get(first));
      for (int i = first; i <= last; i++) {
        EchoAction action = actions.get(i);
        marks.set(i, pass.mark());
        pass.echo(action.node, place.source(), action.needs);
        if (action.assignsRoot()) {
          run.slots()[0] = pass.declare("$");
        }
        action.declares.forEach((name, slot) -> run.slots()[slot] = pass.declare(name));
        run.output().buffer().append(i < last ? texts[i + 1] : "");
      }
      return true;
    }

    private int firstToEcho(int last, NextPass pass) {
      boolean outermost = wholeTemplate && run.calls().isOutermost();
      int lowestLost = Integer.MAX_VALUE;
      for (int i = last; i >= 0; i--) {
        EchoAction action = actions.get(i);
        if ((action.needs.dot() && !pass.isRoot(dot))
            || action.needs.loop()
            || (action.assignsRoot() && !outermost)) {
          break;
        }
        for (Map.Entry<String, Integer> use : action.uses.entrySet()) {
          int slot = use.getValue();
          if (slot >= 0 && !pass.keeps(use.getKey(), run.slots()[slot])) {
            lowestLost = Math.min(lowestLost, slot);
          }
        }
        if (lowestLost >= action.firstSlot) {
          return i;
        }
      }
      return outermost ? 0 : -1;
    }
  }
}
