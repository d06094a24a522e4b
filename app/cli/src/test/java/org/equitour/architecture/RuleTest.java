package org.equitour.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.equitour.jars.Javac;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule finds exactly the classes that were written to break it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RuleTest {
  private static final String FIXTURES =
      """
      fresh: public abstract class Fresh implements org.equitour.api.Plugin {}
      fresh.part: public class Lawful { org.equitour.fresh.Fresh own; org.equitour.toolkit.Shuffle shared; }
      fresh: class UsesEngine { org.equitour.engine.Equitour engine; }
      fresh: class UsesPlugin { org.equitour.objectives.ObjectivesPlugin other; }
      fresh.nested: abstract class Nested implements org.equitour.api.Plugin { org.equitour.fresh.Fresh outer; }
      engine: class EngineUp { org.equitour.fresh.Fresh plugin; }
      cli: class CliUp { org.equitour.fresh.Fresh plugin; }
      cli: class Prying { org.equitour.engine.internal.catalog.Catalog inside; }
      api: class ApiUp { org.equitour.toolkit.Shuffle above; }
      toolkit: class ToolkitUp { org.equitour.engine.Equitour above; }
      ring.left: public class Left { org.equitour.ring.right.Right right; }
      ring.right: public class Right { org.equitour.ring.left.Left left; }
      state: class Counter { static int count; }
      state: class Cache { static final java.util.List<String> SEEN = new java.util.ArrayList<>(); }
      state: class Scratch { static final int[] ROOM = new int[8]; }
      state: class Dice { static final Object SHARED = new java.util.SplittableRandom(1); }
      state: class Holder { static final Holder ONE = new Holder(); int uses; }
      state: class Frozen { static final java.util.List<String> NAMES = java.util.List.of("a"); }
      """;

  private JavaClasses fixtures;
  private URLClassLoader loader;

  @BeforeAll
  void compile(@TempDir Path folder) throws IOException {
    Javac.compile(
        folder,
        FIXTURES
            .lines()
            .map(line -> "package org.equitour." + line.replaceFirst(":", ";"))
            .toArray(String[]::new));
    fixtures = new ClassFileImporter().importPath(folder);
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  @AfterAll
  void close() throws IOException {
    loader.close();
  }

  @ParameterizedTest
  @CsvSource({
    "PLUGINS_USE_ONLY_API_AND_TOOLKIT, UsesEngine UsesPlugin Nested",
    "ENGINE_KNOWS_NO_PLUGIN, EngineUp",
    "COMMAND_LINE_KNOWS_NO_PLUGIN, CliUp",
    "API_USES_NOTHING_OF_OURS, ApiUp",
    "TOOLKIT_USES_ONLY_API, ToolkitUp",
    "INTERNALS_STAY_IN_THE_ENGINE, Prying",
    "NO_PACKAGE_CYCLES, Left",
    "NO_STATIC_MUTABLE_STATE, Counter Cache Scratch Dice Holder"
  })
  void catches(Rule rule, String names) {
    List<String> culprits = List.of(names.split(" "));

    List<String> violations = rule.violations(fixtures, loader);

    assertThat(violations).hasSameSizeAs(culprits);
    for (String culprit : culprits) {
      assertThat(violations).anyMatch(violation -> violation.contains("." + culprit + "."));
    }
  }
}
