package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equitour.api.Plugin;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Component;
import org.equitour.engine.internal.plugins.ClassPathPlugins;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Every built-in component keeps its contract. The catalog drives this, so a new one is covered. A
 * kind that a plugin declares for itself has no contract, and is tested through its users.
 */
class BuiltInsTest {
  @TestFactory
  Stream<DynamicContainer> contracts() {
    List<Plugin> plugins = ClassPathPlugins.discover(List.of());
    return new Catalog(plugins)
        .components().stream()
            .filter(built -> built.kind().getName().startsWith(Plugin.class.getPackageName() + "."))
            .map(built -> DynamicContainer.dynamicContainer(built.label(), tests(built, plugins)));
  }

  /** Lazy, so that a component without its data fails alone. */
  private static Stream<DynamicTest> tests(Component built, List<Plugin> plugins) {
    Plugin plugin =
        plugins.stream().filter(p -> p.name().equals(built.plugin())).findAny().orElseThrow();
    ComponentContract contract =
        new ComponentContract(plugin, built.kind(), built.name()) {
          @Override
          protected void prepare(ProblemBuilder problem, SplittableRandom random) {
            BuiltInData.prepare(built.name(), problem, random);
          }

          @Override
          protected List<String> samples() {
            return BuiltInData.samples(built.label());
          }
        };
    return Stream.of(contract).flatMap(each -> each.contract().stream());
  }
}
