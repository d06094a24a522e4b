package org.equitour.crossovers.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.crossovers.population.Bags.Bag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  private final Tree tree = new Tree(new Tree.Settings(3));

  @Test
  void thirteenAgentsFormFourClustersAndEachMatesOnceWithinOne() {
    List<List<Structure.Agent>> groups = tree.groups(tree.slots(13));
    assertThat(groups.stream().map(g -> g.stream().map(agent -> agent.memory() / 2).toList()))
        .containsExactly(
            List.of(0, 1, 2, 3), List.of(1, 4, 5, 6), List.of(2, 7, 8, 9), List.of(3, 10, 11, 12));
    assertThat(new RingMating().pairs(groups, new SplittableRandom(1)))
        .allMatch(pair -> !pair.first().equals(pair.second()))
        .allMatch(p -> groups.stream().anyMatch(g -> g.containsAll(List.of(p.first(), p.second()))))
        .extracting(Mating.Pair::first)
        .hasSize(13)
        .doesNotHaveDuplicates();
  }

  @Test
  void inAFlatRingEachMemberIsFirstOnceAndSecondOnce() {
    List<Mating.Pair> pairs = new RingMating().pairs(new Flat().groups(9), new SplittableRandom(1));
    assertThat(pairs).hasSize(9).extracting(Mating.Pair::first).doesNotHaveDuplicates();
    assertThat(pairs).extracting(Mating.Pair::second).doesNotHaveDuplicates();
  }

  @Property(tries = 60, seed = "1")
  void pocketsStayDifferentAndTheBestMemberRisesToTheRoot(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int slots = 2 + random.nextInt(30);
    Population<Bag> population = Bags.population(slots, random);
    List<Bag> members = population.members();
    for (int slot = 0; slot < slots; slot += 2) {
      members.set(slot, new Bag(59 - slot, Set.of()));
    }
    for (int generation = 0, root = 59; generation < 10; generation++) {
      int best = population.best().cost();
      tree.arrange(population);
      assertThat(members.get(0).cost()).isEqualTo(best).isLessThanOrEqualTo(root);
      root = best;
      assertThat(IntStream.range(0, (slots + 1) / 2).map(a -> members.get(2 * a).cost()))
          .doesNotHaveDuplicates();
      for (int slot = 1; slot < slots; slot += 2) {
        members.set(slot, Bags.draw(random));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 150", "450, 500", "950, 1050"})
  void stagnationWaitsForATenthOfTheAgeAtWhichItBegan(int lastGain, int end) {
    Stopping stagnation = new Stagnation(new Stagnation.Settings(50, 0.1));
    assertThat(end(stagnation, lastGain)).isEqualTo(end);
  }

  @Test
  void theAgeLimitOfThirteenAgentsIsThePublishedOne() {
    assertThat(end(new Age(new Age.Settings(0, 33.344)), 0))
        .isEqualTo((int) (13 * Math.log(13) * Math.log(171)));
  }

  private static int end(Stopping stopping, int lastGain) {
    Population<Bag> population = Bags.population(2, new SplittableRandom(1));
    Predicate<Stopping.Progress> ends = stopping.open();
    int age = 0;
    while (!ends.test(new Stopping.Progress(population, age, Math.max(0, age - lastGain), 0))) {
      age++;
    }
    return age;
  }

  @Test
  void aMergeTakesTheBestMembersThatDiffer() {
    Bag best = new Bag(1, Set.of(1L));
    Bag tied = new Bag(1, Set.of(2L));
    Bag next = new Bag(2, Set.of(3L));
    List<Bag> members = List.of(new Bag(9, Set.of(4L)), best, next, new Bag(1, Set.of(1L)), tied);
    assertThat(new Population<>(new Bags(), members).bestDistinct(3))
        .containsExactly(best, tied, next);
  }
}
