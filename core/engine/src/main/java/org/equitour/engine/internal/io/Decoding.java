package org.equitour.engine.internal.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.equitour.api.io.Source;
import org.equitour.toolkit.text.Accents;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text: Unicode with or without a byte-order mark, or else a code page. */
final class Decoding {
  static final char UNDECODABLE = '\uFFFD';

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String FENCE = "```";
  private static final int HEAD_BYTES = 4096;

  private Decoding() {}

  static String text(byte[] bytes, @Nullable Charset codePage, Source origin) {
    Charset charset = unicode(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf(UNDECODABLE) >= 0 && !Arrays.equals(text.getBytes(charset), bytes)) {
      if (!charset.equals(UTF_8) || text.startsWith(BYTE_ORDER_MARK)) {
        throw origin.error(
            lineAt(text, text.indexOf(UNDECODABLE)),
            "the " + charset + " text is damaged; save it again as UTF-8");
      }
      text = CodePages.decode(bytes, text, codePage, origin);
    }
    if (text.indexOf(0) >= 0) {
      throw origin.error(
          lineAt(text, text.indexOf(0)),
          "there is a NUL character; remove it, or copy the file again if it is damaged");
    }
    return unfenced(tidy(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text));
  }

  /** Gives line ends one form, and so too the letters that can be written in two ways. */
  static String tidy(String raw) {
    return Accents.joined(raw.replace("\r\n", "\n").replace('\r', '\n'));
  }

  /** Empties the lines of a Markdown fence around text that was copied from a page. */
  private static String unfenced(String text) {
    if (!text.startsWith(FENCE) || text.indexOf('\n') < 0) {
      return text;
    }
    String inner = text.substring(text.indexOf('\n')).stripTrailing();
    return inner.endsWith(FENCE) ? inner.substring(0, inner.length() - FENCE.length()) : text;
  }

  /** Returns the line, counted from 1, of a character of text that is not yet tidied. */
  static int lineAt(String text, int at) {
    return (int) text.substring(0, at + 1).lines().count();
  }

  /** Without a mark, UTF-16 shows in the zero byte of its first character, if that is Latin. */
  private static Charset unicode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    } else if (startsWith(bytes, 0) || startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if ((bytes.length > 1 && bytes[1] == 0) || startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int at = 0; at < prefix.length; at++) {
      if (at == bytes.length || bytes[at] != (byte) prefix[at]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a file's first bytes show that it is not text, as a stray NUL does not. */
  static boolean binary(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), unicode(bytes));
    int nul = head.indexOf(0);
    return nul == 0 || (nul > 0 && head.chars().anyMatch(c -> c > 0 && c < '\b'));
  }
}
