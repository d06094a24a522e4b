package org.equitour.roads;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * An import on disk: each array after its length, then a checksum. That covers the key too, so a
 * file under another's name counts as damaged.
 */
final class ImportFile {
  private static final int CHUNK = 1 << 14;

  private ImportFile() {}

  static void write(Imported imported, String key, Path file) throws IOException {
    CRC32C sum = checksum(key);
    try (DataOutputStream out =
        new DataOutputStream(
            new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), sum))) {
      ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Integer.BYTES);
      for (int[] part : imported.parts()) {
        out.writeInt(part.length);
        for (int at = 0; at < part.length; at += CHUNK) {
          int count = Math.min(CHUNK, part.length - at);
          bytes.asIntBuffer().put(part, at, count);
          out.write(bytes.array(), 0, count * Integer.BYTES);
        }
      }
      out.writeLong(sum.getValue());
    }
  }

  /** Throws unless the file is exactly what was written under this key. */
  static Imported read(String key, Path file) throws IOException {
    CRC32C sum = checksum(key);
    long room = Files.size(file) / Integer.BYTES;
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), sum))) {
      ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Integer.BYTES);
      List<int[]> parts = new ArrayList<>();
      while (parts.size() < Imported.PARTS) {
        int length = in.readInt();
        room -= length;
        if (length < 0 || room < 0) {
          throw new IOException("a length is out of range");
        }
        int[] part = new int[length];
        for (int at = 0; at < length; at += CHUNK) {
          int count = Math.min(CHUNK, length - at);
          in.readFully(bytes.array(), 0, count * Integer.BYTES);
          bytes.asIntBuffer().get(part, at, count);
        }
        parts.add(part);
      }
      if (sum.getValue() != in.readLong() || in.read() != -1) {
        throw new IOException("the checksum differs");
      }
      return new Imported(parts);
    }
  }

  private static CRC32C checksum(String key) {
    CRC32C sum = new CRC32C();
    sum.update(key.getBytes(UTF_8));
    return sum;
  }
}
