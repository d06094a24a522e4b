package org.equitour.neighborhoods.kopt;

/**
 * The k paths that an {@link Exchange} cuts a tour into, and the cycles that it joins them to
 * (Helsgaun 2009, sections 5.2 and 5.3). They are numbered in tour order, from the one that end 1
 * begins, and a city's offset counts from there. Valid until the tour changes.
 */
final class Segments {
  private final WorkingTour tour;

  /** The ends in tour order: segment s runs from entry 2s to entry 2s + 1. */
  private final int[] sorted = new int[2 * Exchange.MOST_EDGES];

  private final int[] rank = new int[2 * Exchange.MOST_EDGES];

  /** The offset of each segment's last city. */
  private final int[] lastOffset = new int[Exchange.MOST_EDGES];

  private final int[] cycle = new int[Exchange.MOST_EDGES];
  private final int[] cycleSize = new int[Exchange.MOST_EDGES];
  private int count;
  private int cycles;
  private int origin;
  private int direction;

  Segments(WorkingTour tour) {
    this.tour = tour;
  }

  /** Sorts the ends of an exchange whose removed edges differ, and returns its number of cycles. */
  int cut(Exchange move) {
    countFrom(move.city(0), move.city(1));
    count = move.ends() / 2;
    sorted[0] = 1;
    for (int edge = 1; edge < count; edge++) {
      int one = offset(move.city(2 * edge));
      int other = offset(move.city(2 * edge + 1));
      int at = edge - 1;
      for (; at > 0 && lastOffset[at - 1] > Math.min(one, other); at--) {
        lastOffset[at] = lastOffset[at - 1];
        sorted[2 * at + 1] = sorted[2 * at - 1];
      }
      lastOffset[at] = Math.min(one, other);
      sorted[2 * at + 1] = one < other ? 2 * edge : 2 * edge + 1;
    }
    lastOffset[count - 1] = tour.size() - 1;
    sorted[2 * count - 1] = 0;
    for (int segment = 0; segment < count; segment++) {
      sorted[2 * segment] = segment == 0 ? 1 : sorted[2 * segment - 1] ^ 1;
      rank[sorted[2 * segment]] = 2 * segment;
      rank[sorted[2 * segment + 1]] = 2 * segment + 1;
      cycle[segment] = -1;
    }
    return label(move);
  }

  private int label(Exchange move) {
    cycles = 0;
    for (int segment = 0; segment < count; segment++) {
      if (cycle[segment] < 0) {
        cycleSize[cycles] = 0;
        for (int at = 2 * segment; cycle[at / 2] < 0; at = rank[move.partner(sorted[at ^ 1])]) {
          cycle[at / 2] = cycles;
          cycleSize[cycles] += length(at / 2);
        }
        cycles++;
      }
    }
    return cycles;
  }

  /** Makes offsets count from a city, away from its neighbour behind. */
  void countFrom(int behind, int city) {
    origin = tour.position(city);
    direction = tour.mate(tour.forward(behind)) == city ? 1 : -1;
  }

  /** Hot. */
  int offset(int city) {
    int offset = (tour.position(city) - origin) * direction;
    return offset + (offset >> 31 & tour.size());
  }

  int count() {
    return count;
  }

  int cycles() {
    return cycles;
  }

  /** Returns the end of a rank in tour order. */
  int end(int at) {
    return sorted[at];
  }

  /** Returns a segment's number of cities. */
  int length(int segment) {
    return lastOffset[segment] - (segment == 0 ? -1 : lastOffset[segment - 1]);
  }

  int cycle(int segment) {
    return cycle[segment];
  }

  /** Returns the segment that holds a city. Hot. */
  int segmentOf(int city) {
    int offset = offset(city);
    int segment = 0;
    for (int i = 0; i < count - 1; i++) {
      segment += (lastOffset[i] - offset) >>> 31;
    }
    return segment;
  }

  int smallestCycle() {
    int smallest = 0;
    for (int other = 1; other < cycles; other++) {
      smallest = cycleSize[other] < cycleSize[smallest] ? other : smallest;
    }
    return smallest;
  }

  int cycleSize(int which) {
    return cycleSize[which];
  }
}
