package org.equitour.crossovers.population;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.equitour.api.search.Run;

/** Members that are nothing but a cost and a few edges, and whose children are drawn at random. */
final class Bags implements Species<Bags.Bag> {
  record Bag(int cost, Set<Long> edges) {}

  static Bag draw(SplittableRandom random) {
    Set<Long> edges = new TreeSet<>();
    while (edges.size() < 6) {
      edges.add(random.nextLong(15));
    }
    return new Bag(random.nextInt(60), edges);
  }

  static Population<Bag> population(int size, SplittableRandom random) {
    return new Population<>(new Bags(), Stream.generate(() -> draw(random)).limit(size).toList());
  }

  @Override
  public int stops() {
    return 171;
  }

  @Override
  public boolean better(Bag one, Bag other) {
    return one.cost() < other.cost();
  }

  @Override
  public double cost(Bag member) {
    return member.cost();
  }

  @Override
  public long[] edges(Bag member) {
    return member.edges().stream().mapToLong(Long::longValue).toArray();
  }

  @Override
  public Bag adopt(Bag start, Run run) {
    return start;
  }

  @Override
  public Bag found(Run run) {
    return draw(run.random());
  }

  @Override
  public List<Child<Bag>> breed(int stage, Bag first, Bag second, boolean gainsOnly, Run run) {
    return Stream.generate(() -> Child.whole(this, first, found(run))).limit(4).toList();
  }

  @Override
  public void report(Bag best, Run run) {}
}
