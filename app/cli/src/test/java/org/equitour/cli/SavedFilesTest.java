package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Workbooks and old encodings give the plan of the clean file. */
class SavedFilesTest extends CommandTest {
  /** Writes day.xlsx from the names of sheets, each followed by its rows as CSV. */
  private void workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder tabs = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i += 2) {
      tabs.append("<sheet name='" + sheets[i] + "' r:id='s" + i + "'/>");
      links.append("<Relationship Id='s" + i + "' Target='s" + i + ".xml'/>");
      String rows =
          sheets[i + 1]
              .replaceAll("([^,\\n]*)[,\\n]", "<c t='inlineStr'><is><t>$1</t></is></c>$0")
              .replaceAll("(?m)^.+$", "<row>$0</row>");
      parts.put("xl/s" + i + ".xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    parts.put("[Content_Types].xml", "<Types/>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + relations + "'><sheets>" + tabs + "</sheets></workbook>");
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("day.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
  }

  @Test
  void oneWorkbookHoldsStopsFleetMatrixAndPlan() throws IOException {
    workbook(
        "Read me", "For Monday,\nAsk Ann,first\n",
        "Fleet", "id,end\nvan\nbike,-\n",
        "Monday", TRIO,
        "Matrix", "0,1,2\n3,0,4\n5,6,0\n",
        "Plan", "vehicle,id\nvan,far\nbike,near\n");
    Outcome scored = run("evaluate @day.xlsx @day.xlsx --fleet @day.xlsx --matrix @day.xlsx");
    assertThat(scored.figure("Value")).isEqualTo("7");
    assertThat(scored.err()).doesNotContain("warning");
  }

  @Test
  void anErrorNamesTheSheetAndTheRow() throws IOException {
    workbook("Monday", TRIO, "Tuesday", TRIO.replace("-6", "west"));
    run("solve @day.xlsx#Tuesday")
        .assertFailed(Exit.BAD_INPUT, "sheet 'Tuesday', row 4: for 'far', x is 'west'");
  }

  @Test
  void anEncodingCanBeNamed() throws IOException {
    Files.write(folder.resolve("old.csv"), TRIO.replace("far", "Łódź").getBytes("windows-1250"));
    Outcome solved = run("solve @old.csv --iterations 100 --encoding cp1250");
    assertThat(solved.routes()).contains("Łódź");
    assertThat(solved.err()).doesNotContain("warning");
    run("solve @old.csv --encoding polish").assertFailed(Exit.BAD_INPUT, "polish is unknown");
  }
}
