package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Row;

/** The arcs into and out of the copies of stops, in a programme whose routes flow through these. */
final class Passages {
  private static final double VIOLATED = 0.05;

  /** An arc's variable, and the stop or the depot at its far end. */
  private record Link(int variable, int other) {}

  private record Copy(List<Link> entering, List<Link> leaving) {}

  private final int stops;
  private final List<Copy> copies;
  private final IntUnaryOperator stopOf;

  Passages(int stops, int count, IntUnaryOperator stopOf) {
    this.stops = stops;
    this.stopOf = stopOf;
    copies =
        Stream.generate(() -> new Copy(new ArrayList<>(), new ArrayList<>())).limit(count).toList();
  }

  /** Notes the variable of an arc between copies or the depot. A negative one stands for none. */
  void link(int variable, int tail, int head) {
    if (variable >= 0 && tail != DEPOT) {
      copies.get(tail).leaving().add(new Link(variable, original(head)));
    }
    if (variable >= 0 && head != DEPOT) {
      copies.get(head).entering().add(new Link(variable, original(tail)));
    }
  }

  private int original(int copy) {
    return copy == DEPOT ? DEPOT : stopOf.applyAsInt(copy);
  }

  /** Adds a multiple of the arcs into a copy to a row, and returns the row. */
  Row entering(Row row, int copy, double coefficient) {
    copies.get(copy).entering().forEach(link -> row.add(link.variable(), coefficient));
    return row;
  }

  /** Returns the row "what enters a copy leaves it". */
  Row balance(int copy) {
    Row row = entering(Row.exactly(0), copy, 1);
    copies.get(copy).leaving().forEach(link -> row.add(link.variable(), -1));
    return row;
  }

  /** Cuts off flow that turns back: what enters a copy from a stop leaves it for another. */
  void separate(Node node) {
    double[] turning = new double[stops];
    for (Copy copy : copies) {
      double through = copy.leaving().stream().mapToDouble(arc -> node.value(arc.variable())).sum();
      if (through > VIOLATED) {
        Arrays.fill(turning, 0);
        Stream.concat(copy.entering().stream(), copy.leaving().stream())
            .filter(arc -> arc.other() != DEPOT)
            .forEach(arc -> turning[arc.other()] += node.value(arc.variable()));
        IntStream.range(0, stops)
            .filter(stop -> turning[stop] > through + VIOLATED)
            .forEach(stop -> node.cut(noTurn(copy, stop)));
      }
    }
  }

  private static Row noTurn(Copy copy, int stop) {
    Row row = Row.atMost(0);
    copy.entering().stream().filter(a -> a.other() == stop).forEach(a -> row.add(a.variable(), 1));
    copy.leaving().stream().filter(a -> a.other() != stop).forEach(a -> row.add(a.variable(), -1));
    return row;
  }
}
