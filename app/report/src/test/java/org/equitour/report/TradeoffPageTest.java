package org.equitour.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class TradeoffPageTest {
  @Test
  void eachPlanHasAPointARowAndAReport() {
    Sample cheap = Sample.of(Sample.plane().minStops(0), List.of(List.of("near", "far")));
    Document page = Jsoup.parse(Sample.tradeoff(cheap, Sample.pair()));

    assertThat(page.select("#tradeoff tbody tr").eachText())
        .containsExactly("1 261.80 0% 261.80 0% 1.000 1", "2 300 14.6% 200 23.6% 0.333 2");
    List<Double> across =
        page.select("#tradeoff circle").eachAttr("cx").stream().map(Double::valueOf).toList();
    List<Double> down =
        page.select("#tradeoff circle").eachAttr("cy").stream().map(Double::valueOf).toList();
    assertThat(across).hasSize(2).isSorted().doesNotHaveDuplicates();
    assertThat(down).isSorted().doesNotHaveDuplicates();
    assertThat(page.select("template.plan h1").eachText())
        .containsExactly("Plan 1 of 2", "Plan 2 of 2");
  }

  @Test
  void aLargeTradeoffLeavesOutTheSheets() {
    Sample[] plans = new Sample[13];
    Arrays.fill(plans, Sample.grid(50, 2));

    assertThat(Sample.tradeoff(plans[0])).contains("id=\"sheets\"");
    assertThat(Sample.tradeoff(plans)).doesNotContain("id=\"sheets\"", "id=\"print-all\"");
  }
}
