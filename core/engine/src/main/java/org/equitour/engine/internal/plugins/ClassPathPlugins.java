package org.equitour.engine.internal.plugins;

import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.engine.internal.catalog.Failures;

/** Finds the plugins that are on the application's own class path. */
public final class ClassPathPlugins {
  private ClassPathPlugins() {}

  /**
   * Returns those that the engine's loader and this thread's context loader find, followed by the
   * given ones, which take the place of any found of the same class.
   */
  public static List<Plugin> discover(List<Plugin> given) {
    Set<Class<?>> seen = new HashSet<>();
    given.forEach(plugin -> seen.add(plugin.getClass()));
    List<Plugin> plugins = new ArrayList<>();
    for (ClassLoader loader : loaders()) {
      try {
        for (ServiceLoader.Provider<Plugin> provider :
            ServiceLoader.load(Plugin.class, loader).stream().toList()) {
          if (seen.add(provider.type())) {
            Versions.check(provider.type(), describe(provider.type()));
            plugins.add(create(provider));
          }
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        throw new InputException(
            "a plugin on the class path cannot be loaded; mend or remove it: " + e.getMessage(), e);
      }
    }
    plugins.addAll(given);
    return plugins;
  }

  private static Plugin create(ServiceLoader.Provider<Plugin> provider) {
    try {
      return provider.get();
    } catch (ServiceConfigurationError e) {
      Throwable cause = e.getCause();
      throw Failures.of(describe(provider.type()) + " cannot be loaded", cause == null ? e : cause);
    }
  }

  /** A container's context loader may see no Equitour, or another copy of it. */
  private static List<ClassLoader> loaders() {
    ClassLoader own = ClassPathPlugins.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try {
      return context != null
              && !context.equals(own)
              && context.loadClass(Plugin.class.getName()) == Plugin.class
          ? List.of(own, context)
          : List.of(own);
    } catch (ClassNotFoundException e) {
      return List.of(own);
    }
  }

  private static String describe(Class<?> plugin) {
    CodeSource source = plugin.getProtectionDomain().getCodeSource();
    return plugin.getName() + (source == null ? "" : " in " + source.getLocation());
  }
}
