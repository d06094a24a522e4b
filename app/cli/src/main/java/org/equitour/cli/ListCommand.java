package org.equitour.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equitour.engine.Equitour;
import org.equitour.engine.Listing;
import org.equitour.engine.SolverConfig;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the components and presets, or show the settings of one.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A component, a preset, or a kind such as search.")
  private @Nullable String name;

  @Option(names = "--markdown", description = "Print a reference page, with every setting.")
  private boolean markdown;

  @Override
  int run(Context context) {
    Equitour engine = context.engine();
    List<Listing> found = name == null ? engine.catalog() : engine.catalog(name);
    if (markdown) {
      context.console().print(ReferencePage.of(found));
      return Exit.OK;
    }
    List<String> sections = new ArrayList<>();
    List<Listing> others = new ArrayList<>();
    for (Listing entry : found) {
      if (entry.name().equals(name)) {
        sections.add(details(entry, engine));
      } else {
        others.add(entry);
      }
    }
    sections.addAll(overview(others));
    context.console().print(String.join("\n\n", sections));
    return Exit.OK;
  }

  private static List<String> overview(List<Listing> entries) {
    Table table = new Table("llll");
    entries.forEach(entry -> table.add(cells(entry)));
    Map<String, String> kinds = new LinkedHashMap<>();
    for (Listing entry : entries) {
      String above = kinds.getOrDefault(entry.kind(), entry.kind());
      kinds.put(entry.kind(), above + "\n" + table.line(cells(entry)));
    }
    return List.copyOf(kinds.values());
  }

  private static List<String> cells(Listing entry) {
    return List.of("", entry.name(), "[" + entry.plugin() + "]", entry.description());
  }

  private static String details(Listing entry, Equitour engine) {
    String head =
        "%s %s [%s]\n  %s\n\n"
            .formatted(entry.kind(), entry.name(), entry.plugin(), entry.description());
    if (entry.kind().equals(Listing.PRESET)) {
      return head + engine.describe(SolverConfig.defaults().preset(entry.name())).indent(2);
    }
    List<String> settings = new ArrayList<>();
    for (Listing.Option setting : entry.settings()) {
      settings.add(
          "  %s: %s\n      %s\n      Takes %s."
              .formatted(
                  setting.key(), setting.fallback(), setting.description(), setting.expected()));
    }
    return head + (settings.isEmpty() ? "  It has no settings." : String.join("\n", settings));
  }
}
