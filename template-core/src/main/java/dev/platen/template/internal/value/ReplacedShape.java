package dev.platen.template.internal.value;

import dev.platen.template.internal.scalar.Special;
import dev.platen.template.spi.Run;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The shape of an object that stands for another value: that value's fields, then its own methods.
 */
final class ReplacedShape implements Shape {
  private final Shape own;
  private final Members members;

  ReplacedShape(Shape own, Members members) {
    this.own = own;
    this.members = members;
  }

  @Override
  public Member member(String name) {
    return new FieldOrMethod(name, own.member(name));
  }

  @Override
  public List<String> properties(Object value) {
    Object replacement = members.see(value);
    return replacement == null ? List.of() : members.shapeOf(replacement).properties(replacement);
  }

  @Override
  public boolean hasFields() {
    return true;
  }

  /** Tells whether a name has just one word, as {@code size} has and {@code asMap} has not. */
  private static boolean isOneWord(String name) {
    for (int i = 1; i < name.length(); i++) {
      if (Character.isUpperCase(name.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private final class FieldOrMethod implements Member.Invocable {
    private final String name;
    private final @Nullable Member method;

    FieldOrMethod(String name, @Nullable Member method) {
      this.name = name;
      this.method = method;
    }

    @Override
    public @Nullable Object read(Object receiver) {
      Object replacement = members.see(receiver);
      Member field = replacement == null ? null : members.shapeOf(replacement).member(name);
      Object value =
          replacement == null || field == null ? Special.ABSENT : field.read(replacement);
      if (value != Special.ABSENT) {
        return value;
      }
      // Where one JSON object lacks the key "size", the number of its keys must not stand in.
      boolean likeAKey = replacement instanceof Map && isOneWord(name) && !name.equals("get");
      if (method != null && !likeAKey) {
        return method.read(receiver);
      } else if (field == null) {
        String what = replacement == null ? "nil" : "a " + TypeNames.of(replacement);
        throw new IllegalArgumentException("cannot read \"" + name + "\" of " + what);
      }
      return value;
    }

    @Override
    public @Nullable Object call(Object receiver, Run run, @Nullable Object[] arguments) {
      if (method instanceof Member.Invocable own) {
        return own.call(receiver, run, arguments);
      }
      Object replacement = members.see(receiver);
      if (replacement != null
          && members.shapeOf(replacement).member(name) instanceof Member.Invocable other) {
        return other.call(replacement, run, arguments);
      }
      throw new IllegalArgumentException("this is not a method, so it takes no arguments");
    }
  }
}
