package org.equitour.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.config.Layers;
import org.equitour.engine.internal.config.SolverSpec;
import org.equitour.engine.internal.io.FileSource;

/**
 * Which solver is assembled. Presets, files and YAML are laid over the preset {@code default} in
 * the order given, each merging into those before it, and changes by {@link #set} come last.
 * Immutable; checked when it is used.
 */
public final class SolverConfig {
  private interface Layer {
    void addTo(Layers layers, Consumer<String> warnings);
  }

  private final List<Layer> documents;
  private final List<String> changes;

  private SolverConfig(List<Layer> documents, List<String> changes) {
    this.documents = documents;
    this.changes = changes;
  }

  /** Returns the preset {@code default}. */
  public static SolverConfig defaults() {
    return new SolverConfig(List.of(), List.of());
  }

  /** Adds a preset. */
  public SolverConfig preset(String name) {
    return with((layers, warnings) -> layers.addPreset(name));
  }

  /** Adds a YAML file. */
  public SolverConfig file(Path file) {
    return with(
        (layers, warnings) -> layers.add(file.toString(), new FileSource(file, warnings).text()));
  }

  /** Adds YAML text. */
  public SolverConfig yaml(String text) {
    return with((layers, warnings) -> layers.add("the configuration", text));
  }

  /** Changes one value, given as {@code path=value}. List items are numbered from 0. */
  public SolverConfig set(String change) {
    return new SolverConfig(documents, append(changes, change));
  }

  private SolverConfig with(Layer layer) {
    return new SolverConfig(append(documents, layer), changes);
  }

  private static <T> List<T> append(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return List.copyOf(longer);
  }

  SolverSpec resolve(Catalog catalog, Consumer<String> warnings) {
    Layers layers = new Layers(catalog);
    for (Layer document : documents) {
      document.addTo(layers, warnings);
    }
    return layers.resolve(changes);
  }
}
