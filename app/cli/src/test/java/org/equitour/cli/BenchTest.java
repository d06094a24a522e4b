package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How bench measures the way to a reference, and bounds. */
class BenchTest extends CommandTest {
  /** Returns a column of the one row that a run has written. */
  private double written(String column) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    int index = List.of(lines.get(0).split(",", -1)).indexOf(column);
    return Double.parseDouble(lines.get(1).split(",", -1)[index]);
  }

  private Outcome bench(double reference, String options) {
    write("stops.csv", scattered(40));
    write("suite.csv", "instance,file,best_known,vehicles\nmany,stops.csv," + reference + ",3\n");
    return run("bench @suite.csv --threads 1 --output @out.csv " + options);
  }

  @Test
  void untilBestEndsARunAtItsReferenceAndNoSooner() throws IOException {
    assertThat(bench(1, "--iterations 5000 --until-best").out()).contains("better: 0 of 1 run");
    assertThat(written("iterations")).isGreaterThan(4500);

    double reference = Math.ceil(1.02 * written("value"));
    Outcome outcome = bench(reference, "--iterations 5000 --until-best");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out()).contains("better: 1 of 1 run");
    assertThat(written("value")).isLessThanOrEqualTo(reference);
    assertThat(written("iterations")).isLessThan(4500);
  }

  @Test
  void aRowMayReplaceTheDistanceRule() throws IOException {
    write("two.csv", "id,x,y\na,0,0\nb,3,4\n");
    write("suite.csv", "instance,file,best_known,distance\ntwo,two.csv,14,manhattan\n");
    assertThat(run("bench @suite.csv --output @out.csv").status()).isZero();
    assertThat(written("value")).isEqualTo(14);

    write("suite.csv", "instance,file,best_known,distance\ntwo,two.csv,14,manhatan\n");
    run("bench @suite.csv").assertFailed(2, "manhattan");
  }

  @Test
  void untilBestSearchesNotAtAllIfTheFirstPlanWillDo() throws IOException {
    assertThat(bench(1e6, "--iterations 5000 --until-best").out()).contains("better: 1 of 1 run");
    assertThat(written("iterations")).isZero();
  }

  @Test
  void boundComparesBoundsAndNamesTheWeakest() throws IOException {
    write("trio.csv", TRIO);
    write(
        "suite.csv",
        "instance,file,best_known,vehicles\nweak,trio.csv,25,2\ntight,trio.csv,20,2\n");

    Outcome outcome = run("bench @suite.csv --bound --output @out.csv");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .containsPattern("weak +1 +25 +- +-20.00% +20 ")
        .contains("mean -10.00%, worst -20.00% (weak)")
        .doesNotContain("At best known");
    assertThat(written("bound")).isEqualTo(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--until-best", "--iterations 5", "--gap 1%", "--check"})
  void boundRefusesTheOptionsOfASearch(String option) {
    bench(1, "--bound " + option).assertFailed(2, "--bound runs no search");
  }

  @ParameterizedTest
  @CsvSource({"100,100.004,true", "100,100.006,false", "7.125,7.1254,true", "7.125,7.1256,false"})
  void aReferenceIsReachedToItsLastDigit(double reference, double value, boolean reached) {
    Suite.Instance instance =
        new Suite.Instance(
            "a",
            Path.of("a"),
            reference,
            OptionalInt.empty(),
            OptionalInt.empty(),
            Optional.empty(),
            Optional.empty());
    assertThat(instance.reachedBy(value)).isEqualTo(reached);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tsplib-small",
        "tsplib-large",
        "atsp",
        "dimacs",
        "held-karp",
        "croes",
        "colored",
        "minmax-memetic"
      })
  void theSuitesOfToursAreWellFormed(String suite) {
    run("bench " + suite + " --data @data").assertFailed(2, "there is no such file");
  }
}
