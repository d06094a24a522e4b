package org.equitour.crossovers.population;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Run;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.Bags.Bag;

/** The pool that is ranked by cost and diversity, and the renewal of members. */
class PoolTest {
  private static final int LEAST = 8;
  private static final int GROWTH = 5;
  private static final int ELITE = 2;
  private static final int CLOSEST = 3;
  private static final Survival POOL =
      new BiasedFitness(new BiasedFitness.Settings(GROWTH, ELITE, CLOSEST));

  @Property(tries = 30, seed = "1")
  void thePoolGrowsAndIsCutAsAPlainRankingSays(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Population<Bag> population = Bags.population(LEAST, random);
    List<Bag> expected = new ArrayList<>(population.members());
    Survival.Selection<Bag> selection = POOL.open(population);
    for (int step = 0; step < 4 * GROWTH; step++) {
      Bag child = step % 4 == 3 ? expected.get(random.nextInt(LEAST)) : Bags.draw(random);
      boolean clone =
          expected.stream()
              .anyMatch(m -> m.edges().equals(child.edges()) && m.cost() <= child.cost());
      if (!clone) {
        expected.add(child);
      }
      List<Bag> elite = byCost(expected).subList(0, ELITE);
      for (int cut = expected.size() == LEAST + GROWTH ? GROWTH : 0; cut > 0; cut--) {
        expected.remove(leastFit(expected));
      }

      assertThat(admit(selection, child)).isEqualTo(!clone);
      assertThat(population.members()).isEqualTo(expected).containsAll(elite);
    }
  }

  @Property(tries = 20, seed = "2")
  void stagnationCutsThePoolBackAndRebuildsHalfOfIt(@ForAll long seed) {
    Run run = Parts.run(seed);
    Population<Bag> population = Bags.population(LEAST, run.random());
    Survival.Selection<Bag> selection = new Renewal(POOL, 3, 0.5, 1, run).open(population);
    // A new best in between starts the count again.
    for (int cost : List.of(99, 99, -1, 99, 99)) {
      admit(selection, new Bag(cost, Bags.draw(run.random()).edges()));
    }
    admitClone(selection, population);
    List<Bag> renewed = List.copyOf(population.members());
    admit(selection, new Bag(99, Bags.draw(run.random()).edges()));
    admitClone(selection, population);
    List<Bag> before = List.copyOf(population.members());
    assertThat(before).containsAll(renewed).hasSizeGreaterThan(LEAST);

    assertThat(admitClone(selection, population)).isTrue();
    assertThat(population.members()).hasSize(LEAST).filteredOn(before::contains).hasSize(LEAST / 2);
  }

  @Example
  void foundersThatAreClonesAreDrawnAgain() {
    Run run = Parts.run(1);
    Bag one = Bags.draw(run.random());
    Population<Bag> population = new Population<>(new Bags(), Collections.nCopies(LEAST, one));

    new Renewal(Replacement.WORST, 0, 0, 1, run).open(population);

    assertThat(population.members()).hasSize(LEAST).contains(one).doesNotHaveDuplicates();
  }

  private static boolean admitClone(Survival.Selection<Bag> selection, Population<Bag> population) {
    return admit(selection, population.members().get(0));
  }

  private static boolean admit(Survival.Selection<Bag> selection, Bag child) {
    return selection.admit(0, List.of(Child.whole(new Bags(), child, child)));
  }

  private static List<Bag> byCost(List<Bag> members) {
    return members.stream().sorted(Comparator.comparingInt(Bag::cost)).toList();
  }

  private static Bag leastFit(List<Bag> members) {
    List<Bag> byCost = byCost(members);
    List<Bag> byDiversity =
        byCost.stream().sorted(Comparator.comparingLong(bag -> -diversity(bag, members))).toList();
    double weight = 1 - (double) ELITE / members.size();
    return Collections.max(
        byDiversity,
        Comparator.comparingDouble(bag -> byCost.indexOf(bag) + weight * byDiversity.indexOf(bag)));
  }

  private static long diversity(Bag bag, List<Bag> members) {
    return members.stream()
        .filter(other -> !other.equals(bag))
        .mapToLong(other -> Parts.only(bag.edges(), other.edges()).size())
        .sorted()
        .limit(CLOSEST)
        .sum();
  }
}
