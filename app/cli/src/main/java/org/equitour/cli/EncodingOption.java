package org.equitour.cli;

import java.nio.charset.Charset;
import org.equitour.api.InputException;
import org.equitour.engine.Equitour;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how old text files are decoded. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that are not Unicode, such as windows-1251 or gbk. Default: a guess, with a warning.")
  private @Nullable String encoding;

  Equitour applyTo(Equitour engine) {
    return encoding == null ? engine : engine.withEncoding(charset(encoding));
  }

  private static Charset charset(String name) {
    try {
      // To Java, cp932 and cp949 are IBM's sets; people mean those of Windows.
      return Charset.forName(name.replaceFirst("(?i)^cp-?(874|9[345]\\d)$", "ms$1"));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "--encoding %s is unknown; give a name such as windows-1250, windows-1251, gbk, big5, shift_jis or euc-kr"
              .formatted(name),
          e);
    }
  }
}
