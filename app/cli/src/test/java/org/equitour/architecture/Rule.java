package org.equitour.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;

/** The rules that keep the modules apart. */
enum Rule {
  PLUGINS_USE_ONLY_API_AND_TOOLKIT,
  ENGINE_KNOWS_NO_PLUGIN,
  COMMAND_LINE_KNOWS_NO_PLUGIN,
  API_USES_NOTHING_OF_OURS,
  TOOLKIT_USES_ONLY_API,
  INTERNALS_STAY_IN_THE_ENGINE,
  NO_PACKAGE_CYCLES,
  NO_STATIC_MUTABLE_STATE;

  /** Returns the violations among classes that the loader can load. */
  List<String> violations(JavaClasses classes, ClassLoader loader) {
    return rule(new Modules(classes), loader).evaluate(classes).getFailureReport().getDetails();
  }

  private ArchRule rule(Modules modules, ClassLoader loader) {
    return switch (this) {
      case PLUGINS_USE_ONLY_API_AND_TOOLKIT ->
          useOnly(modules, modules.plugins(), "api", "toolkit");
      case ENGINE_KNOWS_NO_PLUGIN -> useOnly(modules, modules.named("engine"), "api", "toolkit");
      case COMMAND_LINE_KNOWS_NO_PLUGIN ->
          useOnly(modules, modules.named("cli"), "api", "toolkit", "engine");
      case API_USES_NOTHING_OF_OURS -> useOnly(modules, modules.named("api"));
      case TOOLKIT_USES_ONLY_API -> useOnly(modules, modules.named("toolkit"), "api");
      case INTERNALS_STAY_IN_THE_ENGINE ->
          noClasses()
              .that()
              .resideOutsideOfPackages("org.equitour.engine..", "org.equitour.testkit..")
              .should()
              .dependOnClassesThat()
              .resideInAPackage("org.equitour.engine.internal..");
      case NO_PACKAGE_CYCLES -> slices().matching("org.equitour.(**)").should().beFreeOfCycles();
      case NO_STATIC_MUTABLE_STATE -> fields().that().areStatic().should(new Constant(loader));
    };
  }

  private static ArchRule useOnly(
      Modules modules, DescribedPredicate<JavaClass> subjects, String... allowed) {
    return classes()
        .that(subjects)
        .should(
            new ArchCondition<>("use only their own module and " + List.of(allowed)) {
              @Override
              public void check(JavaClass type, ConditionEvents events) {
                String own = modules.of(type);
                for (Dependency use : type.getDirectDependenciesFromSelf()) {
                  String used = modules.of(use.getTargetClass());
                  if (!used.isEmpty() && !used.equals(own) && !List.of(allowed).contains(used)) {
                    events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                  }
                }
              }
            });
  }
}
