package org.equitour.engine.internal.io;

import static org.equitour.engine.internal.io.Decoding.UNDECODABLE;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.io.Source;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes text that is not Unicode. Nothing in such a file names its code page. */
final class CodePages {
  private static final String REMEDY =
      "save the file as UTF-8, or give --encoding, such as windows-1250, windows-1251, gbk or shift_jis";

  private static final int SAMPLE_BYTES = 1 << 16;

  /** Windows writes these wider sets under the names that the detector knows. */
  private static final Map<String, String> ON_WINDOWS =
      Map.of(
          "SHIFT_JIS", "windows-31j",
          "EUC-KR", "x-windows-949",
          "BIG5", "x-windows-950",
          "MACCYRILLIC", "windows-1251");

  private static final Pattern FOREIGN_WORD =
      Pattern.compile("[A-Za-z]{0,20}+[^\\p{ASCII}](?:[A-Za-z]|[^\\p{ASCII}]){0,20}");

  /** What a wrong guess makes of Chinese. */
  private static final Pattern BOX_DRAWING = Pattern.compile("[\\u2550-\\u256C]");

  private CodePages() {}

  /** Uses the given code page, or else a guess that a warning lets the user check. */
  static String decode(byte[] bytes, String asUtf8, @Nullable Charset given, Source origin) {
    int line = Decoding.lineAt(asUtf8, asUtf8.indexOf(UNDECODABLE));
    if (given == null && mostlyUtf8(asUtf8)) {
      throw origin.error(
          line, "a character is not UTF-8, though others are; type it again, or " + REMEDY);
    }
    Charset charset = given == null ? guess(bytes) : given;
    String text = charset == null ? "" : new String(bytes, charset);
    int bad = text.indexOf(UNDECODABLE);
    if (given != null && bad >= 0) {
      throw origin.error(
          Decoding.lineAt(text, bad), "the text is neither UTF-8 nor " + given + "; " + REMEDY);
    } else if (charset == null || bad >= 0 || (given == null && BOX_DRAWING.matcher(text).find())) {
      throw origin.error(line, "the text is not UTF-8, and its encoding is unclear; " + REMEDY);
    }
    Matcher word = FOREIGN_WORD.matcher(text);
    if (given == null && word.find()) {
      origin.warn(
          "not UTF-8, so read as %s, which gives '%s' on line %d; if that is wrong, %s"
              .formatted(
                  charset.name().replaceFirst("^(x-)?w", "W"),
                  word.group(),
                  Decoding.lineAt(text, word.start()),
                  REMEDY));
    }
    return text;
  }

  private static boolean mostlyUtf8(String asUtf8) {
    long bad = asUtf8.chars().filter(c -> c == UNDECODABLE).count();
    return asUtf8.chars().filter(c -> c > 0x7f).count() - bad >= 2 * bad;
  }

  /**
   * In Latin script, bytes beyond ASCII stand among plain letters; in others they form whole words.
   * The detector is unreliable on the former, and sees only those words of the latter.
   */
  private static @Nullable Charset guess(byte[] bytes) {
    ByteArrayOutputStream words = new ByteArrayOutputStream();
    int high = 0;
    int inRuns = 0;
    int run = 0;
    for (int at = 0; at < bytes.length && words.size() < SAMPLE_BYTES; at++) {
      run = bytes[at] < 0 ? run + 1 : 0;
      high += run > 0 ? 1 : 0;
      inRuns += run == 3 ? 3 : run > 3 ? 1 : 0;
      // The second byte of a character may be in ASCII's range.
      if (run > 0 || (at > 0 && bytes[at - 1] < 0)) {
        words.write(bytes[at]);
      }
    }
    if (3 * inRuns < high) {
      return Charset.forName("windows-1252");
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(words.toByteArray());
    detector.dataEnd();
    String found = detector.getDetectedCharset();
    String name = found == null ? null : ON_WINDOWS.getOrDefault(found, found);
    return name == null || name.equals("WINDOWS-1252") || !Charset.isSupported(name)
        ? null
        : Charset.forName(name);
  }
}
