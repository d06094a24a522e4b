package org.equitour.engine.internal.plugins;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Failures;

/**
 * A catalog, and the dropped-in plugins that are already part of it.
 *
 * @param loaded their real paths, so that a folder named twice is loaded once
 */
public record DropIns(Catalog catalog, Set<Path> loaded) {
  /** Returns these and the plugins at more places, or throws with a line for each that fails. */
  public DropIns with(List<Path> places, Consumer<String> warnings) {
    Catalog grown = catalog;
    Set<Path> seen = new HashSet<>(loaded);
    List<InputException> faults = new ArrayList<>();
    for (Path place : places) {
      List<Bundle> bundles;
      try {
        bundles = Bundle.at(place);
      } catch (InputException e) {
        faults.add(e);
        continue;
      }
      if (bundles.isEmpty()) {
        warnings.accept(place + ": there is no jar in this plugin folder");
      }
      for (Bundle bundle : bundles) {
        try {
          grown = seen.add(bundle.identity()) ? load(bundle, grown) : grown;
        } catch (InputException e) {
          faults.add(e);
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(
          faults.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")),
          faults.get(0));
    }
    return new DropIns(grown, Set.copyOf(seen));
  }

  private static Catalog load(Bundle bundle, Catalog base) {
    Map<String, Path> providers = bundle.providers();
    PluginClassLoader loader =
        new PluginClassLoader(
            bundle.location(), bundle.jars().stream().map(DropIns::url).toArray(URL[]::new));
    // Libraries that look for their own services ask the context loader.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      Catalog grown = base;
      for (Map.Entry<String, Path> provider : providers.entrySet()) {
        Path jar = provider.getValue();
        grown = grown.with(create(provider.getKey(), jar, loader), jar);
      }
      return grown;
    } catch (InputException e) {
      try {
        loader.close();
      } catch (IOException unclosed) {
        e.addSuppressed(unclosed);
      }
      throw e;
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static Plugin create(String name, Path jar, PluginClassLoader loader) {
    try {
      if (loader.findResource(name.replace('.', '/') + ".class") == null) {
        throw new InputException(
            "%s names the class %s in META-INF/services, but does not hold it; correct the name"
                .formatted(jar, name));
      }
      Class<?> type = loader.loadClass(name);
      if (!Plugin.class.isAssignableFrom(type)) {
        throw new InputException(
            "%s names the class %s as a plugin; make it implement %s"
                .formatted(jar, name, Plugin.class.getName()));
      }
      Versions.require(type, jar.toString());
      return type.asSubclass(Plugin.class).getConstructor().newInstance();
    } catch (InputException e) {
      throw e;
    } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
      throw new InputException(
          "%s cannot be loaded: make %s a public class with a public constructor without parameters"
              .formatted(jar, name),
          e);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      throw Failures.of(jar + " cannot be loaded", e);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new InputException(jar + " is not a local file; copy it to one", e);
    }
  }
}
