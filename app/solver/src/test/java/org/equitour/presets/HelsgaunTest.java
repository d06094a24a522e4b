package org.equitour.presets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Status;
import org.equitour.engine.SolverConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of Helsgaun (2000), with the preset lkh. */
class HelsgaunTest {
  private static Plan solve(Path file, long work, String setting) {
    SolverConfig config = SolverConfig.defaults().preset("lkh").set("search.tour." + setting);
    return Solver.EQUITOUR.solve(
        Solver.EQUITOUR.read(file).build(), Solver.work(work).threads(1).config(config));
  }

  private static Plan solve(String instance) {
    Path file = Path.of(System.getProperty("equitour.data"), "instances", instance);
    return solve(file, 1_000_000, "trials=0");
  }

  /** Writes the moves of a piece that leaps so many squares one way, and one more the other. */
  private static Path leaper(int leap, int rows, int columns, Path folder) throws IOException {
    StringBuilder text = new StringBuilder("TYPE: HCP\nDIMENSION: " + rows * columns);
    text.append("\nEDGE_DATA_FORMAT: EDGE_LIST\nEDGE_DATA_SECTION\n");
    for (int a = 0; a < rows * columns; a++) {
      for (int b = 0; b < a; b++) {
        int down = a / columns - b / columns;
        int across = Math.abs(a % columns - b % columns);
        if (Math.min(down, across) == leap && Math.max(down, across) == leap + 1) {
          text.append(a + 1).append(' ').append(b + 1).append('\n');
        }
      }
    }
    return Files.writeString(folder.resolve("leaper.hcp"), text.append("-1\n"));
  }

  @ParameterizedTest
  @CsvSource({"1, 8, 8, 0", "1, 10, 10, 0", "1, 20, 20, 0", "1, 5, 5, 1"})
  void aLeaperNeedsAsFewOtherMovesAsPublished(
      int leap, int rows, int columns, double others, @TempDir Path folder) throws IOException {
    Plan plan = solve(leaper(leap, rows, columns, folder), 30_000, "trials=10");
    assertThat(Solver.value(plan)).isEqualTo(others);
    assertThat(plan.bound().orElseThrow() > 0).as("proof of no cycle").isEqualTo(others > 0);
  }

  /** It needs no data, but is as slow as the tests that do. */
  @Test
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void theLeaperWithoutACycleNeedsEighteenOtherMoves(@TempDir Path folder) throws IOException {
    aLeaperNeedsAsFewOtherMovesAsPublished(6, 13, 76, 18, folder);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  @CsvSource({
    "tsplib/berlin52.tsp, 7542",
    "tsplib/burma14.tsp, 3323",
    "tsplib/gr17.tsp, 2085",
    "tsplib/gr21.tsp, 2707",
    "tsplib/ulysses16.tsp, 6859",
    "tsplib/ulysses22.tsp, 7013",
    "atsp/rbg323.atsp.gz, 1326"
  })
  void theAscentProvesTheOptimum(String instance, double optimum) {
    Plan plan = solve(instance);
    assertThat(Solver.value(plan)).isEqualTo(optimum);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }
}
