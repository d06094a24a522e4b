package org.equitour.toolkit.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.equitour.api.tour.Tsp;
import org.equitour.toolkit.Shuffle;

/** Small operations on tours that are arrays of cities. */
public final class Tours {
  private Tours() {}

  /** Returns each city's index in a tour. */
  public static int[] positions(int[] tour) {
    int[] position = new int[tour.length];
    for (int i = 0; i < tour.length; i++) {
      position[tour[i]] = i;
    }
    return position;
  }

  /** Returns each city's successor in a tour. */
  public static int[] successors(int[] tour) {
    int[] next = new int[tour.length];
    for (int i = 0; i < tour.length; i++) {
      next[tour[i]] = tour[i + 1 < tour.length ? i + 1 : 0];
    }
    return next;
  }

  /** Returns the tour that successors form, from city 0. They must form one cycle. */
  public static int[] following(int[] next) {
    int[] tour = new int[next.length];
    for (int i = 1; i < tour.length; i++) {
      tour[i] = next[tour[i - 1]];
    }
    return tour;
  }

  /** Returns the second tour if it is shorter, else the first. */
  public static int[] shorter(Tsp tsp, int[] first, int[] second) {
    return tsp.length(second) < tsp.length(first) ? second : first;
  }

  /** Returns a random tour that holds all fixed edges. */
  public static int[] random(Tsp tsp, SplittableRandom random) {
    return withFixedEdges(tsp, Shuffle.permutation(tsp.size(), random));
  }

  /** Returns whether a tour holds all fixed edges. */
  public static boolean holdsFixedEdges(Tsp tsp, int[] tour) {
    int[] ends = tsp.fixedEnds();
    int[] next = ends.length == 0 ? ends : successors(tour);
    for (int i = 0; i < ends.length; i += 2) {
      if (next[ends[i]] != ends[i + 1] && !(tsp.symmetric() && next[ends[i + 1]] == ends[i])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the tour itself if it holds all fixed edges. Else each path of fixed edges takes the
   * place of the first of its ends. Fixed edges that close a cycle are opened somewhere.
   */
  public static int[] withFixedEdges(Tsp tsp, int[] tour) {
    if (holdsFixedEdges(tsp, tour)) {
      return tour;
    }
    IntArrayList mended = new IntArrayList(tour.length);
    boolean[] placed = new boolean[tour.length];
    for (int pass = 0; pass < 2; pass++) {
      for (int first : tour) {
        if (pass == 1 || tsp.partner(first, 1) == Tsp.NONE) {
          for (int city = first; city != Tsp.NONE && !placed[city]; ) {
            placed[city] = true;
            mended.add(city);
            int ahead = tsp.partner(city, 0);
            city = ahead != Tsp.NONE && placed[ahead] ? tsp.partner(city, 1) : ahead;
          }
        }
      }
    }
    return mended.toIntArray();
  }
}
