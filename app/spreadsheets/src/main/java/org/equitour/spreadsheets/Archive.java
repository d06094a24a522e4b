package org.equitour.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.equitour.api.InputException;

/**
 * The zip archive of a workbook, checked before any of it is parsed.
 *
 * @param uncalculated whether a script wrote it, and left its formulas to be worked out on opening
 */
record Archive(boolean uncalculated) {
  /** Room for about a million rows of five cells. */
  private static final int MAX_MEGABYTES = 256;

  private static final Pattern UNCALCULATED = Pattern.compile("fullCalcOnLoad=\"(1|true)\"");

  static Archive check(byte[] content) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(content)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)xl/[^/]*\\.xml"))) {
        throw new InputException(
            "this is a zip archive, such as .ods or .numbers, but no xlsx workbook; save the sheet as .xlsx or CSV");
      }
      checkSize(zip, entries);
      ZipArchiveEntry workbook = zip.getEntry("xl/workbook.xml");
      if (workbook == null) {
        return new Archive(false);
      }
      try (InputStream in = zip.getInputStream(workbook)) {
        return new Archive(UNCALCULATED.matcher(new String(in.readNBytes(1 << 20), UTF_8)).find());
      }
    }
  }

  /** The sizes that an archive states may be false, so its parts are unzipped to be measured. */
  private static void checkSize(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
    long room = MAX_MEGABYTES << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      try (InputStream in = zip.getInputStream(entry)) {
        for (int count = 0; count >= 0; count = in.read(buffer)) {
          room -= count;
          if (room < 0) {
            throw new InputException(
                "the workbook holds over %d MB when unzipped; save the one sheet as CSV"
                    .formatted(MAX_MEGABYTES));
          }
        }
      }
    }
  }
}
