package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Output;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import dev.platen.template.internal.source.Place;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Statements in order, with the text before each and after the last. */
public final class Sequence extends Statement {
  /** The JIT makes tighter code of a short linked list than of a short array. */
  private record Item(Statement statement, String after, @Nullable Item next) {}

  private final String opening;
  private final @Nullable Item first;
  private final long size;

  /**
   * There is one more text than there are statements.
   *
   * @param size what the statements count as against the limit on steps
   */
  public Sequence(Place place, String[] texts, Statement[] statements, long size) {
    super(place);
    Item item = null;
    for (int i = statements.length - 1; i >= 0; i--) {
      item = new Item(statements[i], texts[i + 1], item);
    }
    this.opening = texts[0];
    this.first = item;
    this.size = size;
  }

  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    if (first != null) {
      return runItems(run, dot);
    }
    write(opening, run.output().buffer());
    run.output().settle();
    return Flow.NEXT;
  }

  private Flow runItems(Execution run, @Nullable Object dot) {
    run.meter().charge(size);
    Output output = run.output();
    StringBuilder buffer = output.buffer();
    write(opening, buffer);
    for (Item item = first; item != null; item = item.next()) {
      Statement statement = item.statement();
      try {
        Flow flow = statement.run(run, dot);
        if (flow == Flow.NEXT) {
          write(item.after(), buffer);
        }
        output.settle();
        if (flow != Flow.NEXT) {
          return flow;
        }
      } catch (Exception e) {
        throw statement.placed(e);
      }
    }
    return Flow.NEXT;
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    if (first == null) {
      return Plan.of(run(run, dot));
    }
    run.meter().charge(size);
    write(opening, run.output().buffer());
    return planFrom(first, run, dot);
  }

  private static Plan planFrom(Item item, Execution run, @Nullable Object dot) {
    return item.statement()
        .plan(run, dot)
        .then(flow -> Plan.of(finish(flow, item.after(), run)))
        .catching(
            failure -> {
              throw item.statement().placed(failure);
            })
        .then(
            flow ->
                flow == Flow.NEXT && item.next() != null
                    ? planFrom(item.next(), run, dot)
                    : Plan.of(flow));
  }

  /** Ends a statement: writes the text after it, unless it jumped, and checks the output. */
  private static @Nullable Object finish(@Nullable Object flow, String after, Execution run) {
    if (flow == Flow.NEXT) {
      write(after, run.output().buffer());
    }
    run.output().settle();
    return flow;
  }

  @Override
  public MethodHandle fuse(Fuser fuser) {
    int count = 0;
    for (Item item = first; item != null; item = item.next()) {
      count++;
    }
    if (!fuser.admits(count)) {
      return super.fuse(fuser);
    }
    var parts = new ArrayList<>(List.of(fuseText(opening)));
    for (Item item = first; item != null; item = item.next()) {
      Statement statement = item.statement();
      parts.add(Fuser.failingWith(statement.fuse(fuser), statement::placed));
      parts.add(fuseText(item.after()));
    }
    return inOrder(parts);
  }

  // Halving keeps the handle shallow, and the JIT inlines only so deep.
  private static MethodHandle inOrder(List<MethodHandle> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    MethodHandle rest = Fuser.regardless(inOrder(parts.subList(parts.size() / 2, parts.size())));
    return Fuser.then(
        inOrder(parts.subList(0, parts.size() / 2)),
        Fuser.when(flow -> flow == Flow.NEXT, rest, Fuser.value()));
  }

  private static MethodHandle fuseText(String text) {
    if (text.isEmpty()) {
      return Fuser.node((run, dot) -> Flow.NEXT);
    } else if (text.length() > 1) {
      return Fuser.node(
          (run, dot) -> {
            run.output().buffer().append(text);
            return Flow.NEXT;
          });
    }
    char only = text.charAt(0);
    return Fuser.node(
        (run, dot) -> {
          run.output().buffer().append(only);
          return Flow.NEXT;
        });
  }

  private static void write(String text, StringBuilder buffer) {
    if (text.length() == 1) {
      buffer.append(text.charAt(0));
    } else if (!text.isEmpty()) {
      buffer.append(text);
    }
  }
}
