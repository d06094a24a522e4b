package org.equitour.crossovers.multiroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Run;
import org.equitour.api.search.Variant;
import org.equitour.crossovers.population.Diversity;
import org.equitour.crossovers.population.Thrifty;
import org.equitour.toolkit.Shuffle;

/**
 * The genetic algorithm of Nagata and Kobayashi 2013 for several routes: in each generation every
 * plan takes from the next in a random ring, and a better child replaces it.
 *
 * <p>A child is judged by the objective's guide, fitted to its parent, as the objective would
 * refuse nearly every gain outside the longest route. The guide is at first so soft that whole
 * districts can change routes, and hardens whenever the plans come to rest. They need not converge:
 * each keeps its own division of the stops, and gets the best details of all.
 */
public final class Interbreeding {
  /** The plans are at rest if no more than this share has changed in a generation. */
  private static final double QUIET = 0.2;

  /** So they are if the edges in use have not become fewer in so many generations. */
  private static final int PATIENCE = 4;

  /** A pair counts as so many iterations, and one more for so many stops. */
  private static final int PAIR = 10;

  private static final int STOPS_PER_ITERATION = 50;

  private final Network network;
  private final List<Variant> variants;
  private final Objective objective;
  private final Candidates candidates;
  private final Vertices vertices;

  /** Takes the neighbours through which a child is repaired. */
  public Interbreeding(
      Network network, List<Variant> variants, Objective objective, Candidates candidates) {
    this.network = network;
    this.variants = variants;
    this.objective = objective;
    this.candidates = candidates;
    vertices = Vertices.of(network, variants);
  }

  /**
   * Returns what has become of each plan, all of which hold every stop. The guide's softness is in
   * mean arcs, and reaches its last value within the run.
   */
  public List<int[][]> breed(List<int[][]> plans, double softest, double hardest, Run run) {
    List<int[][]> members = new ArrayList<>(plans);
    Diversity diversity = new Diversity(members.size(), Thrifty.ENTROPY);
    members.forEach(member -> diversity.add(vertices.edges(network, member)));
    List<Pairing> lanes =
        Stream.generate(() -> new Pairing(workshop(), diversity))
            .limit(Math.min(run.threads(), members.size()))
            .toList();
    for (double softness = softest; members.size() > 1 && !run.over(); softness /= 2) {
      double stage = Math.max(softness, hardest);
      int fewest = diversity.edgesInUse();
      for (int stuck = 0; stuck < PATIENCE && !run.over(); stuck++) {
        double due = softest * Math.pow(hardest / softest, Math.max(0, 2 * run.progress() - 1));
        if (generation(members, lanes, diversity, Math.min(stage, due), run)
            <= QUIET * members.size()) {
          break;
        } else if (diversity.edgesInUse() < fewest - (fewest - network.stops()) / 500) {
          fewest = diversity.edgesInUse();
          stuck = -1;
        }
      }
      if (softness <= hardest) {
        break;
      }
    }
    return members;
  }

  private Workshop workshop() {
    return new Workshop(network, vertices, variants, objective.guide(), candidates.neighbors());
  }

  /** Returns how many members have changed. All pairs see the population as it was before. */
  private int generation(
      List<int[][]> members, List<Pairing> lanes, Diversity diversity, double softness, Run run) {
    int size = members.size();
    int[] ring = Shuffle.permutation(size, run.random());
    List<List<Optional<Pairing.Heir>>> heirs =
        run.fork(
            lanes.size(),
            1,
            (lane, part) -> {
              List<Optional<Pairing.Heir>> own = new ArrayList<>();
              for (int i = lane; i < size; i += lanes.size()) {
                int[][] first = members.get(ring[i]);
                int[][] second = members.get(ring[(i + 1) % size]);
                own.add(
                    part.over()
                        ? Optional.empty()
                        : lanes.get(lane).breed(first, second, softness, part.random()));
              }
              return own;
            });
    run.spend((long) size * (PAIR + network.stops() / STOPS_PER_ITERATION));
    int changed = 0;
    for (int i = 0; i < size; i++) {
      Optional<Pairing.Heir> heir = heirs.get(i % lanes.size()).get(i / lanes.size());
      if (heir.isPresent()) {
        members.set(ring[i], heir.get().routes());
        diversity.apply(heir.get().change());
        changed++;
      }
    }
    return changed;
  }
}
