package org.equitour.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.equitour.report.Sample;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/**
 * Opens reports as files in a headless Chromium that can reach no host but this one. Each test
 * fails on any error in the console, and leaves a picture in target/screenshots.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class BrowserTest {
  static final int BLUE = 0x0072b2;
  static final int ORANGE = 0xd55e00;
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  ChromeDriver browser;
  @TempDir Path folder;

  @BeforeAll
  void start() {
    ChromeOptions options =
        new ChromeOptions().setBinary(program("chromium", "chromium-browser", "google-chrome"));
    options.addArguments(
        "--headless",
        "--window-size=1360,1000",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--no-proxy-server",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root without this.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING", "performance", "ALL"));
    // Naming the driver keeps Selenium from downloading one.
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .build(),
            options);
  }

  private static File program(String... names) {
    return Arrays.stream(names)
        .flatMap(
            name ->
                Pattern.compile(File.pathSeparator)
                    .splitAsStream(System.getenv("PATH"))
                    .map(dir -> new File(dir, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    names[0] + " is not on the PATH; install it, or leave out -Pbrowser"));
  }

  @AfterAll
  void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  @AfterEach
  void leaveAPictureAndNoErrors(TestInfo test) throws IOException {
    Path pictures = Files.createDirectories(Path.of("target", "screenshots"));
    String name = test.getTestMethod().orElseThrow().getName() + ".png";
    Files.write(pictures.resolve(name), browser.getScreenshotAs(OutputType.BYTES));
    assertThat(consoleErrors()).isEmpty();
  }

  void open(Sample sample) {
    open(sample.html());
  }

  void open(String page) {
    try {
      Path file = Files.writeString(Files.createTempFile(folder, "plan", ".html"), page);
      browser.get("about:blank");
      requests();
      browser.get(file.toUri().toString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns those since the last call. */
  List<String> consoleErrors() {
    return browser.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Returns the addresses that the page has tried to load since the last call, its own too. */
  List<String> requests() {
    List<String> addresses = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      Matcher address =
          Pattern.compile("\"url\":\"((?!data:)[^\"]*)\"").matcher(entry.getMessage());
      if (entry.getMessage().contains("\"Network.requestWillBeSent\"") && address.find()) {
        addresses.add(address.group(1));
      }
    }
    return addresses;
  }

  WebElement one(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  List<String> visibleTexts(String selector) {
    return all(selector).stream().filter(WebElement::isDisplayed).map(WebElement::getText).toList();
  }

  void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("waiting for " + what).isPositive();
      nextFrames();
    }
  }

  private void nextFrames() {
    browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  BufferedImage picture(String selector) {
    nextFrames();
    try {
      return ImageIO.read(
          new ByteArrayInputStream(one(selector).getScreenshotAs(OutputType.BYTES)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns where the map shows exactly this colour. */
  Ink ink(int colour) {
    return Ink.of(picture("#map"), colour);
  }
}
