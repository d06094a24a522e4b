package org.equitour.api;

/**
 * A bundle of components and presets. Name the class in {@code
 * META-INF/services/org.equitour.api.Plugin}, or hand an instance to the engine. A class that is
 * named there is public, has a public constructor without parameters, and carries its {@link
 * ApiVersion}.
 */
public interface Plugin {
  /** Returns the name that listings and errors show for this plugin. */
  String name();

  /** Offers the plugin's parts. Runs at every start, so it should do nothing else. */
  void register(Registry registry);
}
