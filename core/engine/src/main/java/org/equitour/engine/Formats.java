package org.equitour.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.equitour.api.InputException;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.engine.internal.catalog.Catalog;
import org.equitour.engine.internal.catalog.Suggestions;
import org.equitour.engine.internal.config.Resolver;
import org.equitour.engine.internal.config.Spec;
import org.equitour.engine.internal.wiring.Assembler;

/** Finds the components that stand outside a solve: readers, writers and distance rules. */
final class Formats {
  private final Catalog catalog;

  Formats(Catalog catalog) {
    this.catalog = catalog;
  }

  <T> T build(Class<T> kind, String shortForm) {
    Spec spec = Resolver.shortForm(catalog, kind, shortForm);
    // Most are ready-made, which saves an injector.
    return spec instanceof Spec.Named named && named.component().instance() != null
        ? kind.cast(named.component().instance())
        : new Assembler().build(kind, spec, "");
  }

  /** Returns the one reader of a kind that recognises a file. */
  <T> T reader(Class<T> kind, BiPredicate<T, Source> recognises, Source source) {
    Map<String, T> willing = new LinkedHashMap<>();
    StringBuilder known = new StringBuilder();
    catalog
        .components(kind)
        .forEach(
            (name, component) -> {
              known.append("\n  ").append(name).append(": ").append(component.description());
              T reader = build(kind, name);
              if (recognises.test(reader, source)) {
                willing.put(name, reader);
              }
            });
    if (willing.isEmpty()) {
      throw source.error("the format is not recognised; give one of these:" + known);
    } else if (willing.size() > 1) {
      throw source.error(
          "the content fits several formats (%s); make its header fit only one"
              .formatted(String.join(", ", willing.keySet())));
    }
    return willing.values().iterator().next();
  }

  /** Returns the writer for an extension; messages begin with the subject. */
  PlanFormat writer(Problem problem, String extension, String subject) {
    Set<String> known = catalog.components(PlanWriter.class).keySet();
    if (!known.contains(extension)) {
      throw new InputException(
          "%s: no format has the extension '%s'; %s"
              .formatted(subject, extension, Suggestions.among(extension, known)));
    }
    PlanWriter writer = build(PlanWriter.class, extension);
    Optional<String> refusal = writer.refusal(problem);
    if (refusal.isPresent()) {
      throw new InputException(subject + ": " + refusal.get());
    }
    return new PlanFormat(writer, problem);
  }
}
