package org.equitour.neighborhoods.fouropt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A way to rejoin a tour after two, three or four cuts, which puts no removed edge back (a pure
 * reinsertion scheme). Immutable.
 *
 * <p>Cuts are numbered from 0 along the tour. Cut x has the ends 2x, before it, and 2x + 1, after
 * it. Segment s lies between the cuts s - 1 and s, and segment 0 stays in place.
 */
final class Scheme {
  /** The least scheme of each orbit, in the notation of Lancia and Dalpasso. */
  private static final List<String> REPRESENTATIVES =
      List.of("-2-3-4", "-2+3-4", "-2-4+3", "-2+4-3", "-2+4+3", "-3-4+2", "+4+3+2");

  /**
   * A part of the gain: the edge removed at one cut, less the edge added at one of its ends. These
   * are the functions tau of the paper.
   *
   * @param from the end at the removed edge
   * @param to the other end of the added edge
   */
  record Term(int from, int to) {
    int owner() {
      return from / 2;
    }

    int target() {
      return to / 2;
    }

    int low() {
      return Math.min(owner(), target());
    }

    int high() {
      return Math.max(owner(), target());
    }
  }

  /** The segments after segment 0 in their new order, negative if reversed. */
  private final int[] order;

  /** For each end, the end that an added edge joins it to. */
  private final int[] mate;

  private final Term[] terms;

  private Scheme(int[] order) {
    this.order = order;
    int cuts = order.length + 1;
    mate = new int[2 * cuts];
    int exit = 0;
    for (int segment : order) {
      join(exit, segment > 0 ? 2 * segment - 1 : -2 * segment);
      exit = segment > 0 ? 2 * segment : -2 * segment - 1;
    }
    join(exit, 2 * cuts - 1);
    // Removed and added edges alternate in cycles. Each is followed in one direction.
    terms = new Term[cuts];
    for (int cut = 0; cut < cuts; cut++) {
      for (int end = 2 * cut; terms[end / 2] == null; end = mate[end] ^ 1) {
        terms[end / 2] = new Term(end, mate[end]);
      }
    }
  }

  private void join(int one, int other) {
    mate[one] = other;
    mate[other] = one;
  }

  /** Returns the schemes with so many cuts: 1, 4 and 25 for two, three and four. */
  static List<Scheme> all(int cuts) {
    List<Scheme> all = new ArrayList<>();
    extend(new IntArrayList(), cuts, all);
    return all.stream()
        .filter(scheme -> Arrays.stream(scheme.terms).allMatch(t -> t.owner() != t.target()))
        .sorted(Comparator.comparing(scheme -> !scheme.splits()))
        .toList();
  }

  private static void extend(IntArrayList order, int cuts, List<Scheme> all) {
    if (order.size() == cuts - 1) {
      all.add(new Scheme(order.toIntArray()));
    }
    for (int segment = 1 - cuts; segment < cuts; segment++) {
      if (segment != 0 && !order.contains(segment) && !order.contains(-segment)) {
        order.push(segment);
        extend(order, cuts, all);
        order.popInt();
      }
    }
  }

  int cuts() {
    return terms.length;
  }

  int mate(int end) {
    return mate[end];
  }

  /** Returns the term that holds the edge removed at a cut. */
  Term term(int cut) {
    return terms[cut];
  }

  /** Returns a term that shares no cut with this one, of a scheme with four cuts. */
  Term opposite(Term term) {
    return Arrays.stream(terms)
        .filter(t -> t.low() != term.low() && t.low() != term.high())
        .filter(t -> t.high() != term.low() && t.high() != term.high())
        .findFirst()
        .orElseThrow();
  }

  /** Returns whether the move is made of exchanges of two edges each: a perfect split. */
  boolean splits() {
    return terms[terms[0].target()].target() == 0;
  }

  /** Returns whether it splits into two exchanges that interleave, as in the orbits 6 and 7. */
  boolean bridges() {
    return splits() && terms[0].target() == 2;
  }

  /** Returns the class of a scheme with four cuts under rotation and reflection, from 1 to 7. */
  int orbit(List<Scheme> all) {
    return all.stream()
        .filter(other -> REPRESENTATIVES.contains(other.toString()) && resembles(other))
        .mapToInt(other -> REPRESENTATIVES.indexOf(other.toString()) + 1)
        .findFirst()
        .orElseThrow();
  }

  /** An even turn of the ends is a rotation, and an odd one a reflection. */
  private boolean resembles(Scheme other) {
    return IntStream.range(0, mate.length)
        .anyMatch(
            turn ->
                IntStream.range(0, mate.length)
                    .allMatch(end -> other.mate[image(end, turn)] == image(mate[end], turn)));
  }

  private int image(int end, int turn) {
    return Math.floorMod(turn % 2 == 0 ? turn + end : turn - end, mate.length);
  }

  /** Writes the tour that results from cutting another after some positions. */
  void apply(int[] tour, int[] at, int[] result) {
    System.arraycopy(tour, 0, result, 0, result.length);
    int filled = at[0] + 1;
    for (int segment : order) {
      int first = at[Math.abs(segment) - 1] + 1;
      int last = at[Math.abs(segment)];
      for (int i = 0; i <= last - first; i++) {
        result[filled++] = tour[segment > 0 ? first + i : last - i];
      }
    }
  }

  /** Returns the paper's notation, which numbers segments from 1. */
  @Override
  public String toString() {
    return Arrays.stream(order)
        .mapToObj(segment -> (segment > 0 ? "+" : "-") + (Math.abs(segment) + 1))
        .collect(Collectors.joining());
  }
}
