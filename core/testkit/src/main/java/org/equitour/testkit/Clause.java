package org.equitour.testkit;

import org.equitour.engine.internal.audit.Finding;
import org.junit.jupiter.api.DynamicTest;

/**
 * One promise of a contract.
 *
 * @param title what the component does if it keeps the promise
 */
record Clause(String title, Runnable check) {
  DynamicTest asTest(Subject subject) {
    return DynamicTest.dynamicTest(title, () -> verify(subject));
  }

  /** Build tools show a dynamic test by its number, so the message repeats the title. */
  private void verify(Subject subject) {
    String clause = "\n  clause: " + title;
    try {
      check.run();
    } catch (Finding finding) {
      throw new AssertionError(subject.name() + " " + finding.getMessage() + clause, finding);
    } catch (Trials.Failure failure) {
      throw new AssertionError(failure.getMessage() + clause, failure.getCause());
    }
  }
}
