package org.equitour.engine.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;

/**
 * The jars that share one class loader.
 *
 * @param location a jar, or the folder of the jars
 * @param identity the location with links resolved
 */
record Bundle(Path location, Path identity, List<Path> jars) {
  private static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

  /** Reaches a plugin's {@code lib} folder, yet does not search a whole disk. */
  private static final int DEPTH = 2;

  /** Returns a jar, or else each jar and each folder of jars in a folder, by name. */
  static List<Bundle> at(Path place) {
    if (place.toString().isEmpty()) {
      throw new InputException("the path of a plugin folder is empty; give a folder or a jar");
    } else if (!Files.exists(place)) {
      throw new InputException(place + ": there is no such plugin folder or jar; check the path");
    }
    try {
      if (!Files.isDirectory(place)) {
        return List.of(new Bundle(place, place.toRealPath(), List.of(place)));
      }
      List<Bundle> bundles = new ArrayList<>();
      try (Stream<Path> entries = Files.list(place)) {
        for (Path entry : entries.filter(Bundle::visible).sorted().toList()) {
          List<Path> jars = jarsIn(entry);
          if (!jars.isEmpty()) {
            bundles.add(new Bundle(entry, Files.exists(entry) ? entry.toRealPath() : entry, jars));
          }
        }
      }
      return bundles;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          "%s: cannot be searched for plugins (%s); check its permissions and links"
              .formatted(place, e.getMessage()),
          e);
    }
  }

  private static List<Path> jarsIn(Path entry) throws IOException {
    try (Stream<Path> files = Files.walk(entry, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> visible(file) && !Files.isDirectory(file))
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  /** Archives from macOS leave a "._a.jar" beside each "a.jar". */
  private static boolean visible(Path file) {
    return !String.valueOf(file.getFileName()).startsWith(".");
  }

  /**
   * Returns the classes that the jars name as providers, each with its jar. A {@code ServiceLoader}
   * would pass over a damaged jar in silence, and link a class before its version can be read.
   */
  Map<String, Path> providers() {
    Map<String, Path> providers = new LinkedHashMap<>();
    for (Path jar : jars) {
      for (String line : services(jar).lines().toList()) {
        String name = line.split("#", 2)[0].replace("\uFEFF", "").strip();
        Path other = name.isEmpty() ? null : providers.put(name, jar);
        if (other != null && !other.equals(jar)) {
          throw new InputException(
              "%s and %s both hold the plugin %s; remove one".formatted(other, jar, name));
        }
      }
    }
    if (providers.isEmpty()) {
      throw new InputException(
          "%s holds no plugin: no class is named in %s; add that file or, if this is a plugin's library, put the two in a subfolder of their own"
              .formatted(location, SERVICES));
    }
    return providers;
  }

  private static String services(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(SERVICES);
      if (entry == null) {
        return "";
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return new String(in.readAllBytes(), UTF_8);
      }
    } catch (ZipException e) {
      throw new InputException(
          "%s is damaged or is no jar (%s); get or build it again".formatted(jar, e.getMessage()),
          e);
    } catch (IOException e) {
      throw new InputException(jar + " cannot be read; check that it exists and is readable", e);
    }
  }
}
