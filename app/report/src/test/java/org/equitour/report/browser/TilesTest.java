package org.equitour.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.equitour.report.Sample;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The street map, from a server of the test's own. */
class TilesTest extends BrowserTest {
  private final List<String> served = new CopyOnWriteArrayList<>();
  private HttpServer server;

  @BeforeEach
  void serveTiles() throws IOException {
    ByteArrayOutputStream tile = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", tile);
    served.clear();
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/tiles",
        exchange -> {
          served.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, tile.size());
          tile.writeTo(exchange.getResponseBody());
          exchange.close();
        });
    server.start();
    open(Sample.day());
  }

  @AfterEach
  void stopServing() {
    server.stop(0);
  }

  private void ask(String path) {
    one("#tiles").click();
    one("#tile-address").clear();
    one("#tile-address")
        .sendKeys("http://127.0.0.1:" + server.getAddress().getPort() + path, Keys.ENTER);
  }

  @Test
  void nothingIsRequestedUntilTheReaderSaysLoad() {
    one(".leaflet-control-zoom-in").click();
    one("#routes tbody button").click();
    one("#tiles").click();
    assertThat(one("#tile-address").getDomAttribute("value"))
        .startsWith("https://tile.openstreetmap.org/");
    one("#tile-cancel").click();

    assertThat(ink(BLUE).seen()).isTrue();
    assertThat(requests()).containsExactly(browser.getCurrentUrl());
  }

  @Test
  void loadsTheTilesUnderTheStopsAndTakesThemAwayAgain() {
    ask("/tiles/{z}/{x}/{y}.png");
    await(
        "tiles",
        () ->
            !all(".leaflet-tile").isEmpty()
                && all(".leaflet-tile:not(.leaflet-tile-loaded)").isEmpty());

    int zoom = Integer.parseInt(served.get(0).split("/", -1)[2]);
    double x = (5.10 + 180) / 360;
    double y = (1 - Math.log(Math.tan(Math.PI / 4 + Math.toRadians(52.10) / 2)) / Math.PI) / 2;
    assertThat(served)
        .contains(
            "/tiles/%d/%d/%d.png"
                .formatted(zoom, (int) (x * (1 << zoom)), (int) (y * (1 << zoom))));
    assertThat(ink(BLUE).seen()).isTrue();
    one("#tiles").click();
    assertThat(all(".leaflet-tile")).isEmpty();
  }

  @Test
  void saysWhenTheServerFails() {
    ask("/gone/{z}/{x}/{y}.png");

    await("the notice", () -> one("#map-notice").getText().contains("did not load"));
    await(
        "every answer",
        () ->
            (Boolean)
                browser.executeScript("return [...document.images].every(tile => tile.complete)"));
    assertThat(consoleErrors()).allMatch(error -> error.contains("404"));
  }

  @Test
  void refusesAnAddressThatCannotWork() {
    ask("/tiles/{z}/{x}/{y}.png?key={key}");

    assertThat(one("#tile-address").getDomProperty("validationMessage")).contains("braces");
    assertThat(all(".leaflet-tile")).isEmpty();
  }
}
