package org.equitour.crossovers.tours;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.arcs.NearestNeighbor;
import org.equitour.crossovers.arcs.PathCrossover;
import org.equitour.crossovers.eax.Eax;
import org.equitour.crossovers.population.Converged;
import org.equitour.crossovers.population.EdgeChange;
import org.equitour.crossovers.population.Flat;
import org.equitour.crossovers.population.Population;
import org.equitour.crossovers.population.Replacement;
import org.equitour.crossovers.population.RingMating;
import org.equitour.crossovers.population.Stagnation;
import org.equitour.crossovers.population.Stopping;
import org.equitour.crossovers.population.Survival;
import org.equitour.crossovers.population.Thrifty;
import org.equitour.crossovers.population.Tree;
import org.equitour.fixtures.PlantedTsps;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.SubsetProgramme;
import org.equitour.fixtures.WorkRun;
import org.equitour.toolkit.tour.Tours;
import org.junit.jupiter.api.Test;

class TourMemeticTest {
  private static final List<TourCrossover> STAGES =
      List.of(
          new Eax(Parts.eaxSettings(Eax.Rule.SINGLE)), new Eax(Parts.eaxSettings(Eax.Rule.BLOCK2)));

  private static List<Stopping> stopping(int generations) {
    return List.of(
        new Stagnation(new Stagnation.Settings(generations, 0.1)),
        new Converged(new Converged.Settings(0)));
  }

  private static TourSearch ring(
      int size, boolean fit, Survival survival, List<TourCrossover> stages, int runs, int merge) {
    return new TourMemetic(
        new TourMemetic.Settings(
            size,
            fit,
            new Flat(),
            new RingMating(),
            survival,
            stopping(10),
            List.of(),
            List.of(Parts.twoOpt()),
            stages,
            30,
            0,
            List.of(),
            100,
            runs,
            merge));
  }

  private static TourSearch tree(Survival survival, TourCrossover crossover, int generations) {
    return new TourMemetic(
        new TourMemetic.Settings(
            13,
            false,
            new Tree(new Tree.Settings(3)),
            new RingMating(),
            survival,
            stopping(generations),
            List.of(),
            List.of(new NearestNeighbor()),
            List.of(crossover),
            1,
            0.05,
            List.of(Parts.arcInsertion()),
            100,
            1,
            0));
  }

  private static <T> T anyOf(T[] choices, SplittableRandom random) {
    return choices[random.nextInt(choices.length)];
  }

  private static long solve(TourSearch search, Tsp tsp, Run run) {
    int[] start = Parts.inOrder(tsp);
    int[] tour = search.prepare(tsp, run, TourListener.deaf()).improve(start, run);
    assertThat(start).isEqualTo(Parts.inOrder(tsp));
    Parts.assertTour(tsp, tour);
    assertThat(tsp.length(tour)).isLessThanOrEqualTo(tsp.length(start));
    return tsp.length(tour);
  }

  @Property(tries = 60, seed = "1")
  void bothPublishedSearchesFindTheOptimumOfUpToTwelveCities(
      @ForAll long seed, @ForAll boolean symmetric) {
    Tsp tsp = RandomTsps.any(seed, 1 + Math.floorMod(seed, 12), symmetric);
    long least = SubsetProgramme.shortest(tsp);
    for (TourSearch search :
        List.of(
            ring(60, false, Thrifty.ENTROPY, STAGES, 1, 0),
            tree(Replacement.ALWAYS, PathCrossover.SAX, 50))) {
      assertThat(Math.min(tsp.missing(), solve(search, tsp, Parts.run(seed))))
          .isEqualTo(Math.min(tsp.missing(), least));
    }
  }

  @Property(tries = 60, seed = "2")
  void anyCrossoverAndSurvivalWorkInEitherStructureOnAnyBudget(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tsp tsp = RandomTsps.any(seed, 1 + random.nextInt(40), random.nextBoolean());
    TourCrossover crossover =
        random.nextBoolean()
            ? anyOf(PathCrossover.values(), random)
            : new Eax(Parts.eaxSettings(anyOf(Eax.Rule.values(), random)));
    Survival survival =
        random.nextBoolean()
            ? anyOf(Thrifty.values(), random)
            : anyOf(Replacement.values(), random);
    int budget = random.nextInt(1 << random.nextInt(11));
    solve(tree(survival, crossover, 5), tsp, new WorkRun(budget, seed));
    TourSearch ring = ring(8, random.nextBoolean(), survival, List.of(crossover), 0, 3);
    assertThat(solve(ring, tsp, new WorkRun(budget, seed)))
        .isEqualTo(solve(ring, tsp, new WorkRun(budget, seed)));
  }

  @Test
  void noMemberGetsLongerAndThePlainTierBreedsAsWell() {
    Tsp tsp = RandomTsps.uniform(1, 100);
    List<Population<?>> seen = new ArrayList<>();
    Survival watched =
        new Survival() {
          @Override
          public <M> Selection<M> open(Population<M> population) {
            seen.add(population);
            Selection<M> selection = Thrifty.ENTROPY.open(population);
            return (slot, children) -> {
              double before = population.cost(slot);
              boolean joined = selection.admit(slot, children);
              assertThat(Double.compare(population.cost(slot), before)).isEqualTo(joined ? -1 : 0);
              return joined;
            };
          }
        };
    // That survival does not say that it takes only gains, so it gets whole children.
    assertThat(solve(ring(20, false, watched, STAGES, 1, 0), tsp, Parts.run(1)))
        .isEqualTo(solve(ring(60, false, Thrifty.ENTROPY, STAGES, 1, 0), tsp, Parts.run(1)));
    assertThat(seen).isNotEmpty().allMatch(population -> population.size() == 20);
  }

  @Test
  void aMergeBeatsTheBestOfItsRuns() {
    Tsp tsp = RandomTsps.uniform(2, 400);
    assertThat(solve(ring(5, false, Replacement.GREEDY, STAGES, 4, 5), tsp, Parts.run(1)))
        .isLessThan(solve(ring(5, false, Replacement.GREEDY, STAGES, 4, 0), tsp, Parts.run(1)));
  }

  @Test
  void aPopulationThatFitsAShortBudgetBeatsOneThatDoesNot() {
    Tsp tsp = RandomTsps.uniform(3, 500);
    Function<Boolean, Long> length =
        fit -> solve(ring(300, fit, Thrifty.ENTROPY, STAGES, 0, 30), tsp, new WorkRun(8000, 1));
    assertThat((double) length.apply(true)).isLessThan(0.98 * length.apply(false));
  }

  @Property(tries = 100, seed = "3")
  void aMutationMovesOneCityAndNamesTheEndsOfAllNewArcs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tsp tsp = RandomTsps.any(seed, 3 + random.nextInt(10), false);
    int[] tour = Tours.random(tsp, random);
    IntArrayList touched = new IntArrayList();
    int[] mutant = Mutation.apply(tsp, tour, touched, random);
    Parts.assertTour(tsp, mutant);
    assertThat(touched.isEmpty() && tsp.fixedEnds().length == 0).isFalse();
    assertThat(Parts.only(Parts.edges(tsp, mutant), Parts.edges(tsp, tour)))
        .hasSize(touched.isEmpty() ? 0 : 3)
        .allMatch(a -> touched.contains(EdgeChange.from(a)) && touched.contains(EdgeChange.to(a)));
  }

  @Property(tries = 10, seed = "4")
  void aPlantedOptimumSurvivesTheGeneratorAndIsFoundAgain(@ForAll long seed) {
    Tsp symmetric = RandomTsps.matrix(seed, 11, true, 1000);
    Run run = Parts.run(seed);
    TourSearch search = tree(Replacement.ALWAYS, PathCrossover.SAX, 50);
    int[] best =
        search.prepare(symmetric, run, TourListener.deaf()).improve(Parts.inOrder(symmetric), run);
    assertThat(symmetric.length(best)).isEqualTo(SubsetProgramme.shortest(symmetric));
    Tsp planted = PlantedTsps.raise(symmetric.cities(), best, 0.5, seed);
    int raised = 0;
    for (int from = 0; from < 11; from++) {
      for (int to = 0; to < 11; to++) {
        double more = planted.cities().distance(from, to) - symmetric.cities().distance(from, to);
        assertThat(more).isBetween(0.0, to < from ? 500.0 : 0.0);
        raised += more > 0 ? 1 : 0;
      }
    }
    assertThat(raised).isGreaterThan(35);
    assertThat(planted.length(best) / planted.scale())
        .isEqualTo(symmetric.length(best) / symmetric.scale());
    assertThat(solve(search, planted, run))
        .isEqualTo(planted.length(best))
        .isEqualTo(SubsetProgramme.shortest(planted));
  }
}
