package org.equitour.report.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.equitour.api.model.Place;
import org.equitour.api.model.Problem;
import org.equitour.report.Sample;
import org.junit.jupiter.api.Test;

/** What comes out on paper. */
class PrintTest extends BrowserTest {
  private List<String> pages() throws IOException {
    Object pdf = browser.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
    List<String> pages = new ArrayList<>();
    try (PDDocument document = Loader.loadPDF(Base64.getDecoder().decode((String) pdf))) {
      PDFTextStripper text = new PDFTextStripper();
      for (int page = 1; page <= document.getNumberOfPages(); page++) {
        text.setStartPage(page);
        text.setEndPage(page);
        pages.add(text.getText(document).replaceAll("\\s+", " "));
      }
    }
    return pages;
  }

  @Test
  void theOverviewAndThenEachDriverHaveAPageEvenIfHiddenOnTheMap() throws IOException {
    open(Sample.day());
    one("#routes tbody input").click();

    List<String> pages = pages();

    assertThat(pages).hasSize(3);
    assertThat(pages.get(0))
        .contains("Route plan", "Workloads", "OpenStreetMap")
        .doesNotContain("Print");
    assertThat(pages.get(1))
        .contains("van", "bakery", "Oudegracht", "09:00", "52.12000")
        .doesNotContain("bike");
    assertThat(pages.get(2)).contains("bike", "clinic").doesNotContain("van");
  }

  @Test
  void oneSheetCanBePrintedAlone() throws IOException {
    open(Sample.day());
    browser.executeScript("window.print = () => {}");
    one("#sheet-choice option:nth-child(2)").click();
    one("#print-one").click();

    assertThat(pages()).singleElement().asString().contains("bike", "clinic");
    assertThat(pages()).as("the next print is whole again").hasSize(3);
  }

  @Test
  void aLongSheetLosesNoStopAndNamesItsDriverOnEveryPage() throws IOException {
    open(Sample.grid(10, 1));

    List<String> pages = pages();

    assertThat(pages.subList(1, pages.size()))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Vehicle 1"));
    for (int stop = 0; stop < 100; stop++) {
      assertThat(String.join(" ", pages)).containsOnlyOnce(" " + stop / 10 + "-" + stop % 10 + " ");
    }
  }

  @Test
  void aSheetWithManyColumnsLosesNone() throws IOException {
    Place stop = Place.at("stop", 1, 1);
    for (int column = 0; column < 18; column++) {
      stop = stop.withNote("A long heading " + column, "n" + column + "x and some more words");
    }
    open(Sample.of(Problem.builder().place("depot", 0, 0).place(stop), List.of(List.of("stop"))));

    assertThat(pages()).hasSize(2).last().asString().contains("n0x", "n17x");
  }

  @Test
  void withoutScriptsEverySheetIsShown() {
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      open(Sample.day());
    } finally {
      browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
    }

    assertThat(visibleTexts(".sheet h3")).containsExactly("Vehicle van", "Vehicle bike");
    assertThat(visibleTexts(".scripted")).isEmpty();
  }
}
