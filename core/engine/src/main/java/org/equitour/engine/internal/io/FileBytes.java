package org.equitour.engine.internal.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;

/** Reads a file whole and unzips it. Its size is known before memory is set aside for it. */
final class FileBytes {
  /** The most that a file may hold, after unzipping. */
  private static final int MAX_MEGABYTES = 256;

  private static final int MAX_BYTES = MAX_MEGABYTES << 20;

  /** The bytes, their text and its tidied copy must fit in the heap together. */
  private static final int HEAP_PER_BYTE = 5;

  private static final int BUFFER = 1 << 16;

  /** Content that can be read more than once. */
  private interface Content {
    InputStream open() throws IOException;
  }

  private FileBytes() {}

  static byte[] read(Path file, Source origin) {
    if (Files.isDirectory(file)) {
      throw origin.error("this is a folder; give a file");
    } else if (!Files.exists(file)) {
      throw origin.error("there is no such file; check the path");
    }
    try {
      Content content = () -> new FileInputStream(file.toFile());
      if (Files.isRegularFile(file)) {
        return unzipped(content, Files.size(file), origin);
      }
      try (InputStream pipe = content.open()) {
        byte[] bytes = drain(pipe, origin);
        return unzipped(() -> new ByteArrayInputStream(bytes), bytes.length, origin);
      }
    } catch (EOFException | ZipException e) {
      throw new InputException(
          origin.name() + ": the gzip data is damaged or cut short; get it again", e);
    } catch (IOException e) {
      throw new InputException(origin.name() + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static byte[] drain(InputStream pipe, Source origin) throws IOException {
    byte[] bytes = new byte[BUFFER];
    int size = 0;
    for (int count = 0; count >= 0; count = pipe.read(bytes, size, bytes.length - size)) {
      size += count;
      checkSize(size, origin);
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(2L * size, room() + 1));
      }
    }
    return Arrays.copyOf(bytes, size);
  }

  private static byte[] unzipped(Content raw, long size, Source origin) throws IOException {
    try (InputStream in = raw.open()) {
      if (in.read() != 0x1f || in.read() != 0x8b) {
        return whole(raw, size, origin);
      }
    }
    // The size that a gzip file states may be false, so it is unzipped once just to be measured.
    Content inflated = () -> new GZIPInputStream(raw.open(), BUFFER);
    long total = 0;
    try (InputStream in = inflated.open()) {
      byte[] buffer = new byte[BUFFER];
      for (int count = 0; count >= 0 && total <= MAX_BYTES; count = in.read(buffer)) {
        total += count;
      }
    }
    return whole(inflated, total, origin);
  }

  private static byte[] whole(Content content, long size, Source origin) throws IOException {
    checkSize(size, origin);
    byte[] bytes = new byte[(int) size];
    try (InputStream in = content.open()) {
      // In pieces, as a file's stream copies each through a buffer of its own.
      for (int at = 0; at < size; at += BUFFER) {
        int count = Math.min(BUFFER, bytes.length - at);
        if (in.readNBytes(bytes, at, count) < count) {
          throw origin.error("the file changed while it was read; try again");
        }
      }
    }
    return bytes;
  }

  private static long room() {
    return Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
  }

  /** Throws an {@code InputException} if so many bytes of text are too many. */
  static void checkSize(long size, Source origin) {
    if (size > MAX_BYTES) {
      throw origin.error(
          "the file holds over %d MB; split the problem, or give coordinates in place of a matrix"
              .formatted(MAX_MEGABYTES));
    } else if (size > room()) {
      throw origin.error(
          "the file holds over %d MB, too much for Java's heap; raise that with -Xmx"
              .formatted(room() >> 20));
    }
  }
}
