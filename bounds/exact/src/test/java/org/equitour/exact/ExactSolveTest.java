package org.equitour.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.engine.Equitour;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.SolverConfig;
import org.equitour.engine.internal.plugins.ClassPathPlugins;
import org.equitour.fixtures.RandomProblems;
import org.junit.jupiter.api.Test;

class ExactSolveTest {
  private static final SolveOptions EXACT =
      SolveOptions.defaults()
          .threads(1)
          .exact(true)
          .config(SolverConfig.defaults().set("search=descent").set("polish=none"));

  private static final Equitour EQUITOUR = Equitour.create();
  private final Problem problem = RandomProblems.uniform(1, 18, 2).build();

  @Test
  void provesAndNamesTheChosenModelAndCutShortKeepsABoundAndRepeats() {
    Plan whole = EQUITOUR.solve(problem, EXACT);
    assertThat(whole.status()).isEqualTo(Status.OPTIMAL);
    assertThat(whole.run().config().get("exact").toString()).contains("vehicle-cuts");

    SolveOptions brief =
        EXACT.config(SolverConfig.defaults().preset("fair-cuts").set("bounds=[]")).iterations(400);
    Plan part = EQUITOUR.solve(problem, brief);
    assertThat(part.status()).isEqualTo(Status.FEASIBLE);
    assertThat(part.bound().orElseThrow()).isBetween(1.0, whole.value().orElseThrow());
    Plan again = EQUITOUR.solve(problem, brief);
    assertThat(again.routes()).isEqualTo(part.routes());
    assertThat(again.bound()).isEqualTo(part.bound());
  }

  @Test
  void aStrangersModelIsChosenIfItSuitsBetter() {
    ExactModel eager =
        new ExactModel() {
          @Override
          public int merit() {
            return 100;
          }

          @Override
          public Routes solve(Routes start, Run run) {
            return start;
          }
        };
    Plugin plugin =
        new Plugin() {
          @Override
          public String name() {
            return "stranger";
          }

          @Override
          public void register(Registry registry) {
            registry.addInstance(ExactModel.class, "eager", "Proves nothing", eager);
          }
        };
    Plan plan = Equitour.create(plugin).solve(problem, EXACT);
    assertThat(plan.run().config()).containsEntry("exact", "eager");
    assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void saysWhyThereIsNoModel() {
    assertThatThrownBy(() -> EQUITOUR.solve(RandomProblems.uniform(1, 2000, 3).build(), EXACT))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("no exact model", "'vehicle-cuts'", "limits are 50 and 60000");
    Problem windows =
        RandomProblems.uniform(1, 30, 3)
            .speed(1)
            .changePlaces(at -> at.with(Place.LATEST, 1e6))
            .variant("time-windows")
            .build();
    assertThatThrownBy(() -> EQUITOUR.solve(windows, EXACT))
        .hasMessageContaining("no rows for the variant time-windows");
  }

  @Test
  void tellsALibraryUserWhichModuleToAdd() {
    List<Plugin> light =
        ClassPathPlugins.discover(List.of()).stream()
            .filter(plugin -> !(plugin instanceof ExactPlugin))
            .toList();
    assertThatThrownBy(() -> Equitour.of(light).solve(problem, EXACT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("org.equitour:equitour-bounds-exact");
  }
}
