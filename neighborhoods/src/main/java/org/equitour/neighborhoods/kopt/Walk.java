package org.equitour.neighborhoods.kopt;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.equitour.api.tour.Tsp;

/**
 * The start of a trial: a random walk that prefers favourite edges of the best tour, and then any
 * candidate (Helsgaun 2000, section 4.4).
 */
final class Walk {
  private final Tsp tsp;
  private final CandidateLists candidates;
  private final boolean[] visited;

  Walk(Tsp tsp, CandidateLists candidates) {
    this.tsp = tsp;
    this.candidates = candidates;
    visited = new boolean[tsp.size()];
  }

  /**
   * Returns a tour with all fixed edges, unless they close a cycle.
   *
   * @param next each city's successor in a tour to stay near, where a walk that is stuck goes on
   * @param previous each city's predecessor there
   * @param follow the chance at each city that the favourite edges of that tour are preferred
   */
  int[] from(int[] next, int[] previous, double follow, SplittableRandom random) {
    Arrays.fill(visited, false);
    int[] tour = new int[visited.length];
    // Cities that are known to be visited are skipped in one step.
    int[] skip = next.clone();
    int city = free(random.nextInt(tour.length), skip);
    for (int at = 0; ; ) {
      visited[city] = true;
      tour[at++] = city;
      if (at == tour.length) {
        return tour;
      }
      int chosen = fixedPartner(city);
      if (chosen == Tsp.NONE && random.nextDouble() < follow) {
        chosen = favourite(city, next[city], previous[city], random);
      }
      chosen = chosen == Tsp.NONE ? candidate(city, random) : chosen;
      city = chosen == Tsp.NONE ? free(city, skip) : chosen;
    }
  }

  private int fixedPartner(int city) {
    for (int side = 0; side < 2; side++) {
      int partner = tsp.partner(city, side);
      if (partner != Tsp.NONE && !visited[partner]) {
        return partner;
      }
    }
    return Tsp.NONE;
  }

  /** A path of fixed edges may be entered only at an end. */
  private boolean open(int city) {
    return !visited[city] && tsp.partner(city, 1) == Tsp.NONE;
  }

  private int favourite(int city, int one, int other, SplittableRandom random) {
    boolean first = open(one) && candidates.favours(city, one);
    boolean second = open(other) && candidates.favours(city, other);
    return first && (!second || random.nextBoolean()) ? one : second ? other : Tsp.NONE;
  }

  private int candidate(int city, SplittableRandom random) {
    int chosen = Tsp.NONE;
    int seen = 0;
    for (int entry = candidates.begin(city); entry < candidates.end(city); entry++) {
      if (open(candidates.city(entry)) && random.nextInt(++seen) == 0) {
        chosen = candidates.city(entry);
      }
    }
    return chosen;
  }

  /** Returns the first open city from this one on, or failing that any that is not visited. */
  private int free(int from, int[] skip) {
    int city = from;
    for (int steps = 0; !open(city) && steps < skip.length; steps++) {
      skip[city] = open(skip[city]) ? skip[city] : skip[skip[city]];
      city = skip[city];
    }
    while (visited[city]) {
      city = (city + 1) % visited.length;
    }
    return city;
  }
}
