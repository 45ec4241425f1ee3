package dev.platen.template.spi;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One rendering of a template. A function gets it by declaring a first parameter of this type, and
 * must not keep it. Platen implements this interface, and later releases may add methods.
 */
public interface Run {
  /** Returns the engine's view of data. */
  Values values();

  /**
   * Runs the named template of the current set on the data, and returns its output.
   *
   * @throws RuntimeException if there is no such template, or it fails. Let it pass, and the engine
   *     reports it as a {@code TemplateException}.
   */
  String include(String name, @Nullable Object data);

  /**
   * Runs template source on the data, and returns its output. The source sees the current set's
   * templates, and its own definitions last only as long as it runs. The engine keeps recent
   * sources compiled.
   *
   * @param name what errors call the source
   * @throws RuntimeException if the source does not parse, or fails. Let it pass, and the engine
   *     reports it as a {@code TemplateException}.
   */
  String interpret(String name, String source, @Nullable Object data);

  /**
   * Returns a request to do {@link #include} once the calling function has returned. The function
   * must return the request as its result. Unlike {@code include}, this takes none of the thread's
   * stack, so templates can recurse through the function as deeply as the limits allow.
   *
   * @param then turns the template's output into the function's value
   */
  Object includeLater(
      String name, @Nullable Object data, Function<String, ? extends @Nullable Object> then);

  /** Is to {@link #interpret} what {@link #includeLater} is to {@code include}. */
  Object interpretLater(
      String name,
      String source,
      @Nullable Object data,
      Function<String, ? extends @Nullable Object> then);

  /** Returns this run's one object of the given type, which is created on first use. */
  <T> T state(Class<T> type, Supplier<? extends T> create);

  /**
   * Does what {@link Values#step} does.
   *
   * @throws IllegalStateException if the run is over its steps, past its deadline or interrupted
   */
  void step(long size);

  /** Writes text where the template is writing. */
  void write(String text);

  /** Has the action run, after those given earlier, once the template has ended without error. */
  void onFinish(Runnable action);
}
