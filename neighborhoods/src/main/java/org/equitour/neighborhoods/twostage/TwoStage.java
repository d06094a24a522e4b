package org.equitour.neighborhoods.twostage;

import jakarta.inject.Inject;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Move;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.equitour.neighborhoods.moves.Splices;
import org.equitour.neighborhoods.ranked.Order;
import org.equitour.neighborhoods.ranked.Passes;
import org.equitour.neighborhoods.ranked.Rank;
import org.equitour.neighborhoods.ranked.Ranking;
import org.equitour.neighborhoods.ranked.Referee;

/**
 * The iterated two-stage heuristic (Zheng et al. 2022, Algorithm 1). Each pass clusters the stops,
 * orders the clusters along the best plan so far, and descends a few times with a small shake in
 * between. Threads work on their own.
 */
public final class TwoStage implements Search {
  /** The settings. */
  public record Settings(
      @Setting(value = "true", doc = "Whether stops are clustered, or else divided at random")
          boolean cluster,
      @Setting(value = "2", min = 1.01, max = 100, doc = "The exponent of fuzzy c-means")
          double fuzziness,
      @Setting(
              value = "0.0001",
              min = 1e-9,
              max = 1,
              doc = "Clustering ends when no membership changes by this much")
          double tolerance,
      @Setting(value = "nearest", doc = "The neighbours that moves try at first")
          Candidates candidates,
      @Setting(value = "true", doc = "Whether the lists learn the edges that good plans share")
          boolean adapt,
      @Setting(
              value = "[segment-insert, segment-swap, two-opt, tail-swap]",
              min = 1,
              doc = "The moves, each used until it finds none")
          List<Neighborhood> neighborhoods,
      @Setting(value = "3", min = 0, max = 1e9, doc = "Shakes in a pass, each with a new descent")
          int shakes,
      @Setting(value = "5", min = 1, max = 1000, doc = "The stops that a shake moves at random")
          int shaken) {}

  /** The most memberships of a thread: 80 MB. */
  private static final long MOST_MEMBERSHIPS = 10_000_000;

  /** Clustering can creep, where the stops have no shape. */
  private static final int MOST_STEPS = 1000;

  /** A shake draws so many relocations for each that it needs, as rules may bar them. */
  private static final int DRAWS = 20;

  private final Network network;
  private final Representation representation;
  private final Ranking ranking;
  private final Settings settings;
  private final double[][] points;

  /** Creates the search for a problem. */
  @Inject
  public TwoStage(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    if ((long) network.stops() * network.routes() > MOST_MEMBERSHIPS) {
      throw new UnsuitableException(
          "it keeps a membership for each stop and vehicle, and at most %d; choose the preset default"
              .formatted(MOST_MEMBERSHIPS));
    }
    this.network = network;
    this.representation = representation;
    this.settings = settings;
    ranking = new Ranking(network, variants, objective, Rank.OBJECTIVE, false);
    points = Division.points(network);
  }

  @Override
  public Routes improve(Routes start, Run run) {
    if (network.stops() == 0 || run.over()) {
      return start;
    }
    return run.fork(run.threads(), 1, (thread, own) -> iterate(start, own)).stream()
        .reduce(start, Routes::orBetter);
  }

  private Routes iterate(Routes start, Run run) {
    AdaptiveLists lists = new AdaptiveLists(network, settings.candidates().neighbors());
    Solution solution = representation.create();
    Routes best = null;
    Adjacency bestEdges = null;
    while (!run.over()) {
      RandomGreedy greedy = new RandomGreedy(network, lists.neighbors(), bestEdges, run.random());
      solution.load(greedy.order(divide(solution, run)));
      run.spend(1 + network.stops() / 16);
      Routes found = descend(solution, lists.neighbors(), run);
      Adjacency edges = new Adjacency(network.stops(), found);
      if (bestEdges != null && settings.adapt()) {
        lists.learn(edges, bestEdges);
      }
      if (best == null || found.score().betterThan(best.score())) {
        best = found;
        bestEdges = edges;
        run.report(best);
      }
    }
    return best == null ? start : best;
  }

  private int[] divide(Solution solution, Run run) {
    FuzzyClusters clusters =
        new FuzzyClusters(points, network.routes(), settings.fuzziness(), run.random());
    long pairs = 0;
    for (int step = 0; settings.cluster() && step < MOST_STEPS && !run.over(); step++) {
      double change = clusters.step();
      pairs += (long) network.stops() * network.routes();
      run.spend(pairs / 1000);
      pairs %= 1000;
      if (change < settings.tolerance()) {
        break;
      }
    }
    return Division.of(network, clusters.membership, solution::locked, run.random());
  }

  /** Each shake acts on the latest routes, not on the best. */
  private Routes descend(Solution solution, Neighbors neighbors, Run run) {
    List<Neighborhood.Scanner> scanners =
        settings.neighborhoods().stream()
            .map(neighborhood -> neighborhood.open(solution, neighbors, run.random()))
            .toList();
    Referee referee = ranking.open(solution);
    Passes passes = new Passes(network, solution, referee, scanners, Order.IN_TURN, run);
    passes.descend();
    for (int shake = 0; shake < settings.shakes() && !run.over(); shake++) {
      shake(solution, referee, run.random());
      run.spend(1);
      passes.descend();
    }
    return solution.best();
  }

  /** Moves random stops to random places, without breaking a rule. */
  private void shake(Solution solution, Referee referee, SplittableRandom random) {
    Move move = new Move();
    for (int draw = 0, made = 0;
        made < settings.shaken() && draw < DRAWS * settings.shaken();
        draw++) {
      int stop = random.nextInt(network.stops());
      // Each stop and each start has one place after it.
      int after = random.nextInt(network.stops() + network.routes());
      if (after == stop || solution.next(after) == stop) {
        continue;
      }
      int a = solution.routeOf(stop);
      int i = solution.position(stop);
      int j = solution.position(after);
      Splices.segments(move, solution, a, i, i, false, solution.routeOf(after), j + 1, j, false);
      referee.seekAny(null);
      referee.offer(move);
      if (referee.held() != null) {
        referee.make(move);
        made++;
      }
    }
  }
}
