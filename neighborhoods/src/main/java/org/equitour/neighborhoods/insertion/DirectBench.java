package org.equitour.neighborhoods.insertion;

import org.equitour.api.search.MoveSink;
import org.equitour.api.search.Neighbors;
import org.equitour.api.search.Network;
import org.equitour.api.search.Solution;

/** Edits the solution itself, and so serves every problem. */
final class DirectBench implements Workbench {
  final CheapestPlace place;

  private final Network network;
  private final Solution solution;
  private double before;

  DirectBench(Network network, Solution solution) {
    this.network = network;
    this.solution = solution;
    place = new CheapestPlace(network, solution);
  }

  /** Starts a move from committed routes. */
  void begin() {
    before = solution.cost();
  }

  @Override
  public int cut(int gap, int most, int[] removed, int count) {
    int taken = 0;
    while (taken < most && network.isStop(solution.next(gap))) {
      removed[count + taken++] = solution.next(gap);
      solution.remove(solution.next(gap));
    }
    return count + taken;
  }

  @Override
  public double price() {
    return solution.cost() - before;
  }

  /** Returns the solution's cost if the move had this price. */
  double cost(double price) {
    return before + price;
  }

  @Override
  public double priceAtLeast(int stop, int after) {
    double detour =
        network.travel(after, stop)
            + network.travel(stop, solution.next(after))
            - solution.arc(after);
    return solution.priceAtLeast(solution.routeOf(after), detour, stop);
  }

  @Override
  public void look(int stop, int likelyRoute, int except, double limit, Neighbors neighbors) {
    place.begin(stop, except, limit);
    tryNeighbors(neighbors);
  }

  @Override
  public void tryNeighbors(Neighbors neighbors) {
    place.tryNeighbors(neighbors, CheapestPlace.ANY_ROUTE);
  }

  @Override
  public void tryAfter(int node) {
    place.tryAfter(node);
  }

  @Override
  public int choose() {
    return place.choose();
  }

  @Override
  public boolean hindered() {
    return place.hindered();
  }

  @Override
  public void insert(int stop, int after) {
    solution.insert(stop, after);
  }

  @Override
  public boolean finish(boolean whole, MoveSink sink) {
    return sink.offerEdits(whole ? price() : Double.POSITIVE_INFINITY);
  }
}
