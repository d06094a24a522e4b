package org.equitour.testkit;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Guide;
import org.equitour.api.search.Network;
import org.equitour.api.search.Objective;
import org.equitour.api.search.Quota;
import org.equitour.api.search.RouteView;
import org.equitour.api.search.Summary;
import org.equitour.api.search.Variant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contracts of variants and objectives catch what they should. */
class WrongRulesTest {
  @ParameterizedTest
  @CsvSource({
    "forgets-the-tail, summary that disagrees with the whole route on the violation",
    "takes-the-tail-for-one-stop, not associative",
    "forgets-the-workload, disagrees with the whole route on the workload",
    "spoils-the-tail, changes the tail",
    "overruns, writes outside its 1 entries",
    "ignores-the-count, read only the first",
    "goes-negative, gives the violation -",
    "shortens, below the plain one",
    "charges-the-idle, idle vehicle",
    "is-silent, does not explain",
    "sees-obstacles, disagree with brute force",
    "runs-backwards, gives a timetable"
  })
  void variant(String flaw, String words) {
    Wrong.type(Variant.class, Pairs.class).isCaughtAs("wrong:flaw=" + flaw, words);
  }

  @Test
  void aVariantWithoutItsDataProvesNothing() {
    Wrong.type(Variant.class, Pairs.class)
        .isCaughtAs("wrong:flaw=never-bites", "neither faults a route nor changes a workload");
  }

  @Test
  void aComponentThatRefusesEverythingProvesNothing() {
    Wrong.type(Variant.class, Pairs.class).isCaughtAs("wrong:flaw=refuses", "it needs a column");
  }

  record Flaw(@Setting(value = "sound", doc = "What is wrong") String flaw) {
    boolean is(String name) {
      return flaw.equals(name);
    }
  }

  /** A route has at most two stops, each of which adds 1 to its workload. */
  static final class Pairs implements Variant, Summary {
    private final Network network;
    private final Flaw flaw;

    @Inject
    Pairs(Network network, Flaw flaw) {
      if (flaw.is("refuses")) {
        throw new UnsuitableException("it needs a column");
      }
      this.network = network;
      this.flaw = flaw;
    }

    private double excess(double stops) {
      double floor = flaw.is("goes-negative") ? -2 : 0;
      return flaw.is("never-bites") ? 0 : Math.max(floor, stops - 2);
    }

    private double extra(double stops) {
      double each = flaw.is("shortens") ? -1 : flaw.is("never-bites") ? 0 : 1;
      return each * stops + (flaw.is("charges-the-idle") ? 1 : 0);
    }

    @Override
    public double violation(int route, int[] nodes, int count) {
      return excess((flaw.is("ignores-the-count") ? nodes.length : count) - 2);
    }

    @Override
    public double violation(int route, double[] whole, int at) {
      return excess(whole[at]);
    }

    @Override
    public double workload(int route, int[] nodes, int count, double plain) {
      return plain + extra(count - 2);
    }

    @Override
    public double workload(int route, double[] whole, int at, double plain) {
      return plain + extra(flaw.is("forgets-the-workload") ? 0 : whole[at]);
    }

    @Override
    public String explain(int route, int[] nodes, int count) {
      return flaw.is("is-silent") ? "" : "it has over two stops";
    }

    @Override
    public Optional<Summary> summary() {
      return Optional.of(this);
    }

    @Override
    public List<String> obstacles() {
      return flaw.is("sees-obstacles") && network.stops() > 2 ? List.of("too many") : List.of();
    }

    @Override
    public Optional<double[]> timetable(int route, int[] nodes, int count) {
      return Optional.of(IntStream.range(0, count).mapToDouble(at -> count - at).toArray())
          .filter(times -> flaw.is("runs-backwards"));
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public void ofNode(int node, double[] out, int at) {
      Arrays.fill(out, at, at + (flaw.is("overruns") ? 2 : 1), network.isStop(node) ? 1 : 0);
    }

    @Override
    public void join(double[] head, int headAt, int last, int first, double[] tail, int tailAt) {
      if (flaw.is("takes-the-tail-for-one-stop")) {
        head[headAt] += Math.min(1, tail[tailAt]);
      } else if (flaw.is("forgets-the-tail")) {
        head[headAt] += head[headAt] < 2 ? tail[tailAt] : 0;
      } else {
        head[headAt] += tail[tailAt];
      }
      tail[tailAt] += flaw.is("spoils-the-tail") ? 1 : 0;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "counts-double, quota that disagrees with the whole route",
    "is-exact, does not allow for rounding",
    "changes-the-workload, which a quota cannot"
  })
  void quota(String flaw, String words) {
    Wrong.type(Variant.class, Halves.class).isCaughtAs("wrong:flaw=" + flaw, words);
  }

  /** Each stop fills half a vehicle. */
  record Halves(Flaw flaw) implements Variant, Quota {
    @Inject
    Halves {}

    @Override
    public double amount(int stop) {
      return flaw.is("counts-double") ? 1 : 0.5;
    }

    @Override
    public double violation(int route, double sum) {
      return sum > (flaw.is("is-exact") ? 1 : 1.001) ? sum - 1 : 0;
    }

    @Override
    public double violation(int route, int[] nodes, int count) {
      return violation(route, (count - 2) / 2.0);
    }

    @Override
    public double workload(int route, int[] nodes, int count, double plain) {
      return flaw.is("changes-the-workload") ? 2 * plain : plain;
    }

    @Override
    public String explain(int route, int[] nodes, int count) {
      return "it is too full";
    }

    @Override
    public Optional<Quota> quota() {
      return Optional.of(this);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "adds-to-the-key, write each without reading it",
    "overrates-bounds, says in atLeast",
    "rewards-work, charges less for more",
    "shares-its-guide, changes between calls of adapt",
    "throws, throws java.lang.ArithmeticException"
  })
  void objective(String flaw, String words) {
    Wrong.type(Objective.class, Longest.class).isCaughtAs("wrong:flaw=" + flaw, words);
  }

  /** The largest workload. */
  static final class Longest implements Objective, Guide {
    private final Flaw flaw;
    private double slope = 1;

    @Inject
    Longest(Flaw flaw) {
      this.flaw = flaw;
    }

    @Override
    public int keyLength() {
      return 1;
    }

    @Override
    public void rank(RouteView plan, double[] key) {
      double longest = flaw.is("adds-to-the-key") ? key[0] : 0;
      for (int route = 0; route < plan.routes(); route++) {
        longest = Math.max(longest, plan.workload(route));
      }
      if (flaw.is("throws") && longest == 0) {
        throw new ArithmeticException();
      }
      key[0] = longest;
    }

    @Override
    public double atLeast(double total, double longest) {
      return flaw.is("overrates-bounds") ? total : longest;
    }

    @Override
    public Guide guide() {
      return flaw.is("shares-its-guide") ? this : new Longest(flaw);
    }

    @Override
    public double charge(double travel, double workload) {
      return flaw.is("rewards-work") ? Math.abs(workload - 100) : slope * workload;
    }

    @Override
    public void adapt(RouteView plan, double softness) {
      slope = 1 + softness;
    }
  }
}
