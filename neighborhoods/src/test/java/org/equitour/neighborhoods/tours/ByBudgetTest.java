package org.equitour.neighborhoods.tours;

import static org.assertj.core.api.Assertions.assertThat;

import org.equitour.api.tour.TourListener;
import org.equitour.api.tour.TourSearch;
import org.equitour.api.tour.Tsp;
import org.equitour.fixtures.RandomTsps;
import org.equitour.fixtures.WorkRun;
import org.junit.jupiter.api.Test;

class ByBudgetTest {
  @Test
  void aLongBudgetGrowsWithTheCitiesAndTheirSquare() {
    TourSearch.Prepared quick = (start, run) -> start;
    TourSearch.Prepared thorough = (start, run) -> start.clone();
    TourSearch search =
        new ByBudget(new ByBudget.Settings((t, r, l) -> quick, (t, r, l) -> thorough, 10, 0.5));
    Tsp tsp = RandomTsps.uniform(1, 20);
    assertThat(search.prepare(tsp, new WorkRun(399, 1), TourListener.deaf())).isSameAs(quick);
    assertThat(search.prepare(tsp, new WorkRun(400, 1), TourListener.deaf())).isSameAs(thorough);
  }
}
