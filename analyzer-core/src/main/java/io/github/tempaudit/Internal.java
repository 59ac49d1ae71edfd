package io.github.tempaudit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a package whose types are public only so that tempaudit's own parts can reach them. They
 * may change, so new code should not use them. See docs/api.md.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
public @interface Internal {
  /** The types of the package that are meant for use all the same. */
  Class<?>[] except() default {};
}
