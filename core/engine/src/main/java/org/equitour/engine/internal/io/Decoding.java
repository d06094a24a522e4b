package org.equitour.engine.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.equitour.api.InputException;
import org.equitour.api.io.Source;

/** Turns bytes into text: UTF-8, UTF-16 with or without a byte-order mark, or else Windows-1252. */
final class Decoding {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';

  private Decoding() {}

  static String text(byte[] bytes, Source source) {
    Charset charset = unicode(bytes);
    String text = new String(bytes, charset);
    if (binary(text)) {
      throw notText(source);
    }
    if (text.indexOf(UNDECODABLE) >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
      if (!charset.equals(UTF_8) || text.charAt(0) == BYTE_ORDER_MARK) {
        throw source.error("the " + charset + " text is damaged; save it again as UTF-8");
      }
      source.warn("not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Without a mark, UTF-16 shows in the zero byte of its first character, if that is Latin. */
  private static Charset unicode(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    } else if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    } else if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    return UTF_8;
  }

  /** Returns whether the first bytes of a file show that it is not text. */
  static boolean binary(byte[] head) {
    return binary(new String(head, unicode(head)));
  }

  private static boolean binary(String text) {
    return text.indexOf(0) >= 0;
  }

  static InputException notText(Source source) {
    return source.error(
        "this is a binary file; give text, plain or gzipped (save a spreadsheet as CSV)");
  }
}
