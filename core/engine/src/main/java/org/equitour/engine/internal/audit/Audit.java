package org.equitour.engine.internal.audit;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Point;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Candidates;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Crossover;
import org.equitour.api.search.Neighborhood;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Score;
import org.equitour.api.search.Search;
import org.equitour.api.search.Variant;
import org.equitour.api.tour.TourCandidates;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.TourSearch;

/**
 * The checks of one solve. It wraps each component that calls others or is called for results.
 * Variants and the objective stay unwrapped, as components may look for their own among them; they
 * are examined on each plan that is scored, and before a solution is blamed. Thread-safe.
 */
public final class Audit {
  /** The places on which a problem's distance rule is tried. */
  private static final int SAMPLE = 40;

  private final Suspects suspects;
  private final Rules rules;
  private final TourAudit tours;
  private double lowestValue = Double.POSITIVE_INFINITY;
  private double highestBound = Double.NEGATIVE_INFINITY;
  private String boundName = "";

  /** Takes a problem's rules, and the way to name each in a report. */
  public Audit(
      Network network,
      List<Variant> variants,
      Objective objective,
      Function<Object, String> names,
      long seed) {
    suspects = new Suspects(seed);
    network.problem().travel().rule().ifPresent(r -> examine(network, r, names.apply(r)));
    rules = new Rules(network, variants, objective, names, suspects);
    tours = new TourAudit(suspects);
  }

  private void examine(Network network, DistanceRule rule, String name) {
    List<Point> points =
        network.problem().places().stream()
            .limit(SAMPLE)
            .map(place -> Objects.requireNonNull(place.point()))
            .toList();
    suspects.run(name, () -> DistanceAudit.examine(rule, points));
  }

  /** Returns the judge of whole plans. */
  public Rules rules() {
    return rules;
  }

  /** Returns the way to blame a component. */
  public Suspects suspects() {
    return suspects;
  }

  /** Returns a component under watch; one of a kind that has no checks is returned as it is. */
  public Object watch(Class<?> kind, Object component, String name) {
    if (kind == Representation.class) {
      return representation((Representation) component, name);
    } else if (kind == Neighborhood.class) {
      return neighborhood((Neighborhood) component, name);
    } else if (kind == Construction.class) {
      return construction((Construction) component, name);
    } else if (kind == Crossover.class) {
      return new CheckedCrossover((Crossover) component, name, this);
    } else if (kind == Bound.class) {
      return new CheckedBound((Bound) component, name, this);
    } else if (kind == Search.class) {
      return new CheckedSearch((Search) component, name, this);
    } else if (kind == Candidates.class) {
      return new CheckedCandidates((Candidates) component, name, this);
    } else if (kind == TourSearch.class) {
      return new CheckedTourSearch((TourSearch) component, name, tours);
    } else if (kind == TourCrossover.class) {
      return new CheckedTourCrossover((TourCrossover) component, name, tours);
    } else if (kind == TourCandidates.class) {
      return tours.candidates((TourCandidates) component, name);
    }
    return component;
  }

  private Representation representation(Representation inner, String name) {
    return () -> suspects.guard(name, () -> new CheckedSolution(inner.create(), name, this));
  }

  private Neighborhood neighborhood(Neighborhood inner, String name) {
    return new CheckedNeighborhood(inner, name, this);
  }

  private Construction construction(Construction inner, String name) {
    return (solution, random) ->
        suspects.run(
            name,
            () -> {
              inner.complete(solution, random);
              if (solution instanceof CheckedSolution checked) {
                rules.requireComplete(checked.shadow().plan());
                checked.shadow().requireCommitted();
              }
            });
  }

  /** Holds a bound against every plan of the solve, earlier or later. */
  synchronized void proved(double value, String name) {
    suspects.requireNumber(value, name);
    if (value > highestBound) {
      highestBound = value;
      boundName = name;
      compareBound();
    }
  }

  /** Examines the rules on a scored plan, and holds every bound of the solve against it. */
  public void seen(Recount plan, Score score) {
    rules.examine(plan);
    if (score.feasible()) {
      reached(score.value());
    }
  }

  private synchronized void reached(double value) {
    lowestValue = Math.min(lowestValue, value);
    compareBound();
  }

  private void compareBound() {
    if (highestBound > lowestValue + rules.tolerance.around(lowestValue)) {
      throw suspects.blame(
          boundName,
          new Finding("gives a lower bound that a valid plan beats")
              .values(highestBound, lowestValue));
    }
  }
}
