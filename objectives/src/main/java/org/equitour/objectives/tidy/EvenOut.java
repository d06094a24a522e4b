package org.equitour.objectives.tidy;

import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Score;

/**
 * One thread's search for even workloads among well-ordered routes.
 *
 * <p>It anneals the cost plus a multiple of the imbalance, in short cycles from the start or the
 * best plan, each with a multiple of its own. The cost keeps it near short plans: the evenest plan
 * of all may send every vehicle across the whole map. Only tiny inputs are searched that widely.
 */
final class EvenOut {
  /** The exchanges in a cycle, for each stop. */
  private static final int CYCLE = 30;

  /** A cycle's weight on imbalance is up to so many times the least; for loads, squared. */
  private static final double WEIGHT_RANGE = 30;

  /** The temperature at the start of a cycle, in the mean cost of a stop. */
  private static final double TEMPERATURE = 0.3;

  /** Up to so many stops, cycles are up to HEAT_RANGE times as hot. */
  private static final int TINY = 12;

  private static final double HEAT_RANGE = 300;

  /** Beyond so many stops cycles are cooler, as they could not undo what heat does all over. */
  private static final double WARM = 50;

  /** Up to so many stops each new best is verified at once, and else at the end of its cycle. */
  private static final int SMALL = 300;

  private final Bench bench;
  private final Network network;
  private final Reordering reordering;
  private final Run run;
  private final Draft start;

  /** The cost of one unit of workload. */
  private final double rate;

  private Draft best;
  private Score bestScore;

  EvenOut(Bench bench, Run run) {
    this.bench = bench;
    this.run = run;
    network = bench.network;
    reordering = new Reordering(bench);
    start = bench.start();
    best = start;
    bestScore = bench.score(start);
    double workload = 0;
    for (int route = 0; route < start.routes(); route++) {
      workload += start.workload(route);
    }
    rate = workload > 0 && cost(start) > 0 ? cost(start) / workload : 1;
  }

  /** Returns a copy of a draft with every route in the best order found. */
  static Draft verified(Reordering reordering, Draft draft) {
    Draft copy = draft.copy();
    for (int route = 0; route < copy.routes(); route++) {
      copy.put(reordering.verified(copy.get(route)));
    }
    return copy;
  }

  /** Takes the bench's start, whose routes have been verified. */
  Routes improve() {
    for (int route = 0; route < start.routes(); route++) {
      start.get(route).verified = true;
    }
    while (!bench.over(run)) {
      cycle((run.random().nextInt(4) == 0 ? start : best).copy());
    }
    return bench.routes(best);
  }

  /** Takes a start that breaks the objective's cap, and ends once that is kept. */
  Routes untilValid() {
    while (!bestScore.feasible() && !bench.over(run)) {
      cycle(best.copy());
    }
    return bench.routes(best);
  }

  private void cycle(Draft draft) {
    double heat =
        network.stops() <= TINY
            ? Math.pow(HEAT_RANGE, run.random().nextDouble())
            : Math.min(1, WARM / network.stops());
    double hottest = heat * TEMPERATURE * cost(start) / network.stops();
    double weight =
        rate * Math.pow(WEIGHT_RANGE, run.random().nextDouble(network.travelIsWorkload() ? 1 : 2));
    Exchanges exchanges = new Exchanges(bench, reordering, draft, run.random());
    long steps = Math.min((long) CYCLE * network.stops(), 1 + run.iterationsLeft());
    double begun = run.progress();
    // Verifying takes time too, so a long cycle leaves room for it.
    double end = begun + (1 - begun) * (network.stops() > SMALL ? 0.5 : 1);
    Draft leader = best;
    Score leading = bestScore;
    double energy = energy(draft, weight);
    for (long step = 0; step < steps && !bench.over(run) && run.progress() <= end; step++) {
      double progress = Math.max((double) step / steps, (run.progress() - begun) / (end - begun));
      double limit = energy - hottest * (1 - progress) * Math.log(1 - run.random().nextDouble());
      if (exchanges.attempt(changed -> energy(changed, weight) < limit)) {
        energy = energy(draft, weight);
        Score score = bench.score(draft);
        if (score.betterThan(leading)) {
          leader = draft.copy();
          leading = network.stops() <= SMALL ? offer(leader) : score;
        }
      }
    }
    if (network.stops() > SMALL && !run.over()) {
      offer(leader);
    }
  }

  /** Returns the best score from then on. */
  private Score offer(Draft draft) {
    Draft sound = verified(reordering, draft);
    Score score = bench.score(sound);
    if (score.betterThan(bestScore) && bench.allows(sound)) {
      best = sound;
      bestScore = score;
      run.report(bench.routes(sound));
    }
    return bestScore;
  }

  private double cost(Draft draft) {
    double cost = 0;
    for (int route = 0; route < draft.routes(); route++) {
      cost += network.travelIsWorkload() ? draft.workload(route) : draft.travel(route);
    }
    return cost;
  }

  /** The range is flat for all but two routes, so the distances from the mean count too. */
  private double energy(Draft draft, double weight) {
    double total = 0;
    double longest = 0;
    double shortest = Double.POSITIVE_INFINITY;
    for (int route = 0; route < draft.routes(); route++) {
      total += draft.workload(route);
      longest = Math.max(longest, draft.workload(route));
      shortest = Math.min(shortest, draft.workload(route));
    }
    double squares = 0;
    for (int route = 0; route < draft.routes(); route++) {
      double off = draft.workload(route) - total / draft.routes();
      squares += off * off;
    }
    bench.look(3L * draft.routes());
    return cost(draft) + weight * (longest - shortest + Math.sqrt(draft.routes() * squares));
  }
}
