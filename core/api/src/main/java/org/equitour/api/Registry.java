package org.equitour.api;

import java.net.URL;

/**
 * Takes a plugin's parts. Names are lower-case words joined by hyphens and are unique within a
 * {@link Kind}; descriptions are one line.
 */
public interface Registry {
  /**
   * Adds a component that is built anew for each solve.
   *
   * <p>The class has one constructor marked {@code @Inject}, or one without parameters; neither
   * need be public. It may ask for one record whose fields are all marked {@link Setting}. A
   * component that takes part in a solve may also ask for the {@code Problem} and the {@code
   * Network}, and, in this order of dependence, {@code List<Variant>}, the {@code Objective} and
   * the {@code Representation}. A constructor that finds the problem beyond it throws {@link
   * UnsuitableException}.
   *
   * <p>Constructors should be quick. Threads share a component, and so may all places of a
   * configuration that give it the same settings: keep working state out of its fields.
   */
  <T> void add(Class<T> kind, String name, String description, Class<? extends T> type);

  /** Adds a component that has no settings and needs nothing injected. */
  <T> void addInstance(Class<T> kind, String name, String description, T instance);

  /** Adds a solver configuration, as a YAML resource that is read when it is chosen. */
  void addPreset(String name, String description, URL yaml);
}
