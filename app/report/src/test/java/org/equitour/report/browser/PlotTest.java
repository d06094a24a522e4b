package org.equitour.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import org.equitour.report.Sample;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PlotTest extends BrowserTest {
  private void openPair() {
    Sample cheap = Sample.of(Sample.plane().minStops(0), List.of(List.of("near", "far")));
    open(Sample.tradeoff(cheap, Sample.pair()));
  }

  @Test
  void choosingAPointOrARowShowsItsRoutes() {
    openPair();
    assertThat(visibleTexts("#routes tbody .workload")).containsExactly("100", "200");
    Rectangle near = ink(BLUE).box();

    all("#tradeoff circle").get(0).click();

    assertThat(visibleTexts("#routes tbody .workload")).containsExactly("261.80");
    assertThat(ink(BLUE).box().getWidth()).isGreaterThan(3 * near.getWidth());
    assertThat(visibleTexts(".sheet .stop .id")).containsExactly("near", "far");

    all("#tradeoff tbody tr").get(1).click();

    assertThat(visibleTexts("#shown h1")).containsExactly("Plan 2 of 2");
    assertThat(ink(BLUE).box()).isEqualTo(near);
  }

  @Test
  void theKeyboardMovesAlongTheFront() {
    openPair();

    press(Keys.TAB, Keys.ARROW_LEFT, Keys.ARROW_LEFT);
    assertThat(visibleTexts("#shown h1")).containsExactly("Plan 1 of 2");
    assertThat(browser.switchTo().activeElement().getDomAttribute("aria-checked"))
        .isEqualTo("true");

    press(Keys.END, Keys.HOME, Keys.ARROW_RIGHT);
    assertThat(visibleTexts("#shown h1")).containsExactly("Plan 2 of 2");
    assertThat(visibleTexts("#tradeoff tr.chosen th")).containsExactly("2");
  }

  @Test
  void stopsAreFoundWithoutSheets() {
    Sample[] plans = new Sample[13];
    Arrays.fill(plans, Sample.grid(50, 2));
    open(Sample.tradeoff(plans));

    one("#search input").sendKeys(plans[0].plan().routes().get(1).stops().get(0), Keys.ENTER);

    assertThat(one("#found").getText()).contains("stop 1");
    assertThat(all(".sheet")).isEmpty();
  }
}
