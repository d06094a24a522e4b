package org.equitour.spark.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.equitour.api.InputException;
import org.equitour.cli.SolveLine;
import org.equitour.engine.SolverConfig;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * A job's solver, and what an island makes of it.
 *
 * <p>The search {@code recombine} opens with founders or a lead, and goes on with rounds of
 * mutants. Trading takes its share of the budget from those rounds, and draws its mutants from the
 * best plans of all islands. So the opening is as long as in a run alone.
 *
 * @param own the job's configuration in full
 */
record IslandSolver(Map<String, Object> own) {
  /** The settings of {@code recombine} that pay for its opening. */
  private static final List<String> OPENING = List.of("lead-share", "founding-share");

  static IslandSolver of(SolveLine.Call call) {
    String yaml = call.engine().describe(call.config());
    Map<String, Object> own = new LinkedHashMap<>();
    ((Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(yaml))
        .forEach((key, value) -> own.put(key.toString(), value));
    if (own.containsKey("exact")) {
      throw new InputException("islands cannot share a proof; drop --islands, or the exact model");
    }
    return new IslandSolver(own);
  }

  /** Returns the solver of an island that starts afresh, or of one that has migrants. */
  SolverConfig config(boolean afresh, double trading) {
    Map<String, Object> solver = new LinkedHashMap<>(own);
    DoubleUnaryOperator share = given -> afresh ? Math.min(1, given / (1 - trading)) : 0;
    Object search = withOpening(Objects.requireNonNull(own.get("search")), share);
    Object start = Objects.requireNonNull(own.get("start"));
    solver.put("search", Map.of("type", "migration", "construction", start, "then", search));
    if (!afresh && own.get("bounds") instanceof List<?> bounds && !bounds.isEmpty()) {
      // The bounds are known by now. The first is by custom a quick one, and ends a finished
      // search.
      solver.put("bounds", bounds.subList(0, 1));
    }
    DumpSettings plain = DumpSettings.builder().setDereferenceAliases(true).build();
    return SolverConfig.defaults().yaml(new Dump(plain).dumpToString(solver));
  }

  private static Object withOpening(Object node, DoubleUnaryOperator share) {
    if (node instanceof List<?> items) {
      return items.stream().map(item -> withOpening(item, share)).toList();
    } else if (node instanceof Map<?, ?> settings) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      settings.forEach((key, value) -> copy.put(key, withOpening(value, share)));
      for (String key : OPENING) {
        if ("recombine".equals(copy.get("type")) && copy.get(key) instanceof Number given) {
          copy.put(key, share.applyAsDouble(given.doubleValue()));
        }
      }
      return copy;
    }
    return node;
  }
}
