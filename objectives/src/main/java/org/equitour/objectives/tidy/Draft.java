package org.equitour.objectives.tidy;

import java.util.Arrays;
import org.equitour.api.search.RouteView;

/** A plan whose routes are replaced whole. */
final class Draft implements RouteView {
  private final Tour[] tours;

  Draft(Tour[] tours) {
    this.tours = tours;
  }

  Draft copy() {
    return new Draft(tours.clone());
  }

  Tour get(int route) {
    return tours[route];
  }

  /** Returns the tour that is replaced. */
  Tour put(Tour tour) {
    Tour old = tours[tour.route];
    tours[tour.route] = tour;
    return old;
  }

  int[][] stops() {
    return Arrays.stream(tours).map(Tour::stops).toArray(int[][]::new);
  }

  @Override
  public int routes() {
    return tours.length;
  }

  @Override
  public int size(int route) {
    return tours[route].size();
  }

  @Override
  public int nodeAt(int route, int position) {
    return tours[route].nodes[position];
  }

  @Override
  public double travel(int route) {
    return tours[route].travel;
  }

  @Override
  public double workload(int route) {
    return tours[route].workload;
  }
}
