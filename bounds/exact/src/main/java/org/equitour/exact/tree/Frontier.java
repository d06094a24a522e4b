package org.equitour.exact.tree;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;

/**
 * The open nodes. They are searched depth first, which keeps the basis and the cuts of use, and now
 * and then from the lowest bound, which raises the bound of the whole.
 */
final class Frontier {
  private static final int PLUNGE = 50;

  /** Beyond so many waiting nodes a subtree is finished before the next, which bounds memory. */
  private static final int CROWDED = 20_000;

  private final Deque<Subproblem> stack = new ArrayDeque<>();
  private final PriorityQueue<Subproblem> waiting =
      new PriorityQueue<>(
          Comparator.<Subproblem>comparingDouble(node -> node.bound)
              .thenComparingLong(node -> -node.number));
  private long taken;

  void push(Subproblem node) {
    stack.push(node);
  }

  boolean isEmpty() {
    return stack.isEmpty() && waiting.isEmpty();
  }

  Subproblem pop() {
    if (++taken % PLUNGE == 0 && waiting.size() < CROWDED) {
      waiting.addAll(stack);
      stack.clear();
    }
    return stack.isEmpty() ? waiting.remove() : stack.pop();
  }

  double bound() {
    double least = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound;
    for (Subproblem node : stack) {
      least = Math.min(least, node.bound);
    }
    return least;
  }
}
