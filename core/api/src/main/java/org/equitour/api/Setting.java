package org.equitour.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field of a component's settings record. The field {@code startTemperature} has the key
 * {@code start-temperature}.
 *
 * <p>A field is an {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String}, an
 * enum, a {@link Kind} interface, or a {@code List} of one of these. A field of a kind is how one
 * component reaches another.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
  /** The default, as YAML. */
  String value();

  /** One line on what the setting does. */
  String doc();

  /** The least value of a number, or the fewest items of a list. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value of a number, or the most items of a list. */
  double max() default Double.POSITIVE_INFINITY;
}
