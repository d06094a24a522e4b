package org.equitour.roads;

import com.google.protobuf.InvalidProtocolBufferException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;

/**
 * Walks the blocks of a PBF file before an import. GraphHopper allocates whatever size a block
 * claims, and meets a cut only after minutes of work.
 */
final class PbfBlocks {
  /** The format's own limits, in bytes. */
  private static final int MAX_HEADER = 64 << 10;

  private static final int MAX_BLOCK = 32 << 20;

  private PbfBlocks() {}

  static void check(Extract extract) {
    long at = 0;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(extract.path())))) {
      for (long end = Files.size(extract.path()); at < end; ) {
        Interrupts.check();
        byte[] header = read(in, in.readInt(), MAX_HEADER);
        byte[] block = read(in, BlobHeader.parseFrom(header).getDatasize(), MAX_BLOCK);
        Blob content = Blob.parseFrom(block);
        requireSize(content.getRawSize(), MAX_BLOCK);
        if (!content.hasRaw() && !content.hasZlibData()) {
          throw extract.error(
              "the block at byte %s is damaged, or not compressed with zlib; download the file again, or rewrite it with 'osmium cat'"
                  .formatted(at));
        }
        at += Integer.BYTES + header.length + block.length;
      }
    } catch (EOFException | InvalidProtocolBufferException e) {
      throw extract.error(
          "the file is damaged or cut short in the block at byte %s; download it again"
              .formatted(at));
    } catch (IOException e) {
      throw extract.unreadable(e);
    }
  }

  private static byte[] read(DataInputStream in, int size, int limit) throws IOException {
    requireSize(size, limit);
    byte[] bytes = new byte[size];
    in.readFully(bytes);
    return bytes;
  }

  private static void requireSize(int size, int limit) throws InvalidProtocolBufferException {
    if (size < 0 || size > limit) {
      throw new InvalidProtocolBufferException("a size is out of range");
    }
  }
}
