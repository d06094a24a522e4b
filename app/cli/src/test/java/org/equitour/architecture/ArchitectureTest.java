package org.equitour.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ServiceLoader;
import org.equitour.api.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The product keeps every rule. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureTest {
  private final JavaClasses product =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.equitour");

  @ParameterizedTest
  @EnumSource
  void holds(Rule rule) {
    assertThat(rule.violations(product, getClass().getClassLoader())).isEmpty();
  }

  @Test
  void everyInstalledPluginIsAModuleOfItsOwn() {
    Modules modules = new Modules(product);

    assertThat(ServiceLoader.load(Plugin.class).stream().map(found -> product.get(found.type())))
        .isNotEmpty()
        .allMatch(modules.plugins())
        .extracting(modules::of)
        .doesNotHaveDuplicates();
  }
}
