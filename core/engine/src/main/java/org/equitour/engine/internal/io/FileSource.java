package org.equitour.engine.internal.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;

/** A file, or a pipe, read whole. */
public final class FileSource implements Source {
  /** The most that a file may hold, after unzipping. */
  private static final int MAX_MEGABYTES = 256;

  private static final int MAX_BYTES = MAX_MEGABYTES << 20;
  private static final int HEAD_BYTES = 4096;

  private final String name;
  private final Consumer<String> warnings;
  private final String text;

  /** Reads and decodes a file. */
  public FileSource(Path file, Consumer<String> warnings) {
    name = file.toString();
    this.warnings = warnings;
    if (Files.isDirectory(file)) {
      throw error("this is a folder; give a file");
    } else if (!Files.exists(file)) {
      throw error("there is no such file; check the path");
    }
    try {
      text = Decoding.text(bytes(file), this);
    } catch (EOFException | ZipException e) {
      throw new InputException(name + ": the gzip data is damaged or cut short; get it again", e);
    } catch (IOException e) {
      throw new InputException(name + ": cannot be read: " + e.getMessage(), e);
    }
    if (text.isBlank()) {
      throw error("the file is empty; check the path");
    }
  }

  private byte[] bytes(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge();
    }
    // Unlike a channel's stream, this one can be buffered when the file is a pipe.
    try (InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
        InputStream in = zipped(raw) ? new BufferedInputStream(new GZIPInputStream(raw)) : raw) {
      if (Decoding.binary(peek(in, HEAD_BYTES))) {
        throw Decoding.notText(this);
      }
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw tooLarge();
      }
      return bytes;
    }
  }

  private static boolean zipped(InputStream in) throws IOException {
    return Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b});
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  private InputException tooLarge() {
    return error(
        "the file holds over %d MB; split the problem, or give coordinates in place of a matrix"
            .formatted(MAX_MEGABYTES));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public void warn(String message) {
    warnings.accept(message.startsWith(name) ? message : name + ": " + message);
  }
}
