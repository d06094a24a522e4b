package org.equitour.exact.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.equitour.api.InputException;

/** Loads the native part of OR-Tools, once, when the first solver is made. */
public final class Natives {
  private Natives() {}

  /** Initialised on first use. */
  private static final class Once {
    static final Optional<String> FAULT =
        load(platform(System.getProperty("os.name"), System.getProperty("os.arch")));
  }

  /** Returns a new solver, which the caller must delete. */
  public static MPSolver solver(String name) {
    if (Once.FAULT.isPresent()) {
      throw new InputException(Once.FAULT.get());
    }
    return MPSolver.createSolver(name);
  }

  /** Returns the name that OR-Tools gives to a platform's jar. */
  static String platform(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    String family = name.startsWith("mac") ? "darwin" : name.startsWith("win") ? "win32" : name;
    return "ortools-" + family + "-" + processor.replaceAll("amd64|x86_64", "x86-64");
  }

  /** Returns why the libraries cannot be loaded, if so. */
  static Optional<String> load(String platform) {
    String library = System.mapLibraryName("jniortools");
    URL resource = Natives.class.getClassLoader().getResource(platform + "/" + library);
    if (resource == null) {
      return Optional.of(
          ("an exact solve needs com.google.ortools:%s, which is not on the class path; OR-Tools has"
                  + " such jars for Linux, macOS and Windows on x86-64, and for Linux and macOS on"
                  + " aarch64. Add it, or solve without an exact model")
              .formatted(platform));
    }
    try {
      if (!platform.contains("win32")
          && resource.openConnection() instanceof JarURLConnection jar) {
        jar.setUseCaches(false);
        unpackAndLoad(jar, platform + "/", library);
      } else {
        Loader.loadNativeLibraries();
      }
      MPSolver.infinity();
      return Optional.empty();
    } catch (IOException | LinkageError | RuntimeException e) {
      return Optional.of(
          ("an exact solve needs OR-Tools, which cannot be loaded here (%s). It is unpacked into %s,"
                  + " which needs 80 MB and must allow programs to run: choose another folder with"
                  + " JAVA_OPTS=-Djava.io.tmpdir=DIR, or solve without an exact model")
              .formatted(e, System.getProperty("java.io.tmpdir")));
    }
  }

  /** OR-Tools' own loader hides its errors, and leaves its files behind after Ctrl-C. */
  private static void unpackAndLoad(JarURLConnection connection, String prefix, String library)
      throws IOException {
    Path folder = Files.createTempDirectory("equitour-ortools");
    List<Path> files = new ArrayList<>();
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          Path file = folder.resolve(Path.of(entry.getName()).getFileName());
          files.add(file);
          try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, file);
          }
        }
      }
      System.load(folder.resolve(library).toAbsolutePath().toString());
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    }
  }
}
