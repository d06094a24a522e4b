package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.Plugin;
import org.equitour.api.model.ProblemBuilder;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Tests one component against the contract of its kind, on seeded random problems. Inherit it once
 * for each component:
 *
 * <pre>{@code
 * class RushHourTest extends ComponentContract {
 *   RushHourTest() {
 *     super(new TrafficPlugin(), Objective.class, "rush-hour");
 *   }
 * }
 * }</pre>
 *
 * <p>The component is built as in a solve, beside the plugins on the class path. Problems that it
 * refuses are passed over, and refusing all of them fails. The system property {@code
 * equitour.effort} multiplies the number of problems.
 */
public abstract class ComponentContract {
  private final Plugin plugin;
  private final Class<?> kind;
  private final String component;

  /**
   * Names the component to test.
   *
   * @param kind the interface that it is registered under
   * @param component {@code NAME}, or {@code NAME:key=value,...} to change settings
   */
  protected ComponentContract(Plugin plugin, Class<?> kind, String component) {
    this.plugin = plugin;
    this.kind = kind;
    this.component = component;
  }

  /**
   * Gives a problem the data that the component reads, or makes it one that the component suits.
   * The problem has its places and vehicles, and names the component if that is a variant or an
   * objective. Draw only from {@code random}, so that a failure repeats.
   */
  protected void prepare(ProblemBuilder problem, SplittableRandom random) {}

  /**
   * Returns the texts of a few small valid files, for a reader of any kind. Fleets, matrices and
   * plans refer to the places 1 to 4, of which 1 is the depot, and to the vehicle 1. A plan reader
   * needs none if a writer has its name. Workbooks are given in Base64.
   */
  protected List<String> samples() {
    return List.of();
  }

  /** Returns one test for each clause of the contract. JUnit calls this. */
  @TestFactory
  public final List<DynamicTest> contract() {
    Subject subject = new Subject(plugin, kind, component, this::prepare);
    return Contracts.of(subject, this::samples).stream().map(c -> c.asTest(subject)).toList();
  }
}
