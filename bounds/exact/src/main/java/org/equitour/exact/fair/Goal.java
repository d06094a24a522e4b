package org.equitour.exact.fair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.equitour.api.exact.Node;
import org.equitour.api.exact.Program;
import org.equitour.api.exact.Row;
import org.equitour.api.exact.Variable;
import org.equitour.api.search.Formula;
import org.equitour.api.search.Weights;

/** Writes an objective over the workloads, and separates those of its rows that are too many. */
final class Goal {
  /** Caps are loosened by this share, so the rows admit every plan that the objective does. */
  static final double SLACK = 1e-9;

  private final Program program;
  private final Tours tours;
  private final Terms terms;
  private Consumer<Node> separator = node -> {};

  Goal(Program program, Tours tours) {
    this.program = program;
    this.tours = tours;
    terms = tours.terms();
  }

  static boolean knows(Formula formula, Weights weights) {
    return formula instanceof Formula.Longest
        || (!weights.differ()
            && weights.unit() == 1
            && List.of(
                    Formula.Total.class,
                    Formula.Leximax.class,
                    Formula.LongestWithin.class,
                    Formula.Range.class,
                    Formula.Norm.class,
                    Formula.EpsilonFair.class,
                    Formula.GiniCap.class)
                .contains(formula.getClass()));
  }

  /**
   * Writes a formula; of leximax, the first stage.
   *
   * @param known the workloads of a good plan, if there is one
   * @param sorted whether the rows keep the workloads in falling order
   */
  void write(Formula formula, Weights weights, double[] known, boolean sorted) {
    boolean whole = tours.whole() && !weights.differ() && weights.unit() == 1;
    if (formula instanceof Formula.Total) {
      total();
    } else if (formula instanceof Formula.Range) {
      range();
    } else if (formula instanceof Formula.Norm norm) {
      Cones cones = new Cones(program, tours, norm.p(), 1, known);
      separator = node -> cones.separate(node, workloads(node));
      whole &= norm.p() == 1 || terms.routes == 1;
    } else if (formula instanceof Formula.EpsilonFair fair) {
      epsilonFair(fair.epsilon(), known);
    } else if (formula instanceof Formula.GiniCap cap) {
      giniCap(cap.delta(), sorted);
    } else {
      longest(weights);
      if (formula instanceof Formula.LongestWithin within) {
        budget(within.cost());
      }
    }
    if (whole) {
      program.promiseWholeValues();
    }
  }

  /**
   * Writes a later stage of leximax. It holds the sums of the 1, 2, ... longest routes, and
   * minimises the next such sum, or at last the travel.
   */
  void writeStage(double[] held, boolean travel) {
    for (int count = 1; count <= held.length; count++) {
      program.add(plusLongest(Row.atMost(held[count - 1] * (1 + SLACK)), count));
    }
    double most =
        travel
            ? (terms.stops + terms.routes)
                * tours.links().stream().mapToDouble(this::travel).max().orElse(0)
                * (1 + SLACK)
            : terms.routes * tours.longest();
    Row sum = Row.atMost(0).add(program.add(Variable.real(0, most, 1)), -1);
    program.add(travel ? plusTravel(sum) : plusLongest(sum, held.length + 1));
    if (!travel && tours.whole()) {
      program.promiseWholeValues();
    }
  }

  /** The sum of the k longest is the least, over all levels, of k levels and what is above. */
  private Row plusLongest(Row row, int count) {
    int level = real(0);
    for (int route = 0; route < terms.routes; route++) {
      int excess = real(0);
      program.add(Row.atMost(0).add(tours.workload(route), 1).add(level, -1).add(excess, -1));
      row.add(excess, 1);
    }
    return row.add(level, count);
  }

  private Row plusTravel(Row row) {
    tours.links().forEach(link -> row.add(link.variable(), travel(link)));
    return row;
  }

  private double travel(Tours.Link link) {
    return terms.network.travel(link.from(), link.to());
  }

  /** Keeps the workloads in falling order, as the paper breaks the symmetry of like vehicles. */
  void sort() {
    for (int route = 1; route < terms.routes; route++) {
      program.add(Row.atLeast(0).add(tours.workload(route - 1), 1).add(tours.workload(route), -1));
    }
  }

  void separate(Node node) {
    separator.accept(node);
  }

  private double[] workloads(Node node) {
    return routes().mapToDouble(route -> node.value(tours.workload(route))).toArray();
  }

  private IntStream routes() {
    return IntStream.range(0, terms.routes);
  }

  private int real(double cost) {
    return program.add(Variable.real(0, tours.longest(), cost));
  }

  private Row plusWorkloads(Row row) {
    routes().forEach(route -> row.add(tours.workload(route), 1));
    return row;
  }

  private int total() {
    int total = program.add(Variable.real(0, terms.routes * tours.longest(), 1));
    program.add(plusWorkloads(Row.exactly(0).add(total, -1)));
    return total;
  }

  private void longest(Weights weights) {
    double heaviest = IntStream.range(0, terms.stops).mapToDouble(weights::factor).max().orElse(1);
    double most = heaviest * tours.longest() * (1 + SLACK);
    int longest = program.add(Variable.real(0, most, weights.unit()));
    for (int route = 0; route < terms.routes; route++) {
      program.add(Row.atMost(0).add(tours.workload(route), 1).add(longest, -1));
      for (int stop = 0; stop < terms.stops; stop++) {
        double factor = weights.factor(stop);
        double lift = (factor - 1) * tours.longest();
        if (factor > 1) {
          program.add(
              Row.atMost(lift)
                  .add(tours.workload(route), factor)
                  .add(tours.visit(route, stop), lift)
                  .add(longest, -1));
        }
      }
    }
  }

  private void budget(double cost) {
    Row row = Row.atMost(cost * (1 + SLACK));
    program.add(terms.network.travelIsWorkload() ? plusWorkloads(row) : plusTravel(row));
  }

  private void range() {
    int least = real(0);
    int range = real(1);
    for (int route = 0; route < terms.routes; route++) {
      program.add(Row.atLeast(0).add(tours.workload(route), 1).add(least, -1));
      program.add(Row.atMost(0).add(tours.workload(route), 1).add(least, -1).add(range, -1));
    }
  }

  private void epsilonFair(double epsilon, double[] known) {
    int total = total();
    Cones cones = new Cones(program, tours, 2, 0, known);
    double factor = (1 - epsilon + epsilon * Math.sqrt(terms.routes)) * (1 - SLACK);
    program.add(Row.atMost(0).add(cones.variable(), factor).add(total, -1));
    separator =
        node -> {
          double[] workloads = workloads(node);
          if (factor * Cones.norm(workloads, 2) > node.value(total)) {
            cones.separate(node, workloads);
          }
        };
  }

  /**
   * The paper's row (14) equals the sum of differences for workloads in falling order, and is below
   * it for any other. So unsorted routes get it for the order that they are found in.
   */
  private void giniCap(double delta, boolean sorted) {
    total();
    double[] coefficients = giniCoefficients(terms.routes, delta);
    program.add(gini(coefficients, routes().toArray()));
    if (!sorted) {
      separator =
          node -> {
            double[] workloads = workloads(node);
            int[] falling =
                routes()
                    .boxed()
                    .sorted(Comparator.comparingDouble(route -> -workloads[route]))
                    .mapToInt(route -> route)
                    .toArray();
            if (routes().mapToDouble(i -> coefficients[i] * workloads[falling[i]]).sum()
                > SLACK * tours.longest()) {
              node.cut(gini(coefficients, falling));
            }
          };
    }
  }

  /** Returns the row's coefficients, from the longest route to the shortest. */
  static double[] giniCoefficients(int routes, double delta) {
    double[] coefficients = new double[routes];
    Arrays.setAll(coefficients, i -> routes - 1 - 2 * i - (delta + SLACK) * (routes - 1));
    return coefficients;
  }

  private Row gini(double[] coefficients, int[] falling) {
    Row row = Row.atMost(0);
    routes().forEach(i -> row.add(tours.workload(falling[i]), coefficients[i]));
    return row;
  }
}
