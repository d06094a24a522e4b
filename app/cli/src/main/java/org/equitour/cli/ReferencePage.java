package org.equitour.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.equitour.engine.Listing;

/** Components and their settings as a page of Markdown. */
final class ReferencePage {
  private static final String HEAD =
      """
      # Components

      Every component and preset by kind, as `equitour list --markdown` prints them. The page is generated from the
      settings records, so change it there.
      """;

  private ReferencePage() {}

  static String of(List<Listing> entries) {
    Map<String, List<Listing>> kinds =
        entries.stream()
            .collect(Collectors.groupingBy(Listing::kind, LinkedHashMap::new, Collectors.toList()));
    StringBuilder page = new StringBuilder(HEAD);
    kinds.forEach(
        (kind, members) -> {
          page.append("\n## ").append(kind).append("\n\n").append(header("name", "plugin", "what"));
          for (Listing member : members) {
            page.append(row(code(member.name()), member.plugin(), member.description()));
          }
          members.forEach(member -> page.append(settings(member)));
        });
    return page.toString();
  }

  private static String settings(Listing component) {
    if (component.settings().isEmpty()) {
      return "";
    }
    StringBuilder section = new StringBuilder("\n### " + code(component.name()) + "\n\n");
    section.append(header("setting", "default", "takes", "meaning"));
    for (Listing.Option setting : component.settings()) {
      section.append(
          row(
              code(setting.key()),
              code(setting.fallback()),
              setting.expected(),
              setting.description()));
    }
    return section.toString();
  }

  private static String header(String... titles) {
    return row(titles) + "|---".repeat(titles.length) + "|\n";
  }

  private static String row(String... cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private static String code(String text) {
    return text.isEmpty() ? "" : "`" + text + "`";
  }
}
