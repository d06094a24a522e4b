package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedDocsTest extends CommandTest {
  @ParameterizedTest
  @CsvSource({"components.md, list --markdown", "config.schema.json, config --schema"})
  void isUpToDate(String file, String command) throws IOException {
    Outcome generated = run(command);

    assertThat(generated.status()).as(generated.err()).isZero();
    assertThat(Files.readString(Path.of("../../docs", file)))
        .withFailMessage("docs/%s is stale; run docs/regenerate", file)
        .isEqualTo(generated.out());
  }
}
