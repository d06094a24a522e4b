package org.equitour.engine.internal.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equitour.engine.internal.catalog.Catalog;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** A whole checked configuration. */
public record SolverSpec(
    Spec representation,
    Spec start,
    List<Spec> bounds,
    Spec search,
    Optional<Spec> polish,
    Optional<Spec> exact) {

  /** Returns a copy that goes on to a proof with a model. */
  public SolverSpec withExact(Spec model) {
    return new SolverSpec(representation, start, bounds, search, polish, Optional.of(model));
  }

  /** Returns a copy that only searches. */
  public SolverSpec withoutBounds() {
    return new SolverSpec(representation, start, List.of(), search, polish, Optional.empty());
  }

  /** Returns a copy without an exact model. */
  public SolverSpec withoutExact() {
    return new SolverSpec(representation, start, bounds, search, polish, Optional.empty());
  }

  /** Returns it as maps, lists, strings, numbers and booleans. */
  public Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("format", 1);
    plain.put("representation", representation.plain());
    plain.put("start", start.plain());
    plain.put("bounds", bounds.stream().map(Spec::plain).toList());
    plain.put("search", search.plain());
    plain.put("polish", polish.map(Spec::plain).orElse(Catalog.NONE));
    exact.ifPresent(model -> plain.put("exact", model.plain()));
    return Collections.unmodifiableMap(plain);
  }

  /** Returns it as YAML that reads back unchanged. */
  public String yaml() {
    DumpSettings settings =
        DumpSettings.builder()
            .setDefaultFlowStyle(FlowStyle.BLOCK)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setDereferenceAliases(true)
            .build();
    return new Dump(settings).dumpToString(plain());
  }
}
