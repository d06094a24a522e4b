package org.equitour.spreadsheets;

import java.nio.ByteBuffer;
import java.util.List;
import org.equitour.api.InputException;
import org.equitour.api.io.WorkbookReader;

/** Recognises workbooks. It names no class of a library, so a run without one loads none. */
final class Xlsx implements WorkbookReader {
  private static final int ZIP = 0x504B0304;

  /** The container of .xls files, and of any workbook that has a password. */
  private static final int COMPOUND_FILE = 0xD0CF11E0;

  @Override
  public boolean recognises(byte[] content) {
    return signature(content) == ZIP || signature(content) == COMPOUND_FILE;
  }

  @Override
  public List<Sheet> sheets(byte[] content) {
    if (signature(content) == COMPOUND_FILE) {
      throw new InputException(
          "this is an old .xls file or has a password; save it as .xlsx or CSV, without a password");
    }
    return XlsxSheet.all(content);
  }

  private static int signature(byte[] content) {
    return content.length < Integer.BYTES ? 0 : ByteBuffer.wrap(content).getInt();
  }
}
