package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equitour.api.ApiVersion;
import org.equitour.api.Plugin;
import org.equitour.api.Setting;
import org.equitour.api.search.Bound;
import org.equitour.engine.Equitour;
import org.equitour.engine.Listing;
import org.equitour.jars.Jar;
import org.equitour.jars.Javac;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins that work, and what they can see. */
class DropInTest extends PluginTest {
  private static final String LIBRARY = "package %s; public class %s { public static int n = %d; }";

  @TempDir static Path first;
  @TempDir static Path second;

  @BeforeAll
  static void compile() throws IOException {
    Javac.compile(
        first,
        LIBRARY.formatted("picocli", "CommandLine", 11),
        LIBRARY.formatted("org.equitour.toolkit", "Shuffle", 13),
        bound("older", "", "picocli.CommandLine.n"),
        bound("newer", "", "picocli.CommandLine.n"),
        bound("pinned", "", "org.equitour.toolkit.Shuffle.n"),
        bound("borrower", "", "org.equitour.toolkit.UnionFind.class.getSimpleName().length()"),
        bound(
            "tuned",
            """
            record Settings(@Setting(value = "7", doc = "The claim", max = 30) int claim) {}
            final int claim;
            @jakarta.inject.Inject Own(Settings settings, Network network) {
              claim = settings.claim();
            }
            """,
            "claim"),
        plugin(
            "recipes",
            CURRENT,
            "",
            "r.addPreset(\"mine\", \"A preset\", Entry.class.getResource(\"mine.yaml\"));"));
    Javac.compile(second, LIBRARY.formatted("picocli", "CommandLine", 12));
  }

  @Test
  void aDroppedComponentIsListedConfiguredAndUsed() throws IOException {
    drop(jar(first, "tuned"), "tuned.jar");

    assertThat(run("list tuned --plugins @drop").out()).contains("bound tuned [tuned]", "claim: 7");
    assertThat(prove("--set bounds=[tuned:claim=9]").figure("Bound")).startsWith("9");
    assertThat(
            solve(TRIO, "--plugins @drop/tuned.jar --set bounds=[tuned] --set search=descent")
                .figure("Bound"))
        .startsWith("7");
    assertThat(run("list tuned").status()).isEqualTo(2);
  }

  @Test
  void eachPluginHasItsOwnVersionOfALibraryThatTheHostHasToo() throws IOException {
    drop(jar(first, "older"), "older/older.jar");
    drop(new Jar().classes(first, "picocli/"), "older/library-1.jar");
    drop(jar(first, "newer"), "newer/newer.jar");
    drop(new Jar().classes(second, "picocli/"), "newer/lib/library-2.jar");

    assertThat(prove("--set bounds=[older]").figure("Bound")).startsWith("11");
    assertThat(prove("--set bounds=[newer]").figure("Bound")).startsWith("12");
  }

  @Test
  void theApiComesFromTheHostEvenIfBundled() throws IOException {
    drop(
        jar(first, "tuned")
            .copies(Plugin.class, ApiVersion.class, Bound.class, Setting.class, Inject.class),
        "fat.jar");

    assertThat(prove("--set bounds=[tuned]").figure("Bound")).startsWith("7");
  }

  @Test
  void theToolkitIsThePluginsOwnOrElseTheHosts() throws IOException {
    drop(jar(first, "pinned").classes(first, "org/equitour/toolkit/"), "pinned.jar");
    drop(jar(first, "borrower"), "borrower.jar");

    assertThat(prove("--set bounds=[pinned]").figure("Bound")).startsWith("13");
    assertThat(prove("--set bounds=[borrower]").figure("Bound")).startsWith("9");
  }

  @Test
  void aPresetMayNameTheComponentsOfAnotherFolder() throws IOException {
    drop(jar(first, "recipes").text("recipes/mine.yaml", "bounds: ['tuned:claim=5']"), "a b#.jar");
    jar(first, "tuned").write(folder.resolve("more/tuned.jar"));

    assertThat(prove("--plugins @more --preset mine").figure("Bound")).startsWith("5");
  }

  @Test
  void aFolderNamedTwiceIsLoadedOnceAndWhatIsNoJarIsPassedOver() throws IOException {
    drop(jar(first, "tuned"), "tuned.jar");
    write("drop/._tuned.jar", "left by an archiver");
    write("drop/notes.txt", "");
    Files.createDirectories(folder.resolve("drop/classes"));

    Outcome outcome = prove("--plugins @drop/../drop --set bounds=[tuned]");

    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.figure("Bound")).startsWith("7");
  }

  @Test
  void discoveryWorksUnderAnyContextLoader() throws IOException {
    List<Listing> builtIn = Equitour.create().catalog();
    URL[] tuned = {drop(jar(first, "tuned"), "tuned.jar").toUri().toURL()};
    URL[] copy = {
      drop(jar(first, "tuned").copies(Plugin.class, ApiVersion.class), "copy.jar").toUri().toURL()
    };

    try (URLClassLoader child = new URLClassLoader(tuned, getClass().getClassLoader());
        URLClassLoader stranger = new URLClassLoader(copy, null)) {
      assertThat(catalogUnder(null)).isEqualTo(builtIn);
      assertThat(catalogUnder(ClassLoader.getPlatformClassLoader())).isEqualTo(builtIn);
      assertThat(catalogUnder(stranger)).isEqualTo(builtIn);
      assertThat(catalogUnder(child)).containsAll(builtIn).hasSize(builtIn.size() + 1);
    }
  }

  private static List<Listing> catalogUnder(ClassLoader loader) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return Equitour.create().catalog();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  @Test
  void theApplicationLoadsFromBesideItsJarAndNeverFromTheWorkingFolder() throws Exception {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path application = new Jar().classes(classes, "").write(folder.resolve("app/equitour.jar"));
    jar(first, "tuned").write(folder.resolve("app/plugins/tuned.jar"));
    jar(first, "borrower").write(folder.resolve("plugins/borrower.jar"));
    jar(first, "borrower").write(folder.resolve("borrower.jar"));

    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                application + File.pathSeparator + System.getProperty("java.class.path"),
                Main.class.getName(),
                "list")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(child.getInputStream())
        .asString(UTF_8)
        .contains("[tuned]")
        .doesNotContain("borrower");
    assertThat(child.waitFor()).isZero();
  }
}
