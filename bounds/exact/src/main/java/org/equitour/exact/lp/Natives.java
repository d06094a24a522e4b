package org.equitour.exact.lp;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.equitour.api.InputException;
import org.equitour.api.search.Run;

/** Loads the native part of OR-Tools when it is first needed. */
public final class Natives {
  private static final int CHUNK = 1 << 20;

  private Natives() {}

  /**
   * Returns whether OR-Tools can be used, which is false only if the run ends while it is unpacked.
   *
   * @throws InputException if it cannot be loaded on this machine
   */
  public static synchronized boolean ready(Run run) {
    try {
      MPSolver.infinity();
      return true;
    } catch (UnsatisfiedLinkError notYet) {
      return load(platform(System.getProperty("os.name"), System.getProperty("os.arch")), run);
    }
  }

  /** Returns the name that OR-Tools gives to a platform's jar. */
  static String platform(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    String family = name.startsWith("mac") ? "darwin" : name.startsWith("win") ? "win32" : name;
    return "ortools-" + family + "-" + processor.replaceAll("amd64|x86_64", "x86-64");
  }

  static boolean load(String platform, Run run) {
    String library = System.mapLibraryName("jniortools");
    URL resource = Natives.class.getClassLoader().getResource(platform + "/" + library);
    if (resource == null) {
      throw new InputException(
          ("an exact solve needs com.google.ortools:%s, which is not on the class path; OR-Tools has"
                  + " such jars for Linux, macOS and Windows on x86-64, and for Linux and macOS on"
                  + " aarch64. Add it, or solve without an exact model")
              .formatted(platform));
    }
    try {
      if (platform.contains("win32")
          || !(resource.openConnection() instanceof JarURLConnection jar)) {
        Loader.loadNativeLibraries();
      } else if (!unpackAndLoad(jar, platform + "/", library, run)) {
        return false;
      }
      MPSolver.infinity();
      return true;
    } catch (IOException | LinkageError e) {
      throw new InputException(
          ("an exact solve needs OR-Tools, which cannot be loaded here (%s). It is unpacked into %s,"
                  + " which needs 80 MB and must allow programs to run: choose another folder with"
                  + " JAVA_OPTS=-Djava.io.tmpdir=DIR, or solve without an exact model")
              .formatted(e, System.getProperty("java.io.tmpdir")),
          e);
    }
  }

  /** OR-Tools' own loader hides its errors, heeds no deadline, and leaves files after Ctrl-C. */
  private static boolean unpackAndLoad(
      JarURLConnection connection, String prefix, String library, Run run) throws IOException {
    connection.setUseCaches(false);
    Path folder = Files.createTempDirectory("equitour-ortools");
    List<Path> files = new ArrayList<>();
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
          Path file = folder.resolve(Path.of(entry.getName()).getFileName());
          files.add(file);
          if (!copy(jar, entry, file, run)) {
            return false;
          }
        }
      }
      System.load(folder.resolve(library).toAbsolutePath().toString());
      return true;
    } finally {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(folder);
    }
  }

  private static boolean copy(JarFile jar, JarEntry entry, Path file, Run run) throws IOException {
    try (InputStream in = jar.getInputStream(entry);
        OutputStream out = Files.newOutputStream(file)) {
      while (!run.over()) {
        byte[] chunk = in.readNBytes(CHUNK);
        out.write(chunk);
        if (chunk.length < CHUNK) {
          return true;
        }
      }
      return false;
    }
  }
}
