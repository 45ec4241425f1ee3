package dev.platen.layout;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a record component, a getter or a field appears in a table. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface TableColumn {
  /** The header; by default, the property's name. */
  String value() default "";

  /** Lower numbers come first. Properties with the same number keep their order. */
  int order() default 0;

  /**
   * Whether to leave the property out of tables and of every format spec. A template or a path that
   * names it still reads it.
   */
  boolean hidden() default false;

  /**
   * If there are any, the property appears only when {@link Adapter#withTags} names one of them.
   */
  String[] tags() default {};
}
