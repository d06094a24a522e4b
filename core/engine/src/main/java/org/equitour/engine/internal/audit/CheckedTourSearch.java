package org.equitour.engine.internal.audit;

import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;

/** Examines the tours and bounds that a tour search shows and returns. */
final class CheckedTourSearch implements TourSearch {
  private final TourSearch inner;
  private final String name;
  private final TourAudit audit;

  CheckedTourSearch(TourSearch inner, String name, TourAudit audit) {
    this.inner = inner;
    this.name = name;
    this.audit = audit;
  }

  @Override
  public Prepared prepare(Tsp tsp, Run run, TourListener listener) {
    TourListener relay = new Relay(tsp, listener);
    return new Ready(tsp, audit.suspects().guard(name, () -> inner.prepare(tsp, run, relay)));
  }

  final class Ready implements Prepared {
    private final Tsp tsp;
    private final Prepared search;

    Ready(Tsp tsp, Prepared search) {
      this.tsp = tsp;
      this.search = search;
    }

    @Override
    public int[] improve(int[] start, Run run) {
      return checked(start, () -> search.improve(start, run));
    }

    @Override
    public int[] improveAround(int[] start, int[] cities, Run run) {
      return checked(start, () -> search.improveAround(start, cities, run));
    }

    private int[] checked(int[] start, Supplier<int[]> call) {
      // Outside the guard, as the start is the caller's work.
      long before = audit.examine(tsp, start, "hands a tour search");
      int[] copy = start.clone();
      return audit
          .suspects()
          .guard(
              name,
              () -> {
                int[] result = call.get();
                TourAudit.requireUnchanged(start, copy, "its start");
                long after = audit.examine(tsp, result, "returns");
                if (after > before) {
                  throw new Finding("returns a tour that is longer than its start")
                      .with("start", before / tsp.scale())
                      .with("result", after / tsp.scale());
                }
                return result;
              });
    }
  }

  final class Relay implements TourListener {
    private final Tsp tsp;
    private final TourListener listener;

    Relay(Tsp tsp, TourListener listener) {
      this.tsp = tsp;
      this.listener = listener;
    }

    @Override
    public void found(int[] tour, Run run) {
      audit.suspects().guard(name, () -> audit.examine(tsp, tour, "shows"));
      listener.found(tour, run);
    }

    @Override
    public void proved(double distance, Run run) {
      String claimant = audit.claimed(tsp, distance, name);
      listener.proved(
          distance,
          run instanceof CheckedSearch.Reports reports ? reports.passingOn(claimant) : run);
    }
  }
}
