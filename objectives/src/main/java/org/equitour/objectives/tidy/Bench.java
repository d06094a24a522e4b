package org.equitour.objectives.tidy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.search.Cap;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.PlanRule;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;

/** What one thread needs to work on {@link Draft}s: the rules, the locks and a count of work. */
final class Bench {
  /** So many looks at an arc take as long as an iteration. */
  private static final int LOOKS_PER_ITERATION = 1000;

  /** Building and measuring a tour takes so many for each node. */
  private static final int LOOKS_PER_NODE = 5;

  final Network network;

  private final List<Variant> variants;
  private final List<PlanRule> planRules;
  private final Optional<Cap> cap;
  private final Objective objective;
  private final Solution solution;
  private final int[] heads;
  private final double[] key;
  private final Draft start;
  private long looks;
  private long paid;

  Bench(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Routes routes) {
    this.network = network;
    this.variants = variants;
    this.objective = objective;
    cap = objective.cap();
    planRules = variants.stream().flatMap(variant -> variant.planRule().stream()).toList();
    key = new double[objective.keyLength()];
    solution = representation.create();
    solution.load(routes.stops());
    solution.steer((travel, workload) -> travel, 1, 1);
    heads = new int[network.routes()];
    Tour[] tours = new Tour[heads.length];
    for (int route = 0; route < heads.length; route++) {
      int[] stops = routes.stops(route);
      heads[route] = lockedStops(route, stops);
      int[] nodes = new int[stops.length + 2];
      nodes[0] = network.start(route);
      System.arraycopy(stops, 0, nodes, 1, stops.length);
      nodes[stops.length + 1] = network.end(route);
      tours[route] = tour(route, nodes);
    }
    start = new Draft(tours);
  }

  /** Taking out a locked stop makes the cost infinite. */
  private int lockedStops(int route, int[] stops) {
    int count = solution.locked(route) ? stops.length : 0;
    for (boolean locked = true; locked && count < stops.length; count += locked ? 1 : 0) {
      solution.remove(stops[count]);
      locked = solution.cost() == Double.POSITIVE_INFINITY;
      solution.rollback();
    }
    return count;
  }

  Draft start() {
    return start.copy();
  }

  /** Returns how many of a route's first stops must stay as they are. */
  int head(int route) {
    return heads[route];
  }

  /** Returns whether a route takes no more stops. */
  boolean closed(int route) {
    return solution.locked(route);
  }

  Tour tour(int route, int[] nodes) {
    look(nodes.length * (LOOKS_PER_NODE + 2L * variants.size()));
    return new Tour(network, variants, route, nodes);
  }

  /** Returns whether a draft of valid tours keeps the variants' rules on whole plans. */
  boolean allows(Draft draft) {
    return planRules.stream().allMatch(rule -> rule.violation(draft) == 0);
  }

  /** Returns whether the start keeps every rule, except perhaps the objective's cap. */
  boolean sound() {
    return IntStream.range(0, start.routes()).allMatch(route -> start.get(route).valid)
        && allows(start);
  }

  /** Returns the score of a draft that breaks at most the objective's cap. */
  Score score(Draft draft) {
    look(10L * draft.routes());
    objective.rank(draft, key);
    return new Score(cap.isPresent() ? cap.get().violation(draft) : 0, key);
  }

  Routes routes(Draft draft) {
    look(20L * network.nodes());
    solution.load(draft.stops());
    return solution.snapshot();
  }

  void look(long arcs) {
    looks += arcs;
  }

  long looks() {
    return looks;
  }

  /** Counts the work since the last call against a run, and returns whether that is over. */
  boolean over(Run run) {
    long iterations = 1 + (looks - paid) / LOOKS_PER_ITERATION;
    paid = looks;
    run.spend(iterations);
    return run.over();
  }
}
