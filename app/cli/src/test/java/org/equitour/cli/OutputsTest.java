package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;
import org.equitour.engine.Equitour;
import org.equitour.engine.OutputFile;
import org.equitour.engine.PlanFormat;
import org.equitour.engine.SolveOptions;
import org.equitour.engine.Solving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A plan reaches every output, or the user hears before the search that it will not. */
@DisabledOnOs(OS.WINDOWS)
class OutputsTest extends CommandTest {
  private void assertRefusedBeforeTheSearch(String name, String reason) {
    Outcome outcome = solve(TRIO, "--output @good.json --output @" + name);

    outcome.assertFailed(2, name, reason);
    assertThat(signal.stop()).as("a search began").isFalse();
    assertThat(folder).isDirectoryNotContaining("glob:**{good.json,.tmp}");
  }

  @Test
  void aNameThatIsTooLongIsRefused() {
    assertRefusedBeforeTheSearch("n".repeat(300) + ".html", "cannot be written");
  }

  @Test
  void aFolderIsRefused() throws IOException {
    Files.createDirectory(folder.resolve("plan.html"));

    assertRefusedBeforeTheSearch("plan.html", "a folder");
  }

  @Test
  void aLinkIntoAMissingFolderIsRefused() throws IOException {
    Files.createSymbolicLink(folder.resolve("plan.html"), Path.of("absent/plan.html"));

    assertRefusedBeforeTheSearch("plan.html", "folder does not exist");
  }

  @Test
  void aLinkToItselfIsRefused() throws IOException {
    Files.createSymbolicLink(folder.resolve("plan.html"), Path.of("plan.html"));

    assertRefusedBeforeTheSearch("plan.html", "cannot be written");
  }

  @Test
  void aLinkToAFileThatIsYetToBeWrittenStaysALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.json"), Path.of("monday.json"));

    assertThat(solve(TRIO, "--output @latest.json").status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("monday.json")).content().contains("near");
  }

  @Test
  void outputsThatFailLateDoNotCostTheOthers() throws IOException {
    Equitour engine = Equitour.create();
    Problem problem = engine.read(write("stops.csv", TRIO)).build();
    Path gone = Files.createDirectory(folder.resolve("gone"));
    Map<OutputFile, PlanFormat> files = new LinkedHashMap<>();
    for (Path file : List.of(gone.resolve("lost.json"), folder.resolve("kept.json"))) {
      files.put(OutputFile.at(file, List.of()), engine.format(problem, file));
    }
    Answer answer = new Answer(Answer.Kind.ROUTES, problem, engine.format(problem, "json"), files);
    Plan plan = engine.solve(problem, SolveOptions.defaults().iterations(10));
    Files.delete(gone);
    PrintStream closed = new PrintStream(OutputStream.nullOutputStream());
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(closed, new PrintStream(err), false);

    assertThatThrownBy(() -> answer.deliver(List.of(plan), Exit.OK, console))
        .hasMessageContaining("lost.json: cannot be written");
    assertThat(err.toString(UTF_8)).contains("cannot write to standard output");
    assertThat(folder.resolve("kept.json")).content().contains("near");
  }

  @Test
  void aBoundAndAFailureHaveReportsToo() {
    write("stops.csv", TRIO);

    assertThat(run("bound @stops.csv --output @bound.html").status()).isZero();
    assertThat(solve(TRIO, "--max-stops 1 --output @failed.html").status()).isEqualTo(3);
    assertThat(folder.resolve("bound.html")).content().contains("<h1>Lower bound</h1>");
    assertThat(folder.resolve("failed.html")).content().contains(">Infeasible<");
  }

  @Test
  void afterASignalWritingMayOutlastTheGraceOfTheSearch() {
    StopSignal impatient = new StopSignal(0);
    Problem problem = Problem.builder().place("depot", 0, 0).build();
    Solving solving = Equitour.create().startSolve(problem, SolveOptions.defaults());
    impatient.await(() -> solving);

    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
        .execute(() -> impatient.finish(0));

    assertThat(impatient.stopAndWait()).isEqualTo(OptionalInt.of(0));
  }
}
