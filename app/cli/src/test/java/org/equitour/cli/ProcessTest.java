package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
class ProcessTest extends CommandTest {
  private Process child;

  private BufferedReader start(String heap, String... args) throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command = new ArrayList<>(List.of(java.toString(), "-Xmx" + heap, "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    child =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out.txt").toFile())
            .start();
    return child.errorReader(UTF_8);
  }

  @AfterEach
  void endChild() {
    child.destroyForcibly();
  }

  /** Sends SIGTERM, which takes the same path as Ctrl-C: a background job ignores SIGINT. */
  @Test
  void aSignalWritesTheBestPlanToEveryOutputAndSucceeds() throws Exception {
    write("stops.csv", scattered(300));
    BufferedReader log =
        start(
            "256m",
            "solve",
            "stops.csv",
            "--vehicles=3",
            "--time-limit=1h",
            "--debug",
            "--output=plan.json",
            "--output=plan.html",
            "--output=plan.sol");
    assertThat(log.readLine()).contains("best");

    child.toHandle().destroy();

    assertThat(log.lines().toList()).allMatch(line -> line.contains("best"));
    assertThat(child.waitFor()).isZero();
    assertThat(folder.resolve("out.txt")).content().contains("feasible");
    assertThat(run("evaluate @stops.csv @plan.json --vehicles 3").routes())
        .isEqualTo(run("evaluate @stops.csv @plan.sol --vehicles 3").routes());
    assertThat(folder.resolve("plan.html"))
        .content()
        .contains("300 stops, 3 vehicles")
        .endsWith("</html>\n");
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void runningOutOfMemoryGivesAdvice() throws Exception {
    // Small enough that the check of a file's size lets it through.
    write("stops.csv", scattered(150_000));

    List<String> log = start("16m", "solve", "stops.csv").lines().toList();

    assertThat(child.waitFor()).isEqualTo(2);
    assertThat(log).singleElement().asString().contains("out of memory", "-Xmx");
  }
}
