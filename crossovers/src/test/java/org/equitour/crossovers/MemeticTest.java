package org.equitour.crossovers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.crossovers.grouping.SharedStops;
import org.equitour.crossovers.multiroute.MultiRouteEax;
import org.equitour.crossovers.population.Flat;
import org.equitour.crossovers.population.RandomMating;
import org.equitour.crossovers.population.Replacement;
import org.equitour.fixtures.RandomProblems;
import org.equitour.fixtures.WorkRun;
import org.equitour.neighborhoods.candidates.Nearest;
import org.equitour.neighborhoods.linked.LinkedLists;
import org.equitour.objectives.MinSum;
import org.junit.jupiter.api.Test;

/** Which plans the loop hands to its parts. The parts only take notes, or append stops. */
class MemeticTest {
  private final Network network = new Network(RandomProblems.uniform(1, 60, 3).build());
  private final Objective objective = new MinSum(network);
  private final Representation representation = new LinkedLists(network, List.of(), objective);
  private final Candidates nearest = new Nearest(network, new Nearest.Settings(8));
  private final MultiRouteEax crossover =
      new MultiRouteEax(
          network,
          List.of(),
          objective,
          new MultiRouteEax.Settings(MultiRouteEax.Rule.SINGLE, 1000, 1, nearest));
  private final List<Routes> improved = new ArrayList<>();
  private final List<Routes> refined = new ArrayList<>();
  private final List<Integer> lacking = new ArrayList<>();

  private final List<Construction> founders = new ArrayList<>();

  private final Construction construction =
      (solution, random) -> {
        int[] open =
            IntStream.range(0, network.stops())
                .filter(stop -> solution.routeOf(stop) == Solution.UNROUTED)
                .toArray();
        lacking.add(open.length);
        for (int stop : open) {
          solution.insert(stop, network.start(random.nextInt(network.routes())));
        }
        solution.commit();
      };

  private static Search noting(List<Routes> seen) {
    return (start, run) -> {
      seen.add(start);
      return start;
    };
  }

  private Memetic.Settings settings(int children, double ruin) {
    return new Memetic.Settings(
        6,
        crossover,
        construction,
        founders,
        noting(improved),
        500,
        1000,
        new Flat(),
        new RandomMating(new RandomMating.Settings(1)),
        Replacement.WORST,
        List.of(),
        children,
        List.of(noting(refined)),
        5,
        0.5,
        ruin);
  }

  private Routes anyPlan(Run run) {
    Solution solution = representation.create();
    construction.complete(solution, run.random());
    return solution.snapshot();
  }

  @Test
  void justTheChildrenThatBeatEveryPlanSoFarAreRefined() {
    Run run = new WorkRun(2000, 1);
    Routes start = anyPlan(run);

    Routes best = new Memetic(network, representation, settings(3, 1)).improve(start, run);

    List<Routes> records = new ArrayList<>();
    Routes incumbent = start;
    // The first completion made the start, which is also the first plan to be improved.
    for (int i = 0; i < improved.size(); i++) {
      if (improved.get(i).score().betterThan(incumbent.score())) {
        incumbent = improved.get(i);
        records.addAll(lacking.get(i) == 0 ? List.of(incumbent) : List.of());
      }
    }
    assertThat(refined).hasSizeBetween(5, improved.size() / 2).isEqualTo(records);
    assertThat(best).isSameAs(incumbent);
  }

  @Test
  void aPairHasTheBestFewOfItsChildren() {
    Run run = Parts.run(1);
    Routes first = anyPlan(run);
    Routes second = anyPlan(run);

    species(settings(3, 1), first).breed(0, first, second, false, Parts.run(2));

    assertThat(improved.stream().map(Routes::stops).toList())
        .containsExactlyElementsOf(
            crossover.best(first, second, 1000, Parts.run(2).random()).subList(0, 3));
  }

  @Test
  void aMutationTakesOutAShareOfTheStopsAndARestartAll() {
    Run run = Parts.run(1);
    Routes member = anyPlan(run);
    lacking.clear();

    species(settings(1, 0.3), member).rebuild(member, run);
    species(settings(1, 1), member).rebuild(member, run);

    assertThat(lacking).containsExactly(18, 60);
    assertThat(improved).hasSize(2);
  }

  @Test
  void firstMembersComeFromEveryConstruction() {
    Run run = Parts.run(1);
    Routes fixed = anyPlan(run);
    founders.add((solution, random) -> solution.load(fixed.stops()));
    PlanSpecies species = species(settings(1, 1), fixed);

    assertThat(Stream.generate(() -> species.found(run)).limit(40))
        .filteredOn(member -> Arrays.deepEquals(member.stops(), fixed.stops()))
        .hasSizeBetween(10, 30);
  }

  private PlanSpecies species(Memetic.Settings settings, Routes start) {
    return new PlanSpecies(network, representation, settings, new SharedStops(network), start);
  }
}
