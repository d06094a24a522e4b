package org.equitour.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records the API that a {@link Plugin} was compiled against. Always write {@code
 * ApiVersion(ApiVersion.CURRENT)}: the compiler copies the number into the class, so it never needs
 * editing, and the host reads it before it runs any of the plugin's code.
 *
 * <p>A dropped-in jar is refused without it, as is any plugin whose number is above the host's.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ApiVersion {
  /** Rises with each release that adds to the API or the toolkit. */
  int CURRENT = 1;

  /** Has no default, since a default would be read from the host and not from the plugin. */
  int value();
}
