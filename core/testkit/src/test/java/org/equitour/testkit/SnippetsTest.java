package org.equitour.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The code in the manuals for authors is taken from the examples, which CI compiles and runs. */
class SnippetsTest {
  private static final Path ROOT = Path.of("../..");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?:<!-- from (\\S+) -->\n)?```(?:java|xml|yaml|csv)\n(.*?)\n```", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"docs/tutorial.md", "docs/testing.md"})
  void everySnippetStandsInItsExample(String page) throws IOException {
    List<MatchResult> blocks = BLOCK.matcher(read(page)).results().toList();
    assertThat(blocks).isNotEmpty();
    for (MatchResult block : blocks) {
      assertThat(block.group(1))
          .as("a line <!-- from examples/FILE --> above%n%s", block.group(2))
          .startsWith("examples/");
      assertThat(unindented(read(block.group(1))))
          .as("%s, as %s quotes it", block.group(1), page)
          .contains(unindented(block.group(2)));
    }
  }

  private static String read(String file) throws IOException {
    return Files.readString(ROOT.resolve(file)).replace("\r", "");
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
  }
}
