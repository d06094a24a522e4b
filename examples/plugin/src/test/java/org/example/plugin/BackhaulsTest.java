package org.example.plugin;

import java.util.SplittableRandom;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.search.Variant;
import org.equitour.testkit.ComponentContract;

class BackhaulsTest extends ComponentContract {
  BackhaulsTest() {
    super(new ExamplePlugin(), Variant.class, "backhauls");
  }

  @Override
  protected void prepare(ProblemBuilder problem, SplittableRandom random) {
    problem.changePlaces(place -> place.with(Backhauls.PICKUP, random.nextInt(2)));
  }
}
