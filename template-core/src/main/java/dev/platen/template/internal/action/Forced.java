package dev.platen.template.internal.action;

import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Fused;
import dev.platen.template.internal.run.Fuser;
import dev.platen.template.internal.run.Plan;
import dev.platen.template.internal.run.Statement;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * Lets tests hold the three ways of running a body to the same results. Where the system property
 * {@value #PROPERTY} is {@code fused} or {@code planned} as a template is parsed, its bodies always
 * run in that way, as if they were hot or deep.
 */
public final class Forced extends Statement {
  public static final String PROPERTY = "dev.platen.template.force";

  private final Statement body;
  private final boolean fuses;

  // It is kept as a hot loop keeps its own, for the tests of unloading.
  private @Nullable Fused latest;

  public Forced(Statement body, String way) {
    super(body.place());
    this.body = body;
    this.fuses = way.equals("fused");
  }

  // It is fused afresh, so that it sees the classes that its fields have met by now.
  @Override
  public Flow run(Execution run, @Nullable Object dot) {
    if (!fuses) {
      return body.runPlanned(run, dot);
    }
    latest = Fused.of(body);
    MethodHandle handle = latest.handle();
    return handle != null && run.admitsFusedCode()
        ? Fuser.run(handle, run, dot)
        : body.run(run, dot);
  }

  @Override
  protected Plan begin(Execution run, @Nullable Object dot) {
    return body.plan(run, dot);
  }
}
