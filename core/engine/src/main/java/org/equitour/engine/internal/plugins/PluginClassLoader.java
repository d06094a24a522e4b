package org.equitour.engine.internal.plugins;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import org.equitour.api.Plugin;

/**
 * Loads one plugin. Its parent is the platform's loader, so the host's libraries are out of sight;
 * only the packages named here reach across.
 */
final class PluginClassLoader extends URLClassLoader {
  /** Stack frames carry their loader's name, which is how a failure is traced to a jar. */
  private static final String NAME = "plugin ";

  static {
    registerAsParallelCapable();
  }

  PluginClassLoader(Path location, URL[] jars) {
    super(NAME + location, jars, getPlatformClassLoader());
  }

  /** Returns the location of the plugin that a frame's code is from, if it is from one. */
  static Optional<String> locationOf(StackTraceElement frame) {
    return Optional.ofNullable(frame.getClassLoaderName())
        .filter(name -> name.startsWith(NAME))
        .map(name -> name.substring(NAME.length()));
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    ClassLoader host = Plugin.class.getClassLoader();
    if (name.startsWith("org.equitour.api.") || name.startsWith("jakarta.inject.")) {
      return Class.forName(name, false, host);
    }
    // No toolkit type crosses the API, so a plugin may keep a copy of its own.
    if (name.startsWith("org.equitour.toolkit.")
        && findResource(name.replace('.', '/') + ".class") == null) {
      return Class.forName(name, false, host);
    }
    return super.loadClass(name, resolve);
  }
}
