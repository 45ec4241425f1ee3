package dev.platen.picocli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.IGetter;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;

/** One option's value. It is checked as soon as picocli sets it. */
final class Flag implements IGetter, ISetter {
  private final Consumer<Flag> check;
  private String name = "";
  private @Nullable Object value;

  Flag(Consumer<Flag> check) {
    this.check = check;
  }

  /** Starts an option that keeps its value here. picocli resets it before each parse. */
  OptionSpec.Builder option(String... names) {
    name = names[names.length - 1];
    return OptionSpec.builder(names)
        .getter(this)
        .setter(this)
        .initialValue(null)
        .hasInitialValue(true);
  }

  String name() {
    return name;
  }

  boolean isSet() {
    return value != null && !value.equals(false);
  }

  String textOr(String usual) {
    return value == null ? usual : value.toString();
  }

  String[] items() {
    return value instanceof String[] items ? items : new String[0];
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The signature is picocli's.
  public <V> @Nullable V get() {
    return (V) value;
  }

  @Override
  public <V> @Nullable V set(@Nullable V given) {
    V earlier = get();
    value = given;
    if (given != null) {
      check.accept(this);
    }
    return earlier;
  }
}
