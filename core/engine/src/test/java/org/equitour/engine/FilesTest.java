package org.equitour.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.equitour.api.InputException;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.ProblemBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  private record Prefixed(String prefix) implements ProblemReader {
    @Override
    public boolean recognises(Source source) {
      return source.text().startsWith(prefix);
    }

    @Override
    public ProblemBuilder read(Source source) {
      return Fakes.line(prefix.length());
    }
  }

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Equitour engine =
      Fakes.engine(
              registry -> {
                registry.addInstance(ProblemReader.class, "a", "Begins a", new Prefixed("a"));
                registry.addInstance(ProblemReader.class, "ab", "Begins ab", new Prefixed("ab"));
              })
          .withWarnings(warnings::add);

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("input"), bytes);
  }

  private Path zipped(byte[] bytes) throws IOException {
    Path file = folder.resolve("zipped");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(bytes);
    }
    return file;
  }

  private void assertRefused(Path file, String message) {
    assertThatThrownBy(() -> engine.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsUnicodeWithOrWithoutAMarkZippedOrNot(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + "Zoë\r\n東京\rend\n").getBytes(Charset.forName(charset));

      assertThat(engine.open(file(bytes)).text()).isEqualTo("Zoë\n東京\nend\n");
      assertThat(engine.open(zipped(bytes)).text()).isEqualTo("Zoë\n東京\nend\n");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsLegacyTextWithAWarning() throws IOException {
    Path file = file("Zoë €".getBytes(Charset.forName("windows-1252")));

    assertThat(engine.open(file).text()).isEqualTo("Zoë €");
    assertThat(warnings).singleElement().asString().contains(file.toString(), "Windows-1252");
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    assertRefused(folder, "folder");
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(file(new byte[0]), "empty");
    assertRefused(file(new byte[] {'P', 'K', 3, 4, 0, 0}), "binary");
    assertRefused(zipped(new byte[1 << 20]), "binary");
    byte[] whole = Files.readAllBytes(zipped("a".repeat(99).getBytes(UTF_8)));
    assertRefused(file(Arrays.copyOf(whole, whole.length - 9)), "cut short");
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
      sparse.setLength(257 << 20);
    }
    assertRefused(folder.resolve("huge"), "over 256 MB");
  }

  @Test
  void exactlyOneReaderMustRecogniseAFile() throws IOException {
    assertThat(engine.read(file("ax".getBytes(UTF_8))).places()).hasSize(2);
    assertRefused(file("abc".getBytes(UTF_8)), "several formats (a, ab)");
    assertRefused(file("x".getBytes(UTF_8)), "ab: Begins ab");
  }

  @Test
  void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = file("old".getBytes(UTF_8));
    OutputFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("disk full");
        };

    assertThatThrownBy(() -> OutputFile.at(file, List.of()).write(failing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("disk full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("input");
  }

  @Test
  void writingKeepsLinksAndPermissions() throws IOException {
    Path file = file("old".getBytes(UTF_8));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);

    OutputFile.at(link, List.of()).write(out -> out.write('!'));

    assertThat(file).hasContent("!");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThatThrownBy(() -> OutputFile.at(link, List.of(file)))
        .hasMessageContaining("also an input");
  }
}
