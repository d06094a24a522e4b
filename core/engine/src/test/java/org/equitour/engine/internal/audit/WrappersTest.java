package org.equitour.engine.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Representation;
import org.equitour.api.tour.TourCandidates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A default method that a wrapper inherited would hide the component's own, and change the run. */
class WrappersTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        CheckedSolution.class,
        CheckedNeighborhood.class,
        CheckedScanner.class,
        CheckedCandidates.class,
        CheckedCrossover.class,
        CheckedBound.class,
        CheckedSearch.class,
        CheckedSearch.Reports.class,
        CheckedTourSearch.class,
        CheckedTourSearch.Ready.class,
        CheckedTourSearch.Relay.class,
        CheckedTourCrossover.class,
        CheckedTourCrossover.CheckedBreeder.class
      })
  void aWrapperPassesOnEveryMethod(Class<?> wrapper) {
    assertThat(wrapper.getMethods()).filteredOn(Method::isDefault).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(classes = {Representation.class, Construction.class, TourCandidates.class})
  void aKindThatTheAuditWrapsByALambdaHasOneMethod(Class<?> kind) {
    assertThat(kind.getMethods()).hasSize(1);
  }
}
