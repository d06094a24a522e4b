package org.equitour.engine.internal.audit;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.equitour.api.InputException;

/** Turns findings and exceptions into defects of named components. Thread-safe. */
public final class Suspects {
  private final long seed;

  /** By class name, the components that are called from within others without a guard between. */
  private final Map<String, String> owners = new ConcurrentHashMap<>();

  /** Takes the seed that every report gives. */
  public Suspects(long seed) {
    this.seed = seed;
  }

  /** Has exceptions from an object's methods blamed on a component, whoever called them. */
  void own(Object part, String name) {
    owners.putIfAbsent(part.getClass().getName(), name);
  }

  /** Returns the defect of a component. */
  public Defect blame(String name, Finding finding) {
    return blame(name, finding, finding);
  }

  private Defect blame(String name, Finding finding, Throwable cause) {
    return new Defect(name + " " + finding.getMessage() + "\n  seed: " + seed, cause);
  }

  /** Refuses the one bound that no comparison would. */
  void requireNumber(double bound, String name) {
    if (Double.isNaN(bound)) {
      throw blame(name, new Finding("gives NaN; give negative infinity for no bound"));
    }
  }

  /** Calls into a component, and blames it for whatever goes wrong that is no one else's fault. */
  public <T> T guard(String name, Supplier<T> call) {
    try {
      return call.get();
    } catch (Defect | InputException explained) {
      throw explained;
    } catch (Finding finding) {
      throw blame(name, finding);
    } catch (RuntimeException thrown) {
      String owner =
          Arrays.stream(thrown.getStackTrace())
              .map(frame -> owners.get(frame.getClassName()))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(name);
      throw blame(owner, new Finding("throws " + thrown), thrown);
    }
  }

  /** As {@link #guard}, for a call without a result. */
  public void run(String name, Runnable call) {
    guard(
        name,
        () -> {
          call.run();
          return true;
        });
  }
}
