package org.equitour.spreadsheets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.equitour.api.InputException;
import org.equitour.api.io.WorkbookReader;

/** A sheet that is parsed as it is read. Its workbook lies in memory, and needs no closing. */
record XlsxSheet(Sheet sheet, CellText cells) implements WorkbookReader.Sheet {
  static List<WorkbookReader.Sheet> all(byte[] content) {
    try {
      Archive archive = Archive.check(content);
      ReadableWorkbook workbook = open(content);
      CellText cells = new CellText(workbook.isDate1904(), archive.uncalculated());
      return workbook.getSheets().<WorkbookReader.Sheet>map(s -> new XlsxSheet(s, cells)).toList();
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  private static ReadableWorkbook open(byte[] content) throws IOException {
    try {
      return new ReadableWorkbook(
          new ByteArrayInputStream(content), new ReadingOptions(true, true));
    } catch (ExcelReaderException withoutStyles) {
      // Some programs write no styles, which the library takes for a fault.
      return new ReadableWorkbook(
          new ByteArrayInputStream(content), new ReadingOptions(false, true));
    }
  }

  /** The library answers malformed XML with all kinds of unchecked exception. */
  private static InputException damaged(Exception cause) {
    return cause instanceof InputException explained
        ? explained
        : new InputException(
            "the workbook is damaged, cut short or in the Strict format; save it again as an ordinary .xlsx, or as CSV",
            cause);
  }

  @Override
  public String name() {
    return sheet.getName();
  }

  @Override
  public boolean hidden() {
    return sheet.getVisibility() != SheetVisibility.VISIBLE;
  }

  @Override
  public void read(Consumer<WorkbookReader.Row> rows) {
    try (Stream<Row> stream = sheet.openStream()) {
      stream.forEach(
          row -> {
            List<String> texts = new ArrayList<>(row.getCellCount());
            row.forEach(cell -> texts.add(cell == null ? "" : cells.of(cell)));
            rows.accept(new WorkbookReader.Row(row.getRowNum(), texts, row.isHidden()));
          });
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }
}
