package org.equitour.engine.internal.audit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equitour.api.search.Run;
import org.equitour.api.tour.TourCrossover;
import org.equitour.api.tour.Tsp;

/** Examines the children of a tour crossover. */
final class CheckedTourCrossover implements TourCrossover {
  private final TourCrossover inner;
  private final String name;
  private final TourAudit audit;

  CheckedTourCrossover(TourCrossover inner, String name, TourAudit audit) {
    this.inner = inner;
    this.name = name;
    this.audit = audit;
  }

  @Override
  public Supplier<Breeder> prepare(Tsp tsp, Run run) {
    Supplier<Breeder> breeders = audit.suspects().guard(name, () -> inner.prepare(tsp, run));
    return () -> watch(tsp, audit.suspects().guard(name, breeders));
  }

  /**
   * A plugin may extend {@link Breeder} by quicker ways that its searches look for. Hiding them
   * would change the run, so their methods are passed on as they are.
   */
  private Breeder watch(Tsp tsp, Breeder breeder) {
    Breeder checked = new CheckedBreeder(tsp, breeder);
    Class<?>[] tiers =
        Stream.<Class<?>>iterate(breeder.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getInterfaces()))
            .filter(type -> type != Breeder.class && Breeder.class.isAssignableFrom(type))
            .filter(type -> Modifier.isPublic(type.getModifiers()) && !type.isSealed())
            .distinct()
            .toArray(Class<?>[]::new);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return method.invoke(
                method.getDeclaringClass() == Breeder.class ? checked : breeder, arguments);
          } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
          }
        };
    audit.suspects().own(breeder, name);
    return tiers.length == 0
        ? checked
        : (Breeder) Proxy.newProxyInstance(breeder.getClass().getClassLoader(), tiers, handler);
  }

  final class CheckedBreeder implements Breeder {
    private final Tsp tsp;
    private final Breeder breeder;

    CheckedBreeder(Tsp tsp, Breeder breeder) {
      this.tsp = tsp;
      this.breeder = breeder;
    }

    @Override
    public int[] cross(int[] first, int[] second, SplittableRandom random) {
      // Outside the guard, as the parents are the caller's work.
      audit.examine(tsp, first, "hands a tour crossover");
      audit.examine(tsp, second, "hands a tour crossover");
      int[] firstCopy = first.clone();
      int[] secondCopy = second.clone();
      return audit
          .suspects()
          .guard(
              name,
              () -> {
                int[] child = breeder.cross(first, second, random);
                TourAudit.requireUnchanged(first, firstCopy, "a parent");
                TourAudit.requireUnchanged(second, secondCopy, "a parent");
                if (child == first || child == second) {
                  throw new Finding("returns a parent's own array; return a copy");
                }
                audit.examine(tsp, child, "returns");
                return child;
              });
    }
  }
}
