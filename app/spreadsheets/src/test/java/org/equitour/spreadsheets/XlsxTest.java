package org.equitour.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.equitour.api.InputException;
import org.equitour.api.io.WorkbookReader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks are spelled out as in ECMA-376, so no library writes what it is to read. */
class XlsxTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();

  /**
   * Style 1 has the format, which is a built-in number or a code; without one there are no styles.
   */
  private void workbook(String rows, String format, String properties) {
    String styles = "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/>";
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/strings.xml' ContentType='%ssharedStrings+xml'/>%s</Types>"
            .formatted(TYPE, format.isEmpty() ? "" : styles));
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>%s
        <sheets><sheet name='Stops' r:id='a'/><sheet name='Old' state='hidden' r:id='a'/></sheets></workbook>
        """
            .formatted(properties));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>");
    parts.put("xl/strings.xml", "<sst><si><r><t>Zo</t></r><r><t>ë_x000A_=1</t></r></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmt numFmtId='164' formatCode='%s'/><cellXfs><xf numFmtId='0'/><xf numFmtId='%s'/></cellXfs></styleSheet>"
            .formatted(format, format.matches("[1-9]\\d?") ? format : "164"));
    parts.put("xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  private byte[] zipped(int megabytesOfPadding) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
      byte[] megabyte = " ".repeat(1 << 20).getBytes(UTF_8);
      for (int i = 0; i < megabytesOfPadding; i++) {
        zip.write(megabyte);
      }
    }
    return bytes.toByteArray();
  }

  private static List<Row> rows(byte[] content) {
    assertThat(new Xlsx().recognises(content)).isTrue();
    List<Row> rows = new ArrayList<>();
    new Xlsx().sheets(content).get(0).read(rows::add);
    return rows;
  }

  private List<String> cells(String xml, String format, String properties) throws IOException {
    workbook("<row r='1'>" + xml + "</row>", format, properties);
    return rows(zipped(0)).get(0).cells();
  }

  @Test
  void readsRowsAndCellsWhereTheyStand() throws IOException {
    workbook(
        """
        <row r='2'><c r='B2' t='s'><v>0</v></c><c r='D2' t='inlineStr'><is><t>007</t></is></c></row>
        <row r='5' hidden='1'><c t='b'><v>1</v></c><c t='e'><v>#N/A</v></c><c/><c><v>1E-7</v></c></row>
        """,
        "",
        "");
    assertThat(rows(zipped(0)))
        .containsExactly(
            new Row(2, List.of("", "Zoë\n=1", "", "007"), false),
            new Row(5, List.of("TRUE", "#N/A", "", "0.0000001"), true));
    assertThat(new Xlsx().sheets(zipped(0)))
        .extracting(sheet -> sheet.name() + " " + sheet.hidden())
        .containsExactly("Stops false", "Old true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General | 52.102099999999997 | 52.1021
          2 | 52.10214 | 52.10214
          11 | 1500 | 1500
          #,##0.00 "km";[Red]-0 | 1234.5678 | 1234.5678
          000 | 7 | 007
          0" min" | 5 | 5 min
          20 | 0.35416666666666669 | 8:30:00
          32 | 0.35416666666666669 | 8:30:00
          [$-409]h:mm\\ AM/PM | 0.58333333333333337 | 14:00:00
          45 | 3.472222222222222E-3 | 0:05:00
          [h]:mm | 1.0625 | 25:30:00
          14 | 36526 | 2000-01-01
          dd/mm/yyyy hh:mm | 36526.75 | 2000-01-01 18:00:00
          22 | 36526 | 2000-01-01 0:00:00
          """)
  void aFormatSaysWhatANumberIsButDoesNotRoundIt(String format, String value, String text)
      throws IOException {
    assertThat(cells("<c s='1'><v>" + value + "</v></c>", format, "")).containsExactly(text);
  }

  @Test
  void oldMacWorkbooksCountDaysFrom1904() throws IOException {
    assertThat(cells("<c s='1'><v>35064</v></c>", "14", "<workbookPr date1904='1'/>"))
        .containsExactly("2000-01-01");
  }

  @Test
  void aFormulaGivesItsResultOrElseShows() throws IOException {
    String formulas =
        "<c><f>1+1</f><v>2</v></c><c t='str'><f>T(A1)</f><v></v></c><c><f>1-1</f><v>0</v></c><c><f>A1</f></c>";
    assertThat(cells(formulas, "", "")).containsExactly("2", "", "0", "=A1");
    assertThat(cells(formulas, "", "<calcPr fullCalcOnLoad=\"1\"/>"))
        .containsExactly("2", "=T(A1)", "=1-1", "=A1");
  }

  private static void assertRefused(byte[] content, String message) {
    assertThatThrownBy(() -> rows(content))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesWhatItCannotOpen() throws IOException {
    assertRefused(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "old .xls");
    parts.put("content.xml", "<office/>");
    assertRefused(zipped(0), "no xlsx workbook");
    workbook("<row><c><v>1</c></row>", "", "");
    assertRefused(zipped(0), "damaged");
    assertRefused(Arrays.copyOf(zipped(0), 300), "cut short");
  }

  @Test
  void refusesAWorkbookThatInflatesBeyondTheLimit() throws IOException {
    workbook("", "", "");
    assertRefused(zipped(256), "over 256 MB");
  }
}
