package org.equitour.report.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equitour.report.Sample.HOSTILE;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Status;
import org.equitour.report.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** What the reader sees and does, judged by the pixels on the screen where it can be. */
class MapTest extends BrowserTest {
  private Actions pointAt(double x, double y) {
    WebElement map = one("#map");
    return new Actions(browser)
        .moveToElement(map, (int) x - map.getSize().width / 2, (int) y - map.getSize().height / 2);
  }

  @Test
  void aPlotKeepsItsShapeWithYUpAndHasNoStreetMap() {
    open(Sample.pair());
    Rectangle near = ink(BLUE).box();
    Rectangle far = ink(ORANGE).box();

    assertThat(near.getWidth() / near.getHeight()).isCloseTo(30.0 / 40, within(0.05));
    assertThat(far.getWidth() / far.getHeight()).isCloseTo(80.0 / 60, within(0.05));
    assertThat(far.getMaxX()).isLessThan(near.getMinX());
    assertThat(far.getMinY()).isLessThan(near.getMinY());
    assertThat(visibleTexts(".grid text")).contains("-80", "0", "60");
    assertThat(one("#tiles").isDisplayed()).isFalse();
  }

  @Test
  void routesFollowTheRoadsAndCreditThem() {
    open(Sample.day());
    BufferedImage map = picture("#map");
    Rectangle bike = Ink.of(map, ORANGE).box();

    // Its road goes east and then south; a straight line would cross the middle.
    assertThat(Ink.of(map.getSubimage(bike.x + bike.width - 30, bike.y, 30, 30), ORANGE).pixels())
        .isPositive();
    assertThat(
            Ink.of(
                    map.getSubimage((int) bike.getCenterX(), (int) bike.getCenterY(), 30, 30),
                    ORANGE)
                .pixels())
        .isZero();
    assertThat(one(".leaflet-control-attribution").getText())
        .contains("© OpenStreetMap contributors");
  }

  @Test
  void theMouseHighlightsAndHidesRoutes() {
    open(Sample.pair());
    Rectangle far = ink(ORANGE).box();

    pointAt(far.getCenterX() + 2, far.getCenterY() + 2).click().perform();
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(false, true);
    assertThat(visibleTexts(".sheet h3")).containsExactly("Vehicle 2");

    all("#routes tbody button").get(0).click();
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(true, false);

    all("#routes tbody input").get(0).click();
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(false, true);

    one("#routes thead input").click();
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(true, true);
  }

  @Test
  void theKeyboardDoesTheSame() {
    open(Sample.pair());
    WebElement first = one("#routes tbody button");
    await(
        "Tab to reach the first route",
        () -> {
          press(Keys.TAB);
          return browser.switchTo().activeElement().equals(first);
        });

    press(Keys.ENTER);
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(true, false);
    press(Keys.ARROW_DOWN);
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(false, true);
    assertThat(visibleTexts("#routes [aria-pressed=true]")).containsExactly("2");
    press(Keys.ESCAPE);
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(true, true);
    press(Keys.ARROW_UP, Keys.TAB, Keys.SPACE);
    assertThat(List.of(ink(BLUE).seen(), ink(ORANGE).seen())).containsExactly(true, false);
  }

  @Test
  void aStopIsFoundByItsNotesAndShowsItsLineOfTheSheet() {
    open(Sample.day());

    one("#search input").sendKeys("ZOESTR", Keys.ENTER);

    await("the card", () -> !visibleTexts(".place").isEmpty());
    assertThat(one(".place").getText())
        .contains("school", "Vehicle van, stop 2", "09:00", "Zoëstraat 2");
    one("#search input").sendKeys("?", Keys.ENTER);
    assertThat(one("#found").getText()).isEqualTo("Not found");
  }

  @Test
  void usersTextStaysTextOnTheMap() {
    open(Sample.hostile());
    Rectangle route = ink(BLUE).box();

    pointAt(route.getMaxX() - 8, route.getMinY() + 8).perform();
    assertThat(one(".leaflet-tooltip").getDomProperty("textContent")).isEqualTo("s" + HOSTILE);
    new Actions(browser).click().perform();
    one("#search input").sendKeys("n</script>", Keys.ENTER);

    assertThat(one(".place").getDomProperty("textContent"))
        .contains("s" + HOSTILE, "v" + HOSTILE, "h" + HOSTILE, "n" + HOSTILE);
    assertThat(one(".leaflet-control-attribution").getDomProperty("textContent"))
        .contains("c" + HOSTILE);
    assertThat(all("b, img")).isEmpty();
    assertThat(browser.executeScript("return window.hacked")).isNull();
  }

  @Test
  void tenThousandStopsAddNothingToLayOutAndOneCanBeFound() {
    open(Sample.grid(100, 20));

    assertThat(ink(BLUE).seen()).isTrue();
    assertThat(all("#map *")).hasSizeLessThan(100);
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('.stop')].filter(row => row.offsetParent).length"))
        .isEqualTo(500L);
    one("#search input").sendKeys("56-7", Keys.ENTER);
    assertThat(one("#found").getText()).isEqualTo("Vehicle 12, stop 108 (1 of 11)");
    assertThat(one(".sheet.shown .found .id").getText()).isEqualTo("56-7");
  }

  @Test
  void withoutRoutesTheStopsAreStillShown() {
    open(
        Sample.day()
            .withoutRoutes(Status.INFEASIBLE, OptionalDouble.empty(), "the van is too small"));

    assertThat(ink(0x5b6573).seen()).isTrue();
    assertThat(visibleTexts("#reasons li")).containsExactly("the van is too small");
    one("#search input").sendKeys("clinic", Keys.ENTER);
    assertThat(one(".place").getDomProperty("textContent")).contains("clinic", "On no route");
  }

  @Test
  void withoutCoordinatesARouteStillOpensItsSheet() {
    open(Sample.withoutCoordinates());

    all("#routes tbody button").get(1).click();

    assertThat(visibleTexts(".sheet .stop .id")).containsExactly("b");
  }

  @Test
  void identicalPointsAreDrawn() {
    open(Sample.of(Problem.builder().place("a", 3, 3).place("b", 3, 3), List.of(List.of("b"))));

    assertThat(ink(0x17202b).seen()).isTrue();
  }

  @Test
  void aPhoneNeedNotScrollSideways() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 1500, "deviceScaleFactor", 1, "mobile", false));
    try {
      open(Sample.day());
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(390);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  /** Chromium simulates the eyes. In CIELAB, 2.3 is just noticeable and 12 is plain. */
  @ParameterizedTest
  @ValueSource(strings = {"protanopia", "deuteranopia", "tritanopia"})
  void coloursStayApartForColourBlindReaders(String eyes) {
    open(Sample.grid(8, 8));
    List<Integer> seen = new ArrayList<>();
    browser.executeCdpCommand("Emulation.setEmulatedVisionDeficiency", Map.of("type", eyes));
    try {
      for (int row = 1; row <= 8; row++) {
        BufferedImage bar = picture("#routes tbody tr:nth-child(" + row + ") .bar svg");
        seen.add(bar.getRGB(6, bar.getHeight() / 2));
      }
    } finally {
      browser.executeCdpCommand("Emulation.setEmulatedVisionDeficiency", Map.of("type", "none"));
    }

    assertThat(seen.get(1) & 0xffffff).isNotEqualTo(ORANGE);
    for (int a = 0; a < seen.size(); a++) {
      for (int b = 0; b < a; b++) {
        assertThat(apart(seen.get(a), seen.get(b)))
            .as("routes %d and %d", b + 1, a + 1)
            .isGreaterThan(12);
      }
    }
  }

  private static double apart(int a, int b) {
    return Math.sqrt(lab(a).squaredDistance(lab(b)));
  }

  private static Point lab(int rgb) {
    float[] xyz =
        new Color(rgb).getColorComponents(ColorSpace.getInstance(ColorSpace.CS_CIEXYZ), null);
    double x = Math.cbrt(xyz[0] / 0.9642);
    double y = Math.cbrt(xyz[1]);
    double z = Math.cbrt(xyz[2] / 0.8249);
    return new Point(116 * y - 16, 500 * (x - y), 200 * (y - z));
  }
}
