package org.equitour.api.tour;

/**
 * What {@link TourCandidates} know of a problem. The arrays are shared: leave them unchanged.
 *
 * @param lists for each city, distinct other cities that a usable arc joins it to, most promising
 *     first
 * @param favourites for each city, how many of the first in its list are as promising as can be,
 *     such as those with an alpha of 0
 * @param penalties for each city, what a search should add to the {@link Tsp#cost} of its edges.
 *     That changes all tours alike, but brings the edges of good ones forward
 * @param bound a distance that no valid tour falls below; negative infinity if none is known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record CandidateEdges(int[][] lists, int[] favourites, long[] penalties, double bound) {
  /** Returns lists without favourites, penalties or a bound. */
  public static CandidateEdges of(int[][] lists) {
    return new CandidateEdges(
        lists, new int[lists.length], new long[lists.length], Double.NEGATIVE_INFINITY);
  }
}
