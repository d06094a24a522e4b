package org.equitour.neighborhoods.linked;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Move;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Score;
import org.equitour.api.search.Solution;
import org.equitour.api.search.Variant;
import org.jspecify.annotations.Nullable;

/** Presents the links, their index and their charges as one {@link Solution}. */
final class LinkedSolution implements Solution {
  private final Network network;
  private final Objective objective;
  private final Links links;
  private final RouteIndex index;
  private final Ledger ledger;
  private final Pieces pieces;
  private final WholePlan whole;
  private final double[] key;
  private final int[] bestNext;
  private final boolean[] locked;

  /** Null unless stops cover each other. */
  private final @Nullable Coverage coverage;

  /** Whether the uncommitted edits have changed a locked route. */
  private boolean trespassed;

  private Score bestScore;

  LinkedSolution(Network network, List<Variant> variants, Objective objective) {
    this.network = network;
    this.objective = objective;
    Rules rules = Rules.of(variants, network);
    links = new Links(network, rules.quota());
    index = new RouteIndex(network, links);
    ledger = new Ledger(network, rules, links, index);
    pieces = new Pieces(network, links, index, ledger);
    whole = new WholePlan(this, variants, links, index, ledger);
    locked = new boolean[network.routes()];
    coverage = network.cover().map(cover -> new Coverage(cover, network.stops())).orElse(null);
    key = new double[objective.keyLength()];
    bestNext = new int[network.nodes()];
    links.load(new int[network.routes()][0]);
    keep(score());
  }

  /** Returns a draft, unless a route's order or its cover plays a part in its rules. */
  Optional<Draft> draft(int mostEdits) {
    return coverage == null && ledger.judges.length == 0
        ? Optional.of(new Draft(network, this, links, ledger, mostEdits))
        : Optional.empty();
  }

  /** Returns whether the cost is a sum over the routes. */
  boolean pricedByRoute() {
    return whole.free();
  }

  @Override
  public void load(int[][] stops) {
    links.load(stops);
    if (coverage != null) {
      coverage.load(stops);
    }
    whole.edit();
    whole.commit();
    Arrays.fill(locked, false);
    trespassed = false;
    keep(score());
  }

  @Override
  public void lock(int route, boolean lock) {
    locked[route] = lock;
  }

  @Override
  public boolean locked(int route) {
    return locked[route] && !trespassed;
  }

  @Override
  public int routes() {
    return links.size.length;
  }

  @Override
  public int size(int route) {
    return links.size[route];
  }

  @Override
  public int nodeAt(int route, int position) {
    return index.nodes(route)[position];
  }

  @Override
  public double travel(int route) {
    return ledger.travel(links.length[route]);
  }

  @Override
  public double workload(int route) {
    ledger.settle();
    return ledger.workload[route] + whole.surplus(route);
  }

  @Override
  public int routeOf(int node) {
    return links.route[node];
  }

  @Override
  public int coverage(int stop) {
    return coverage == null ? Solution.super.coverage(stop) : coverage.of(stop);
  }

  @Override
  public int next(int node) {
    return links.next[node];
  }

  @Override
  public int previous(int node) {
    return links.previous[node];
  }

  @Override
  public double arc(int node) {
    return links.arc[node];
  }

  @Override
  public int position(int node) {
    return index.position(node);
  }

  @Override
  public void steer(Guide guide, double softness, double penalty) {
    guide.adapt(this, softness);
    ledger.steer(guide, penalty);
    whole.steer(guide);
  }

  @Override
  public double cost() {
    return trespassed ? Double.POSITIVE_INFINITY : ledger.total() + whole.cost();
  }

  @Override
  public double violation() {
    return ledger.violation()
        + whole.violation()
        + (coverage == null ? links.unrouted() : coverage.uncovered());
  }

  @Override
  public double price(Move move, double limit) {
    for (int k = 0; k < move.routes(); k++) {
      if (locked(move.route(k))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (whole.free()) {
      return pieces.price(move, limit);
    }
    double before = whole.cost();
    double price = pieces.price(move, limit + before) - before;
    if (price < limit) {
      int mark = links.mark();
      pieces.apply(move);
      price += whole.trialCost();
      links.undoTo(mark);
    }
    return price;
  }

  @Override
  public double priceAtLeast(int route, double travelChange) {
    ledger.settle();
    double length = links.length[route] + travelChange;
    return ledger.plain(route, links.size[route], length, links.dwell[route], links.load[route])
        - ledger.charge[route]
        - whole.cost();
  }

  @Override
  public double priceAtLeast(int route, double travelChange, int stop) {
    if (locked(route)) {
      return Double.POSITIVE_INFINITY;
    }
    ledger.settle();
    double length = links.length[route] + travelChange;
    double dwell = links.dwell[route] + network.dwell(stop);
    double load = links.load[route] + links.amount[stop];
    return ledger.plain(route, links.size[route] + 1, length, dwell, load) - ledger.charge[route];
  }

  @Override
  public double priceInsertion(int stop, int after, double detour) {
    if (locked(links.route[after])) {
      return Double.POSITIVE_INFINITY;
    }
    double price = pieces.priceInsertion(stop, after, detour);
    return whole.free() || price == Double.POSITIVE_INFINITY
        ? price
        : price + whole.guess(stop, after, detour, network.dwell(stop));
  }

  @Override
  public void apply(Move move) {
    for (int k = 0; k < move.routes(); k++) {
      trespassed |= locked[move.route(k)];
    }
    whole.edit();
    pieces.apply(move);
  }

  @Override
  public void remove(int stop) {
    trespassed |= locked[links.route[stop]];
    whole.edit();
    links.remove(stop);
    if (coverage != null) {
      coverage.remove(stop);
    }
  }

  @Override
  public void insert(int stop, int after) {
    trespassed |= locked[links.route[after]];
    whole.edit();
    links.insert(stop, after);
    if (coverage != null) {
      coverage.insert(stop);
    }
  }

  @Override
  public void commit() {
    links.commit();
    whole.commit();
    if (coverage != null) {
      coverage.commit();
    }
    trespassed = false;
  }

  @Override
  public void rollback() {
    links.undoTo(0);
    whole.rollback();
    if (coverage != null) {
      coverage.rollback();
    }
    trespassed = false;
  }

  private Score score() {
    objective.rank(this, key);
    return new Score(violation(), key);
  }

  @Override
  public Routes snapshot() {
    return new Routes(links.follow(links.next), score());
  }

  @Override
  public boolean keepIfBest() {
    objective.rank(this, key);
    double violation = violation();
    boolean better = bestScore.beatenBy(violation, key);
    if (better) {
      keep(new Score(violation, key));
    }
    return better;
  }

  private void keep(Score score) {
    bestScore = score;
    System.arraycopy(links.next, 0, bestNext, 0, bestNext.length);
  }

  @Override
  public Routes best() {
    return new Routes(links.follow(bestNext), bestScore);
  }
}
