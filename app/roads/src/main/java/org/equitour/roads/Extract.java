package org.equitour.roads;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.equitour.api.InputException;

/**
 * A file that begins like OpenStreetMap data.
 *
 * @param pbf whether it is PBF, and not XML, which may be gzipped
 */
record Extract(Path path, boolean pbf) {
  private static final String REMEDY = "; give an OpenStreetMap extract: .osm.pbf, .osm or .osm.gz";

  /** Admits no document type, which could make the parser fetch other files. */
  private static final Pattern XML =
      Pattern.compile("(\\xEF\\xBB\\xBF)?(<\\?xml[^>]*>)?\\s*<osm[\\s>]");

  static Extract at(Path path) {
    Extract xml = new Extract(path, false);
    if (!Files.isRegularFile(path)) {
      throw xml.error(
          (Files.exists(path) ? "this is a folder or a device" : "there is no such file") + REMEDY);
    }
    try {
      String head = head(Files.newInputStream(path));
      if (head.startsWith("\n\tOSMHeader", Integer.BYTES)) {
        return new Extract(path, true);
      }
      xml.checkXml(head);
      return xml;
    } catch (IOException e) {
      throw xml.unreadable(e);
    }
  }

  private void checkXml(String head) throws IOException {
    boolean zipped = head.startsWith("\u001f\u008b");
    if (head.isEmpty()) {
      throw error("the file is empty; download it again");
    } else if (head.startsWith("BZh") || head.startsWith("PK\3\4")) {
      throw error("the file is packed with bzip2 or zip; unpack it, or take the .osm.pbf");
    } else if (!XML.matcher(zipped ? unzippedHead() : head).lookingAt()) {
      throw error("this is not road data" + REMEDY);
    } else if (!zipped && !path.toString().endsWith(".osm") && !path.toString().endsWith(".xml")) {
      throw error("this is OpenStreetMap XML; end its name in .osm");
    }
  }

  private String unzippedHead() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return head(new GZIPInputStream(in));
    } catch (EOFException | ZipException e) {
      throw damaged(e);
    }
  }

  private static String head(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      return new String(in.readNBytes(256), ISO_8859_1);
    }
  }

  /** Returns the SHA-256 of the content as it is now, in hexadecimal. */
  String digest() {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw unreadable(e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  InputException error(String message) {
    return new InputException(path + ": " + message);
  }

  InputException damaged(Exception cause) {
    return new InputException(
        path + ": the file is damaged or cut short; download it again", cause);
  }

  InputException unreadable(IOException e) {
    return new InputException(
        "%s: cannot be read (%s); check the file and its permissions".formatted(path, reason(e)),
        e);
  }

  static String reason(IOException e) {
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }
}
