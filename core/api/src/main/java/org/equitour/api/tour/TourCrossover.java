package org.equitour.api.tour;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.equitour.api.Kind;
import org.equitour.api.search.Run;

/** Makes a child of two tours. It takes any {@link Tsp} from one city up. */
@Kind("tour-crossover")
public interface TourCrossover {
  /** Does the work that all threads share, and returns what gives each of them a breeder. */
  Supplier<Breeder> prepare(Tsp tsp, Run run);

  /** Crosses tours on one thread, with whatever scratch space it needs. */
  interface Breeder {
    /** Returns a new tour. The parents hold all fixed edges, and so does the child. */
    int[] cross(int[] first, int[] second, SplittableRandom random);
  }
}
