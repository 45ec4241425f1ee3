package dev.platen.template.internal.expr;

import dev.platen.template.internal.builtin.Indexing;
import dev.platen.template.internal.function.Signature;
import dev.platen.template.internal.parse.Term;
import dev.platen.template.internal.run.Deferred;
import dev.platen.template.internal.run.Execution;
import dev.platen.template.internal.run.Expr;
import dev.platen.template.internal.run.MissingRules;
import dev.platen.template.internal.scalar.Optionals;
import dev.platen.template.internal.scalar.Special;
import dev.platen.template.internal.source.Fault;
import dev.platen.template.internal.source.Place;
import dev.platen.template.internal.source.Reference;
import dev.platen.template.internal.source.Source;
import dev.platen.template.internal.source.Spelling;
import dev.platen.template.internal.source.Unwind;
import dev.platen.template.internal.value.Loaders;
import dev.platen.template.internal.value.Maps;
import dev.platen.template.internal.value.Member;
import dev.platen.template.internal.value.Members;
import dev.platen.template.internal.value.Shape;
import dev.platen.template.spi.Kind;
import dev.platen.template.spi.Mistake;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One link of a chain: a name or a key, read from whatever came before it. */
public final class Step {
  /** The member that a name was last found to be, and on which class. */
  record Binding(Class<?> type, Member member) {}

  private final Source source;
  private final Term.Chain chain;
  private final int index;
  private final @Nullable Expr key;
  private final @Nullable Step next;

  // Threads may race on this. A binding is immutable, and any of them is right for its class.
  private @Nullable Binding binding;

  // A template may outlive the class of its data, as when a server's template reads a plugin's.
  private @Nullable WeakReference<Binding> weakBinding;

  public Step(Source source, Term.Chain chain, int index, @Nullable Expr key, @Nullable Step next) {
    this.source = source;
    this.chain = chain;
    this.index = index;
    this.key = key;
    this.next = next;
  }

  @Nullable Binding binding() {
    Binding lasting = binding;
    WeakReference<Binding> weak = weakBinding;
    return lasting != null || weak == null ? lasting : weak.get();
  }

  @Nullable Step next() {
    return next;
  }

  /**
   * Reads the link. It gives {@link Special#ABSENT} for an absent key, and for an index out of
   * range it gives {@link Special#OUT_OF_RANGE}.
   */
  @Nullable Object read(Execution run, @Nullable Object dot, @Nullable Object receiver) {
    Binding bound = binding;
    if (bound == null || receiver == null || bound.type() != receiver.getClass()) {
      return readUnbound(run, dot, receiver);
    }
    return read(bound.member(), receiver);
  }

  private @Nullable Object read(Member member, Object receiver) {
    try {
      Object value = member.read(receiver);
      return value instanceof String ? value : Optionals.unwrap(value);
    } catch (Exception e) {
      throw failed(e);
    }
  }

  private @Nullable Object readUnbound(
      Execution run, @Nullable Object dot, @Nullable Object receiver) {
    if (receiver == null || receiver == Special.NO_VALUE) {
      return ofNothing(run, receiver);
    } else if (key == null) {
      return read(bind(run, receiver), receiver);
    }
    Object wanted = Special.toNil(key.eval(run, dot));
    try {
      return Optionals.unwrap(Indexing.lookUp(receiver, wanted, run, run.values()));
    } catch (Exception e) {
      throw Fault.wrap(reference().place(), "", e);
    }
  }

  /** Calls the link as a method. Where there is nothing to call it on, no argument is evaluated. */
  @Nullable Object call(
      Execution run,
      @Nullable Object dot,
      @Nullable Object receiver,
      Expr[] arguments,
      @Nullable Object last) {
    if (receiver == null || receiver == Special.NO_VALUE) {
      return ofNothing(run, receiver);
    }
    if (key != null || !(bind(run, receiver) instanceof Member.Invocable method)) {
      throw new Fault(
              reference().place(),
              reference().path() + " is not a method, so it takes no arguments")
          .withHint("a lambda in the data is called with: call " + reference().path() + " ...");
    }
    @Nullable Object[] values = Expr.evalAll(arguments, run, dot, last);
    try {
      run.step(0);
      return Optionals.unwrap(method.call(receiver, run, values));
    } catch (Exception e) {
      throw failed(e);
    }
  }

  /** Applies the handler and {@code missingkey} to this link's absence from the receiver. */
  @Nullable Object absent(Execution run, @Nullable Object receiver, boolean allowed) {
    MissingRules.Mode mode = run.missing().mode();
    if (mode == MissingRules.Mode.IGNORE) {
      throw new Deferred(reference());
    } else if (mode == MissingRules.Mode.ERROR && !allowed) {
      List<String> keys =
          receiver == null ? List.of() : run.values().members().shapeOf(receiver).names(receiver);
      String owner = receiverPath().equals(".") ? "the map" : receiverPath();
      throw new Fault(reference().place(), owner + " has no key " + label())
          .withHint(Spelling.hint(name(), keys));
    }
    noteNil(run);
    return mode == MissingRules.Mode.ZERO ? Maps.zeroOf(receiver) : Special.NO_VALUE;
  }

  /** Asks the handler for the value of the whole chain, in which this link is absent. */
  @Nullable Object supplied(Execution run) {
    Function<Reference, @Nullable Object> handler = run.missing().handler();
    try {
      return handler == null
          ? null
          : handler.apply(reference().until(chain.links().get(chain.links().size() - 1).end()));
    } catch (Exception e) {
      throw Fault.wrap(reference().place(), "", e);
    }
  }

  void noteNil(Execution run) {
    if (run.missing().noValue() != null) {
      run.lastNil(reference());
    }
  }

  Place place() {
    return reference().place();
  }

  private Object ofNothing(Execution run, @Nullable Object receiver) {
    if (receiver == Special.NO_VALUE && run.missing().mode() != MissingRules.Mode.ERROR) {
      return Special.NO_VALUE;
    }
    String owner = receiverPath().equals(".") ? "dot" : receiverPath();
    throw new Fault(
            reference().place(), "cannot read " + label() + " of " + owner + ", which is nil")
        .being(Mistake.Type.FIELD_OF_NIL, receiverPath());
  }

  private Member bind(Execution run, Object receiver) {
    Class<?> type = receiver.getClass();
    Binding bound = binding;
    if (bound != null && bound.type() == type) {
      return bound.member();
    }
    WeakReference<Binding> weak = weakBinding;
    Binding passing = weak == null ? null : weak.get();
    if (passing != null && passing.type() == type) {
      return passing.member();
    }
    Shape shape = run.values().members().shapeOf(receiver);
    // Keys in Java source are interned too, and a map finds the very same string faster.
    Member member = shape.member(bound == null ? name().intern() : name());
    if (member == null) {
      throw new Fault(
              reference().place(),
              "cannot read " + label() + " of " + run.values().describe(receiver))
          .withHint(advice(run, receiver, shape));
    }
    if (Loaders.outlivesPlaten(type)) {
      binding = new Binding(type, member);
    } else {
      weakBinding = new WeakReference<>(new Binding(type, member));
    }
    return member;
  }

  private @Nullable String advice(Execution run, Object receiver, Shape shape) {
    String nearest = Spelling.hint(name(), shape.names(receiver));
    if (nearest != null) {
      return nearest;
    } else if (Kind.of(receiver) == Kind.LIST) {
      return "go through the list with range "
          + receiverPath()
          + ", or collect the field with pluck where that function is installed";
    } else if (run.values().members().isStatic() && Kind.of(receiver) == Kind.OBJECT) {
      return "static mode calls no method or getter";
    } else if (shape.hasFields()) {
      return "its fields are " + String.join(", ", shape.properties(receiver));
    }
    return Kind.of(receiver) == Kind.OBJECT && Members.isJdk(receiver.getClass())
        ? "templates cannot call the methods of JDK classes"
        : null;
  }

  Unwind failed(Exception e) {
    return Fault.wrap(
        reference().place(), e instanceof Signature.Mismatch ? "" : reference().path() + ": ", e);
  }

  private String name() {
    return chain.links().get(index).name();
  }

  private String label() {
    return key == null ? "\"" + name() + "\"" : name();
  }

  private String receiverPath() {
    String path = source.slice(chain.start(), chain.links().get(index).start());
    return path.isEmpty() ? "." : path;
  }

  private Reference reference() {
    return chain.reference(source, index);
  }
}
