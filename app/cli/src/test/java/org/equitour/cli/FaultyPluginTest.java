package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.equitour.api.ApiVersion;
import org.equitour.jars.Jar;
import org.equitour.jars.Javac;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault of a plugin is bad input, with a message that names the jar. */
class FaultyPluginTest extends PluginTest {
  private static final String BOOM = "if (true) throw new IllegalStateException(\"boom\");";

  @TempDir static Path classes;
  @TempDir static Path future;

  @BeforeAll
  static void compile() throws IOException {
    Javac.compile(
        classes,
        "package absent; public class Library { public static int n; }",
        bound("good", "", "1"),
        bound("twin", "", "1").replace("Bound.class, \"twin\"", "Bound.class, \"good\""),
        bound("usurper", "", "1").replace("Bound.class, \"usurper\"", "Bound.class, \"one-tree\""),
        plugin("silent", "", "", ""),
        plugin("throwing", CURRENT, "public Entry() { " + BOOM + " }", ""),
        plugin("initialiser", CURRENT, "static { " + BOOM + " }", ""),
        plugin("registering", CURRENT, "", BOOM),
        plugin("hidden", CURRENT, "private Entry() {}", ""),
        plugin("lonely", CURRENT, "", "absent.Library.n++;"),
        plugin(
            "nopreset", CURRENT, "", "r.addPreset(\"p\", \"\", Entry.class.getResource(\"p\"));"),
        "package stranger; public class Entry {}",
        bound("signature", "@jakarta.inject.Inject Own(absent.Library library) {}", "1"),
        bound("building", "Own() { " + BOOM + " }", "1"),
        bound("linking", "Own() { absent.Library.n++; }", "1"),
        bound("leaning", "", "com.google.common.math.IntMath.gcd(4, 6)"),
        bound("prying", "", "org.equitour.engine.Equitour.create().hashCode()"),
        plugin(
            "writing",
            CURRENT,
            "",
            """
            r.addInstance(org.equitour.api.io.PlanWriter.class, "own", "", (a, b, c) -> absent.Library.n++);
            """),
        bound("buggy", "", "1 / \"\".length()"));
    // Stand-ins for an API that is not the host's.
    Javac.compile(
        future,
        """
        package org.equitour.api;
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
        public @interface ApiVersion { int CURRENT = 999; int value(); }
        """,
        "package org.equitour.api; public class Novelty extends RuntimeException {}",
        "package org.equitour.api.search; public interface Bound { double estimate(); }",
        "package org.equitour.api.search; public interface Run { int novelty(); }",
        plugin("ahead", CURRENT, "", "throw new Novelty();"),
        plugin("calling", "@ApiVersion(1)", "", "Run run = null; run.novelty();"),
        plugin(
            "stale",
            "@ApiVersion(1)",
            "static class Own implements Bound { public double estimate() { return 0; } }",
            "r.add(Bound.class, \"stale\", \"\", Own.class);"));
  }

  private Outcome list() {
    return run("list --plugins @drop");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          silent      | mark the class silent.Entry with @ApiVersion(ApiVersion.CURRENT)
          throwing    | cannot be loaded: it threw IllegalStateException: boom
          initialiser | cannot be loaded: it threw IllegalStateException: boom
          registering | cannot register its parts: it threw IllegalStateException: boom
          hidden      | a public constructor without parameters
          stranger    | make it implement org.equitour.api.Plugin
          misspelt    | names the class misspelt.Entry in META-INF/services, but does not hold it
          lonely      | the class absent.Library is missing; put the jar
          signature   | the class absent.Library is missing; put the jar
          nopreset    | has no file for the preset 'p'
          usurper     | offers the bound 'one-tree', as plugin
          """)
  void isRefusedWhenLoaded(String name, String message) throws IOException {
    Path jar = drop(jar(classes, name), "faulty.jar");

    assertRefused(list(), jar, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          building | could not be built: it threw IllegalStateException: boom
          linking  | the class absent.Library is missing
          leaning  | the class com.google.common.math.IntMath is missing
          prying   | a plugin may use only the API and the toolkit
          """)
  void isRefusedWhenUsed(String name, String message) throws IOException {
    Path jar = drop(jar(classes, name), "faulty.jar");

    assertThat(list().status()).isZero();
    assertRefused(prove("--set bounds=[" + name + "]"), jar, message);
  }

  @Test
  void aWriterThatCannotLinkLeavesNoFile() throws IOException {
    Path jar = drop(jar(classes, "writing"), "writing.jar");

    assertRefused(solve(TRIO, "--plugins @drop --output @plan.own"), jar, "absent/Library");
    assertThat(folder.resolve("plan.own")).doesNotExist();
  }

  private static void assertRefused(Outcome outcome, Path jar, String message) {
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err()).contains(jar.toString(), message).hasLineCount(1);
  }

  @Test
  void aNewerApiIsRefusedBeforeItsClassesAreMissed() throws IOException {
    Path jar = drop(jar(future, "ahead").classes(future, "org/"), "ahead.jar");

    assertRefused(
        list(), jar, "API version 999, and this Equitour has version " + ApiVersion.CURRENT);
  }

  @ParameterizedTest
  @CsvSource({"stale, does not implement Bound.compute", "calling, Run.novelty()"})
  void aChangedApiAsksForANewBuild(String name, String message) throws IOException {
    Path jar = drop(jar(future, name), "old.jar");

    assertRefused(list(), jar, message);
  }

  @Test
  void aClassForANewerJavaNamesBothVersions() throws IOException {
    Path jar = drop(jar(classes, "good").patch("good/Entry$Own.class", b -> b[7] = 99), "new.jar");

    assertRefused(list(), jar, "needs Java 55, and this is Java " + Runtime.version().feature());
  }

  @Test
  void everyBrokenJarIsReportedAtOnce() throws IOException {
    Path cut = drop(jar(classes, "good"), "cut.jar");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 200));
    drop(new Jar().classes(classes, "absent/"), "library.jar");
    drop(jar(classes, "good").patch("good/Entry.class", b -> b[0] = 0), "garbled.jar");
    drop(jar(classes, "good"), "folder/good.jar");
    write("drop/folder/empty.jar", "");

    list()
        .assertFailed(
            2,
            "cut.jar is damaged",
            "library.jar holds no plugin",
            "garbled.jar cannot be loaded: a class file is damaged",
            "empty.jar is damaged");
  }

  @Test
  void aDuplicateNamesBothJars() throws IOException {
    drop(jar(classes, "good"), "good-1.jar");
    drop(jar(classes, "good"), "good-2.jar");
    drop(jar(classes, "twin"), "twin.jar");
    drop(jar(classes, "good"), "updated/good-3.jar");
    drop(jar(classes, "good"), "updated/good-4.jar");

    assertThat(list().err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("good-2.jar) has the same name as", "good-1.jar"),
            line -> assertThat(line).contains("twin.jar) offers the bound 'good'", "good-1.jar"),
            line -> assertThat(line).contains("good-3.jar and", "good-4.jar both hold"));
  }

  @Test
  void aDefectDuringTheRunIsLaidAtThePluginsDoor() throws IOException {
    Path jar = drop(jar(classes, "buggy"), "buggy.jar");

    Outcome outcome = prove("--set bounds=[buggy]");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("a defect in the plugin " + jar, "by zero");
  }

  @Test
  void aFolderMustExistAndShouldHoldAJar() throws IOException {
    list().assertFailed(2, "drop: there is no such plugin folder");
    run("list --plugins absent --plugins lost").assertFailed(2, "absent: there", "lost: there");
    run("list --plugins=").assertFailed(2, "is empty");

    Files.createDirectory(folder.resolve("drop"));
    list().assertFailed(0, "warning:", "no jar");
  }
}
