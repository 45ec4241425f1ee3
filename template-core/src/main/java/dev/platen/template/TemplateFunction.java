package dev.platen.template;

import dev.platen.template.spi.Run;
import dev.platen.template.spi.Values;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method as a template function, for {@link FunctionSet#from}.
 *
 * <p>Arguments are checked against the parameters' types and converted: {@code String}, {@code
 * boolean}, any number type, an enum by its name, {@code List} (from any sequence), {@code Map}
 * (from a record or a bean too), any other class, and varargs of these. Only {@code Object} takes
 * nil as null; a {@code List} takes it as empty. A first parameter of type {@link Run} or {@link
 * Values} is supplied by the engine; such a function's {@code Object}s may be any {@code Number},
 * so that an {@linkplain Values#int64 int64} stays one. An exception fails the run with its
 * message.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface TemplateFunction {
  /** Returns one line that says what the function does. */
  String help();

  /** Returns the name in templates, by default the method's. */
  String name() default "";

  /**
   * Returns other names of the same function. The help of each says whose alias it is, and has the
   * same example under its own name.
   */
  String[] aliases() default {};

  /** Returns a template that shows the function in use and needs no data. */
  String example() default "";

  /** Returns what the example prints, or nothing where that varies. */
  String result() default "";
}
