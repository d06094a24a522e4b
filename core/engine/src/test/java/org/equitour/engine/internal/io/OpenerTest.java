package org.equitour.engine.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.io.WorkbookReader;
import org.equitour.api.io.WorkbookReader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenerTest {
  private record Tab(String name, boolean hidden, List<Row> rows) implements WorkbookReader.Sheet {
    static Tab of(String name, String cell) {
      return new Tab(name, false, List.of(new Row(1, List.of(cell), false)));
    }

    @Override
    public void read(Consumer<Row> sink) {
      rows.forEach(sink);
    }
  }

  private record Book(List<Sheet> tabs) implements WorkbookReader {
    @Override
    public boolean recognises(byte[] content) {
      return true;
    }

    @Override
    public List<Sheet> sheets(byte[] content) {
      return tabs;
    }
  }

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private String text(byte[] bytes, Charset codePage) throws IOException {
    Path file = Files.write(folder.resolve("in"), bytes);
    return new Opener(warnings::add, codePage).open(file, List::of, "", source -> true).text();
  }

  /** A sheet fits if it begins with "id". */
  private Source sheet(String suffix, String kind, Tab... tabs) throws IOException {
    Files.write(folder.resolve("day#1"), new byte[] {'P', 'K', 3, 4, 0});
    return new Opener(warnings::add, null)
        .open(
            folder.resolve("day#1" + suffix),
            () -> List.of(new Book(List.of(tabs))),
            kind,
            source -> source.text().startsWith("id"));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Größe Straße Café",
    "windows-1251, Москва склад пекарня школа",
    "windows-31j, 東京の倉庫 さくらベーカリー",
    "GBK, 北京市中心仓库 上海面包店 人民学校",
    "x-windows-949, 서울 창고 부산 빵집 학교"
  })
  void guessesACodePageAndShowsAWordToCheck(String codePage, String names) throws IOException {
    String table = "id,x\n" + names.replace(" ", ",1\n") + ",1\n";
    assertThat(text(table.getBytes(codePage), null)).isEqualTo(table);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("'" + names.split(" ", -1)[0] + "' on line 2", "--encoding");
  }

  @Test
  void aGivenCodePageAppliesToAllButUnicode() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    assertThat(text("Łódź".getBytes(polish), polish)).isEqualTo("Łódź");
    assertThat(text("Łódź".getBytes(UTF_8), polish)).isEqualTo("Łódź");
    assertThat(text("\uFEFFŁódź".getBytes("UTF-32LE"), polish)).isEqualTo("Łódź");
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> text("a\né\n".getBytes(ISO_8859_1), Charset.forName("shift_jis")))
        .hasMessageContaining("line 2: the text is neither UTF-8 nor Shift_JIS");
  }

  @Test
  void namesTheLineOfAStrayByte() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.writeBytes("Zoë\r\nRené\r\n".getBytes(UTF_8));
    mixed.writeBytes("Café".getBytes(ISO_8859_1));
    assertThatThrownBy(() -> text(mixed.toByteArray(), null))
        .hasMessageContaining("line 3: a character is not UTF-8");
    assertThatThrownBy(() -> text("id\na\0\n".getBytes(UTF_8), null))
        .hasMessageContaining("line 2: there is a NUL");
  }

  @Test
  void joinsAccentsToTheirLettersAndChangesNothingElse() throws IOException {
    assertThat(text("Zoe\u0308 \u1112\u1161\u11AB \uFA19 $\u0301".getBytes(UTF_8), null))
        .isEqualTo("Zo\u00EB \uD55C \uFA19 $\u0301");
  }

  @Test
  void dropsAFenceAndKeepsTheLineNumbers() throws IOException {
    assertThat(text("```csv\nid\na\n```\n".getBytes(UTF_8), null)).isEqualTo("\nid\na\n");
  }

  @Test
  void refusesGzipThatInflatesBeyondTheLimit() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("a\n".repeat(1 << 19).getBytes(UTF_8));
    }
    // Each member is a megabyte, which is also the size that the end of the file states.
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int i = 0; i < 257; i++) {
      member.writeTo(file);
    }
    assertThatThrownBy(() -> text(file.toByteArray(), null)).hasMessageContaining("over 256 MB");
  }

  @Test
  void aSheetBecomesARecordForEachRow() throws IOException {
    List<Row> rows =
        List.of(
            new Row(1, List.of("id", "", "a,\"b\"", ""), false),
            new Row(2, List.of("", " "), true),
            new Row(4, List.of("two\r\nlines"), true));
    Source source = sheet("", "reader", new Tab("Monday", false, rows));

    assertThat(source.text()).isEqualTo("id,,\"a,\"\"b\"\"\"\n\n\n\"two\nlines\"\n");
    assertThat(source.error(4, "wrong"))
        .hasMessageEndingWith("day#1, sheet 'Monday', row 4: wrong");
    assertThat(warnings).singleElement().asString().contains("hidden rows, such as row 4");
  }

  @Test
  void aTabThatNamesTheKindComesFirst() throws IOException {
    Tab[] tabs = {Tab.of("Vehicles", "id 1"), Tab.of("Read me", "hello"), Tab.of("Monday", "id 2")};
    assertThat(sheet("", "fleet-reader", tabs).text()).isEqualTo("id 1\n");
    assertThat(sheet("", "reader", tabs).text()).isEqualTo("id 2\n");
    assertThat(warnings).isEmpty();
  }

  @Test
  void ofSeveralSheetsTheFirstIsReadUnlessOneIsNamed() throws IOException {
    Tab[] tabs = {
      new Tab("Old", true, Tab.of("", "id 0").rows()), Tab.of("Mon", "id 1"), Tab.of("Tue", "id 2")
    };
    assertThat(sheet("#tue", "reader", tabs).text()).isEqualTo("id 2\n");
    assertThat(warnings).isEmpty();
    assertThat(sheet("", "reader", tabs).text()).isEqualTo("id 1\n");
    assertThat(warnings).singleElement().asString().contains("sheet 'Mon'", "day#1#Tue");
    assertThatThrownBy(() -> sheet("#Wed", "reader", tabs))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no sheet 'Wed'; choose from 'Old', 'Mon', 'Tue'");
    assertThatThrownBy(() -> sheet("", "reader", Tab.of("Mon", ""))).hasMessageContaining("empty");
  }
}
