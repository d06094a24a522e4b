package org.equitour.crossovers.partition;

import java.util.function.Supplier;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;

/**
 * Divides the difference of two tours into k components that can be chosen independently, and takes
 * the cheaper parent in each (Whitley, Hains and Howe 2009). The child is the best of 2^k tours,
 * and so never longer than a parent. It has no new edge, so the parents should be local optima.
 *
 * <p>Beyond two passes over the parents and a copy, the time depends only on their difference.
 */
public abstract class PartitionCrossover implements TourCrossover {
  PartitionCrossover() {}

  @Override
  public final Supplier<Breeder> prepare(Tsp tsp, Run run) {
    return () -> breeder(tsp);
  }

  /** Returns a breeder, which needs neither preparation nor random numbers. */
  public final Breeder breeder(Tsp tsp) {
    int[] position = new int[tsp.size()];
    int[] entry = new int[tsp.size()];
    return (first, second, random) ->
        partition(new UnionGraph(tsp, first, second, position, entry)).bestChild();
  }

  /** Returns k, the number of components that it finds between two tours; 0 if they are equal. */
  public final int components(Tsp tsp, int[] first, int[] second) {
    return partition(tsp, first, second).components();
  }

  final Partition partition(Tsp tsp, int[] first, int[] second) {
    return partition(new UnionGraph(tsp, first, second, new int[tsp.size()], new int[tsp.size()]));
  }

  private Partition partition(UnionGraph graph) {
    Partition partition = new Partition(graph);
    if (graph.gaps() > 0) {
      divide(partition);
      partition.finish();
    }
    return partition;
  }

  /** Finds components. What it leaves open becomes one more. */
  abstract void divide(Partition partition);
}
