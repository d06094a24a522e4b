package org.equitour.exact.total;

import static org.equitour.exact.total.Routing.DEPOT;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equitour.api.Setting;
import org.equitour.api.exact.ExactModel;
import org.equitour.api.exact.Incumbent;
import org.equitour.api.exact.MilpSolver;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.TreeSolver;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;

/**
 * IP1 and IP2 of Martinez-Sykora and Bektas: an assignment problem on the {@link Rings} of a {@link
 * PositionGraph}, and a row for each stop that uses all arcs of its ring but one. Positions rise
 * along every other arc, so there are no subtours, and no toll is needed. The paper leaves cuts to
 * its solver; here they are those of {@link StopSets} and {@link Passages}.
 */
final class RingAssignment implements ExactModel {
  /** How the orders of like vehicles are told apart. */
  enum Symmetry {
    NONE,
    /** BS1: no vehicle serves more stops than the one before it. */
    SIZES,
    /** BS2: the t-th stop rides on none but the first t. */
    FIRST_STOPS
  }

  record Settings(
      @Setting(value = "true", doc = "Whether the arcs of rings are binary (IP1) or not (IP2)")
          boolean binaryRings,
      @Setting(
              value = "first-stops",
              doc = "How like vehicles are told apart: sizes is BS1, and first-stops BS2")
          Symmetry symmetry,
      @Setting(
              value = "true",
              doc = "Whether to run on the tree with cuts, or to hand over the bare rows")
          boolean cuts,
      @Setting(value = "branch-cut-price", doc = "The tree, with cuts") TreeSolver tree,
      @Setting(value = "scip", doc = "What solves the programme without") MilpSolver solver) {}

  private static final long MOST_ARCS = 300_000;

  private final Routing routing;
  private final Settings settings;

  @Inject
  RingAssignment(
      Network network,
      List<Variant> variants,
      Objective objective,
      Representation representation,
      Settings settings) {
    routing = new Routing(network, variants, objective, representation);
    this.settings = settings;
    Routing.requireAtMost(PositionGraph.nodes(routing) * routing.stops, MOST_ARCS, "arcs");
  }

  @Override
  public int merit() {
    return 10;
  }

  @Override
  public Routes solve(Routes start, Run run) {
    return routing.solve(start, run, best -> new Formulation().solve(best, run));
  }

  /** A variable's arc. */
  record Arc(int variable, int from, int to) {}

  /** One programme. */
  final class Formulation {
    private final Arcs travelled = new Arcs(routing, routing.singles());
    final Program program = travelled.program;
    final PositionGraph graph = new PositionGraph(routing, routing::cost);

    /** The arcs of rings are among them. */
    final List<Arc> arcs = new ArrayList<>();

    private final Gtsp gtsp = graph.gtsp();

    private final Passages copies =
        new Passages(routing.stops, gtsp.first(routing.stops), gtsp::cluster);

    Formulation() {
      Rings rings = new Rings(gtsp);
      List<Row> entering = Stream.generate(() -> Row.exactly(1)).limit(gtsp.nodes()).toList();
      List<Row> leaving = Stream.generate(() -> Row.exactly(1)).limit(gtsp.nodes()).toList();
      for (int from = 0; from < gtsp.nodes(); from++) {
        int chosen = rings.next(from);
        for (int to : gtsp.heads(chosen)) {
          int arc = add(Variable.binary(gtsp.cost(chosen, to)), from, to);
          copies.link(arc, copyOrDepot(chosen), copyOrDepot(to));
          if (Math.min(original(from), original(to)) < routing.stops) {
            travelled.of(original(from), original(to)).add(arc);
          }
        }
      }
      for (int stop = 0; stop < routing.stops; stop++) {
        int size = gtsp.end(stop) - gtsp.first(stop);
        Row allButOne = Row.exactly(size - 1);
        for (int from = gtsp.first(stop); from < gtsp.end(stop) && size > 1; from++) {
          Variable arc = settings.binaryRings() ? Variable.binary(0) : Variable.real(0, 1, 0);
          allButOne.add(add(arc, from, rings.next(from)), 1);
        }
        program.add(allButOne);
      }
      for (Arc arc : arcs) {
        leaving.get(arc.from()).add(arc.variable(), 1);
        entering.get(arc.to()).add(arc.variable(), 1);
      }
      Stream.concat(leaving.stream(), entering.stream()).forEach(program::add);
      routing.crews.forEach(crew -> breakSymmetry(crew.vehicles()));
    }

    private int add(Variable variable, int from, int to) {
      int number = program.add(variable);
      arcs.add(new Arc(number, from, to));
      return number;
    }

    private void breakSymmetry(List<Integer> alike) {
      for (int rank = 1; rank < alike.size() && settings.symmetry() != Symmetry.NONE; rank++) {
        Row row = Row.atMost(0);
        for (int stop = 0; stop < routing.stops; stop++) {
          if (settings.symmetry() == Symmetry.SIZES) {
            rides(row, stop, alike.get(rank), 1);
            rides(row, stop, alike.get(rank - 1), -1);
          } else if (stop < rank) {
            rides(row, stop, alike.get(rank), 1);
          }
        }
        program.add(row);
      }
    }

    private void rides(Row row, int stop, int vehicle, double coefficient) {
      graph.copiesOf(stop, vehicle).forEach(copy -> copies.entering(row, copy, coefficient));
    }

    private int copyOrDepot(int node) {
      return gtsp.cluster(node) < routing.stops ? node : DEPOT;
    }

    /** Returns the stop or the depot that a node is a copy of. */
    private int original(int node) {
      int cluster = gtsp.cluster(node);
      return cluster < routing.stops ? cluster : travelled.depot((cluster - routing.stops) / 2);
    }

    private void solve(Incumbent best, Run run) {
      if (settings.cuts()) {
        CutLoop.solve(travelled, copies::separate, settings.tree(), best, run);
      } else {
        travelled.solve(settings.solver(), best, run);
      }
    }
  }
}
