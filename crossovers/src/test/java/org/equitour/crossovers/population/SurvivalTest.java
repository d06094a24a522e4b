package org.equitour.crossovers.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equitour.api.search.Run;
import org.equitour.crossovers.Parts;
import org.equitour.crossovers.population.Bags.Bag;

class SurvivalTest {
  @Property(tries = 60, seed = "1")
  void countsAndLossesEqualThoseOfTheWholePopulation(@ForAll long seed, @ForAll Thrifty measure) {
    SplittableRandom random = new SplittableRandom(seed);
    Population<Bag> population = Bags.population(2 + random.nextInt(6), random);
    List<Bag> members = population.members();
    Diversity diversity = new Diversity(population, measure);
    for (int step = 0; step < 10; step++) {
      int slot = random.nextInt(members.size());
      Bag child = Bags.draw(random);
      EdgeChange change = Child.whole(new Bags(), members.get(slot), child).change().get();
      assertThat(diversity.loss(change))
          .isCloseTo(loss(measure, members, slot, child), within(1e-9));
      diversity.apply(change);
      members.set(slot, child);
      users(members)
          .forEach((edge, count) -> assertThat(diversity.users(edge)).isEqualTo(count.intValue()));
      assertThat(diversity.edgesInUse())
          .as("no room for unused edges")
          .isEqualTo(users(members).size());
    }
  }

  @Property(tries = 100, seed = "2")
  void theChildThatGainsMostForItsLossReplacesItsParent(
      @ForAll long seed, @ForAll Thrifty measure) {
    Run run = Parts.run(seed);
    Population<Bag> population = Bags.population(5, run.random());
    Survival.Selection<Bag> selection = measure.open(population);
    for (int step = 0; step < 10; step++) {
      int slot = step % 5;
      List<Bag> before = List.copyOf(population.members());
      Bag parent = before.get(slot);
      ToDoubleFunction<Bag> score =
          bag -> (parent.cost() - bag.cost()) / Math.max(1e-8, loss(measure, before, slot, bag));
      List<Child<Bag>> children = new Bags().breed(0, parent, parent, false, run);
      double best =
          children.stream().map(c -> c.member().get()).mapToDouble(score).reduce(0, Math::max);
      assertThat(selection.admit(slot, children)).isEqualTo(best > 0);
      assertThat(score.applyAsDouble(population.members().get(slot)))
          .isCloseTo(best, within(1e-6 * best));
    }
  }

  @Property(tries = 100, seed = "3")
  void theRulesOfCostKeepWhomTheyShould(@ForAll long seed, @ForAll Replacement rule) {
    Run run = Parts.run(seed);
    Population<Bag> population = Bags.population(5, run.random());
    List<Integer> costs = new ArrayList<>(population.members().stream().map(Bag::cost).toList());
    Bag parent = population.members().get(2);
    List<Child<Bag>> children = new Bags().breed(0, parent, parent, false, run);
    List<Integer> offered = children.stream().map(child -> child.member().get().cost()).toList();
    switch (rule) {
      case ALWAYS -> costs.set(2, Collections.min(offered));
      case GREEDY -> costs.set(2, Math.min(parent.cost(), Collections.min(offered)));
      case WORST -> {
        for (Integer cost : offered) {
          if (!costs.contains(cost) && cost < Collections.max(costs)) {
            costs.set(costs.indexOf(Collections.max(costs)), cost);
          }
        }
      }
    }
    rule.open(population).admit(2, children);
    assertThat(population.members().stream().map(Bag::cost).toList()).isEqualTo(costs);
  }

  private static double loss(Thrifty measure, List<Bag> members, int slot, Bag child) {
    List<Bag> after = new ArrayList<>(members);
    after.set(slot, child);
    return whole(measure, members) - whole(measure, after);
  }

  /** The distance is the sum over all pairs, as constant factors do not matter. */
  private static double whole(Thrifty measure, List<Bag> members) {
    if (measure == Thrifty.ENTROPY) {
      return users(members).values().stream()
          .mapToDouble(count -> (double) count / members.size())
          .map(share -> -share * Math.log(share))
          .sum();
    }
    return members.stream()
        .flatMap(one -> members.stream().map(other -> Parts.only(one.edges(), other.edges())))
        .mapToDouble(edges -> edges.size() / 2.0)
        .sum();
  }

  private static Map<Long, Long> users(List<Bag> members) {
    return members.stream()
        .flatMap(member -> member.edges().stream())
        .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
  }
}
