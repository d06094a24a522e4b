package org.equitour.neighborhoods.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.model.Walks;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Cover;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Run;
import org.equitour.api.search.Solution;
import org.equitour.toolkit.Scale;
import org.jspecify.annotations.Nullable;

/** One thread's annealing of one solution. */
final class Chain {
  /** The neighborhoods, of which those after the first get a turn once in so many rounds. */
  record Moves(List<Neighborhood> neighborhoods, int othersEvery, Candidates candidates) {}

  /** Scans of one neighborhood in a row, which then share the positions of unchanged routes. */
  private static final int BATCH = 64;

  private static final int SLOW_BATCH = 2;

  /** The most stops of a plan that is quick to charge as a whole. */
  private static final int QUICKLY_CHARGED = 2000;

  private final Solution solution;
  private final Network network;
  private final Guide guide;
  private final double unit;
  private final Penalty penalty;
  private final SplittableRandom random;
  private final FirstBelow sink;
  private final List<Neighborhood.Scanner> scanners;
  private final int minorEvery;
  private final @Nullable Cover cover;
  private final Seeds seeds;
  private final Prices prices;
  private long round;

  Chain(
      Network network,
      Solution solution,
      Guide guide,
      double unit,
      Moves moves,
      SplittableRandom random) {
    this.network = network;
    this.solution = solution;
    this.guide = guide;
    this.random = random;
    this.unit = unit;
    prices = new Prices(solution, guide, unit);
    seeds = new Seeds(solution, prices, random, BATCH);
    penalty = new Penalty(network, unit);
    sink = new FirstBelow(solution, network);
    Neighbors neighbors = moves.candidates().neighbors();
    scanners =
        moves.neighborhoods().stream().map(n -> n.open(solution, neighbors, random)).toList();
    minorEvery = moves.othersEvery();
    cover = network.cover().orElse(null);
  }

  /** Anneals around the stops of unlocked routes until the run is over or so much work is done. */
  void cool(Run run, double iterations, Cooling cooling) {
    int[] stops =
        IntStream.range(0, network.stops())
            .filter(stop -> cover != null || !solution.locked(solution.routeOf(stop)))
            .toArray();
    // Pricing a walk or a whole plan may take milliseconds, and the run is heeded only between
    // batches.
    boolean slow =
        network.problem().attachment(Walks.class).isPresent()
            || (guide.planCharge().isPresent() && network.stops() > QUICKLY_CHARGED);
    int batch = Math.min(slow ? SLOW_BATCH : BATCH, 4 * stops.length);
    // A report copies all routes.
    int reportEvery = 1 + network.stops() / 128;
    // Learning sorts all routes.
    int learnEvery = 1 + network.routes() / BATCH;
    double begun = run.progress();
    // The arcs of a poor start can be several times those of a good plan.
    double shrunk = 1;
    for (long done = 0; batch > 0 && done < iterations && !run.over(); done += batch, round++) {
      double progress = Math.max((run.progress() - begun) / (1 - begun), done / iterations);
      if (round > 0 && round % learnEvery == 0) {
        prices.learn((double) learnEvery * batch / stops.length);
      }
      solution.steer(guide, cooling.softness(progress), penalty.next(solution.violation() > 0));
      if (round % learnEvery == 0) {
        prices.note();
      }
      if (round % (1 + network.stops() / batch) == 0) {
        shrunk = Math.min(shrunk, Scale.meanArc(solution, network) / unit);
      }
      double temperature = shrunk * cooling.temperature(progress);
      for (int i = 0; i < (round % minorEvery == 0 ? scanners.size() : 1); i++) {
        scan(scanners.get(i), stops, batch, temperature);
      }
      run.spend(batch);
      if (round % reportEvery == 0 && sink.takeImproved()) {
        run.report(solution.best());
      }
    }
    solution.keepIfBest();
    run.report(solution.best());
  }

  private void scan(Neighborhood.Scanner scanner, int[] stops, int batch, double temperature) {
    seeds.draw(stops, batch);
    for (int i = 0; i < batch; i++) {
      sink.setLimit(-temperature * Math.log(1 - random.nextDouble()));
      int stop = visited(seeds.get(i));
      if (stop != Cover.NONE) {
        scanner.scan(stop, sink);
      }
    }
  }

  /** Returns the stop, or the visit that covers it, unless that is locked or there is none. */
  private int visited(int stop) {
    if (cover == null) {
      return stop;
    }
    int by = cover.visitor(stop, solution);
    return by == Cover.NONE || solution.locked(solution.routeOf(by)) ? Cover.NONE : by;
  }
}
