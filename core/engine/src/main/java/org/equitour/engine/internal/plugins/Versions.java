package org.equitour.engine.internal.plugins;

import org.equitour.api.ApiVersion;
import org.equitour.api.InputException;

/** Refuses plugins that need more of the API than there is. */
final class Versions {
  private Versions() {}

  /** Checks a plugin's class, if it states a version; messages begin with the subject. */
  static void check(Class<?> plugin, String subject) {
    ApiVersion stated = plugin.getAnnotation(ApiVersion.class);
    if (stated != null && stated.value() > ApiVersion.CURRENT) {
      throw new InputException(
          "%s was built for API version %d, and this Equitour has version %d; upgrade Equitour, or build the plugin against this one"
              .formatted(subject, stated.value(), ApiVersion.CURRENT));
    }
  }

  /** As {@link #check}, for a plugin that was built apart from the host and so must state one. */
  static void require(Class<?> plugin, String subject) {
    if (!plugin.isAnnotationPresent(ApiVersion.class)) {
      throw new InputException(
          "%s does not state its API version; mark the class %s with @ApiVersion(ApiVersion.CURRENT)"
              .formatted(subject, plugin.getName()));
    }
    check(plugin, subject);
  }
}
