package org.equitour.testkit;

import jakarta.inject.Inject;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of representations catches what it should. */
class WrongRepresentationsTest {
  record Settings(
      @Setting(value = "linked-lists", doc = "The sound one") Representation inner,
      @Setting(value = "price", doc = "The method that is wrong") String method) {}

  @ParameterizedTest
  @CsvSource({
    "price, gives a wrong price under the limit",
    "priceInsertion, wrong price for an insertion",
    "priceAtLeast, bound in priceAtLeast that is above the price",
    "cost, wrong answer to cost()",
    "workload, wrong answer to workload(",
    "position, wrong answer to position(",
    "locked, wrong answer to locked(",
    "keepIfBest, wrong answer to keepIfBest()"
  })
  void aWrongAnswer(String method, String words) {
    Wrong.type(Representation.class, OffByOne.class).isCaughtAs("wrong:method=" + method, words);
  }

  /** The built-in representation, with the answers of one method changed. */
  static final class OffByOne implements Representation {
    private final Settings settings;

    @Inject
    OffByOne(Settings settings) {
      this.settings = settings;
    }

    @Override
    public Solution create() {
      Solution inner = settings.inner().create();
      return proxy(
          (proxy, method, args) -> {
            Object answer = method.invoke(inner, args);
            return method.getName().equals(settings.method()) ? changed(answer) : answer;
          });
    }

    private static Object changed(Object answer) {
      if (answer instanceof Double number) {
        return number + 1;
      } else if (answer instanceof Integer number) {
        return number + 1;
      }
      return !(Boolean) answer;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "price, price() of a change to a locked route",
    "priceInsertion, priceInsertion() of a change to a locked route",
    "remove, wrong answer to locked(",
    "insert, wrong answer to locked(",
    "load, wrong answer to locked("
  })
  void aMethodThatOverlooksLocks(String method, String words) {
    Wrong.type(Representation.class, Unaware.class).isCaughtAs("wrong:method=" + method, words);
  }

  /** The built-in representation, whose locks are lifted during one method and then put back. */
  static final class Unaware implements Representation {
    private final Settings settings;

    @Inject
    Unaware(Settings settings) {
      this.settings = settings;
    }

    @Override
    public Solution create() {
      Solution inner = settings.inner().create();
      return proxy(
          (proxy, method, args) -> {
            int[] lifted =
                IntStream.range(0, inner.routes())
                    .filter(route -> method.getName().equals(settings.method()))
                    .filter(inner::locked)
                    .toArray();
            Arrays.stream(lifted).forEach(route -> inner.lock(route, false));
            Object answer = method.invoke(inner, args);
            Arrays.stream(lifted).forEach(route -> inner.lock(route, true));
            return answer;
          });
    }
  }

  private static Solution proxy(InvocationHandler handler) {
    return (Solution)
        Proxy.newProxyInstance(
            Solution.class.getClassLoader(), new Class<?>[] {Solution.class}, handler);
  }
}
