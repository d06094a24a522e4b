package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TradeoffCommandTest extends CommandTest {
  private static final String TRADEOFF = "tradeoff @stops.csv --vehicles 2 --iterations 500 ";

  /** One route is 16 long, and two are 10 each. */
  @BeforeEach
  void writeStops() {
    write("stops.csv", "id,x,y\ndepot,0,0\na,4,3\nb,4,-3\n");
  }

  @Test
  void printsWhatEachPlanCostsAndSaves() {
    Outcome outcome = run(TRADEOFF + "--min-stops 0 --output @front.html");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .containsPattern("1 +16 +0.00% +16 +0.00% +0 +1.0000 +1\n")
        .containsPattern("2 +20 +25.00% +10 +37.50% +10 +0.0000 +2\n");
    assertThat(folder.resolve("front.html")).content().contains("Plan 2 of 2");
  }

  @Test
  void eachPlanOfTheFileIsAPlanFile() {
    String file = run(TRADEOFF + "--min-stops 0 --output -").out();

    assertThat(file)
        .startsWith("{\n  \"format\": 1,\n  \"plans\": [ {")
        .containsSubsequence("\"total\": 16.0", "\"total\": 20.0");
    write("plan.json", file.substring(file.indexOf("[ {") + 2, file.indexOf("\n  }, {") + 4));
    Outcome first = run("evaluate @stops.csv @plan.json --vehicles 2 --min-stops 0");
    assertThat(first.figure("Value")).isEqualTo("16");
  }

  @Test
  void anInfeasibleProblemHasNoPlans() {
    Outcome outcome = run(TRADEOFF + "--min-stops 2 --output -");

    outcome.assertFailed(3, "infeasible");
    assertThat(outcome.out()).contains("\"plans\": []", "\"reasons\"");
  }

  @Test
  void whatItCannotUseIsRefused() {
    run(TRADEOFF + "--output @front.csv").assertFailed(2, "only one plan", ".json");
    run(TRADEOFF + "--objective range").assertFailed(2, "--objective");
    run(TRADEOFF + "--points 1").assertFailed(2, "from 2 to 200");
    run(TRADEOFF + "--exact").assertFailed(2, "not proven");
  }

  @Test
  void solveShowsAPlansNotesEverywhere() {
    Outcome outcome =
        run(
            "solve @stops.csv --vehicles 2 --objective fairest-within --iterations 200 --output @p.json --output @p.html");

    assertThat(outcome.figure("Note")).contains("costs 20");
    assertThat(folder.resolve("p.json")).content().contains("\"notes\"", "costs 20");
    assertThat(folder.resolve("p.html")).content().contains("costs 20");
  }
}
