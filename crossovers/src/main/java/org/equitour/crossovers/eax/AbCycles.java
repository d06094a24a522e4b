package org.equitour.crossovers.eax;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Splits the edges of two parents, A and B, into closed walks that take them in turn (Nagata and
 * Kobayashi 2013, section 3.1). Edges may be parallel and a vertex may have any degree, such as a
 * depot's 2m, if that is the same in both parents. A cycle of just the two copies of a shared edge
 * changes nothing, and is dropped.
 *
 * <p>All work is in proportion to the edges given. An instance serves one thread, again and again.
 */
public final class AbCycles {
  /** The parent that the children resemble. */
  public static final int A = 0;

  /** The parent that gives them edges. */
  public static final int B = 1;

  private static final int ABSENT = -1;

  /** By 2 * vertex + parent: where its far ends begin in {@link #ends}, and how many are left. */
  private final int[] first;

  private final int[] left;
  private final int[] ends;

  /** The vertices that may have edges left. */
  private final int[] open;

  private int opened;

  /** The walk, whose edge i belongs to parent i % 2. */
  private final int[] walk;

  /** By 2 * vertex + parent, the index at which the walk leaves it along that parent. */
  private final int[] leftAt;

  private final int[] vertices;
  private final int[] starts;
  private int count;

  /** 1 if each vertex is held as two, for the arcs that enter and that leave it; else 0. */
  private final int split;

  /** Takes the most edges that one parent has at each vertex. */
  public AbCycles(int[] degrees) {
    this(degrees, 0);
  }

  private AbCycles(int[] degrees, int split) {
    this.split = split;
    first = new int[2 * degrees.length + 1];
    for (int i = 0; i < 2 * degrees.length; i++) {
      first[i + 1] = first[i] + degrees[i / 2];
    }
    left = new int[2 * degrees.length];
    ends = new int[first[left.length]];
    open = new int[degrees.length];
    walk = new int[ends.length / 2 + 1];
    leftAt = new int[left.length];
    Arrays.fill(leftAt, ABSENT);
    vertices = new int[ends.length / 2];
    starts = new int[ends.length / 4 + 1];
  }

  /**
   * Returns the cycles of two tours. If those are directed, a cycle takes one parent's arcs
   * forwards and the other's backwards (Nagata and Soler 2012), so that no child reverses a path.
   */
  static AbCycles ofTours(int cities, boolean symmetric) {
    int[] degrees = new int[symmetric ? cities : 2 * cities];
    Arrays.fill(degrees, symmetric ? 2 : 1);
    return new AbCycles(degrees, symmetric ? 0 : 1);
  }

  /** Adds an edge of a parent between two different vertices. */
  public void add(int parent, int from, int to) {
    int tail = from << split | split;
    int head = to << split;
    addEnd(parent, tail, head);
    addEnd(parent, head, tail);
  }

  private void addEnd(int parent, int vertex, int far) {
    int side = 2 * vertex + parent;
    if (parent == A && left[side] == 0) {
      open[opened++] = vertex;
    }
    ends[first[side] + left[side]++] = far;
  }

  /** Finds up to so many cycles at random, and forgets the edges that were added. */
  public void trace(int most, SplittableRandom random) {
    count = 0;
    while (opened > 0 && count < most) {
      int pick = random.nextInt(opened);
      if (left[2 * open[pick]] == 0) {
        open[pick] = open[--opened];
      } else {
        walkFrom(open[pick], most, random);
      }
    }
    for (; opened > 0; opened--) {
      left[2 * open[opened - 1]] = 0;
      left[2 * open[opened - 1] + 1] = 0;
    }
  }

  /** A vertex closes a cycle only if the walk would leave it along the same parent as before. */
  private void walkFrom(int origin, int most, SplittableRandom random) {
    walk[0] = origin;
    int last = 0;
    do {
      int side = 2 * walk[last] + (last & 1);
      leftAt[side] = last;
      int next = take(side, random);
      walk[++last] = next;
      int earlier = leftAt[2 * next + (last & 1)];
      if (earlier != ABSENT) {
        store(earlier, last - earlier);
        for (int keep = count < most ? earlier : 0; last > keep; ) {
          last--;
          leftAt[2 * walk[last] + (last & 1)] = ABSENT;
        }
      }
    } while (last > 0);
  }

  private void store(int from, int length) {
    if (length > 2) {
      // Shifting an odd beginning by one makes the first edge A's.
      System.arraycopy(walk, from + (from & 1), vertices, starts[count], length);
      starts[count + 1] = starts[count] + length;
      count++;
    }
  }

  /** Removes a random edge at both of its ends, and returns the far one. */
  private int take(int side, SplittableRandom random) {
    int choices = left[side]--;
    int at = first[side] + (choices == 1 ? 0 : random.nextInt(choices));
    int far = ends[at];
    ends[at] = ends[first[side] + choices - 1];
    int farSide = 2 * far + (side & 1);
    int back = first[farSide];
    while (ends[back] != side >> 1) {
      back++;
    }
    ends[back] = ends[first[farSide] + --left[farSide]];
    return far;
  }

  /** Returns the number of cycles that were found. */
  public int count() {
    return count;
  }

  /** Returns the number of edges that a cycle has of each parent. */
  public int size(int cycle) {
    return (starts[cycle + 1] - starts[cycle]) / 2;
  }

  /**
   * Returns a vertex of a cycle, by an index below twice its size. The edge from an even index to
   * the next is A's, and that from an odd one B's.
   */
  public int vertex(int cycle, int index) {
    return vertices[starts[cycle] + index] >> split;
  }
}
