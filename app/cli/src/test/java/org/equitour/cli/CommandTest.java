package org.equitour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** Runs command lines in this process, on files in a folder of their own. */
abstract class CommandTest {
  /** Two stops 5 and 10 from the depot, on opposite sides. */
  static final String TRIO = "id,x,y\ndepot,0,0\nnear,3,4\nfar,-6,-8\n";

  @TempDir Path folder;
  boolean terminal;
  Instant started = Instant.now();
  final StopSignal signal = new StopSignal();

  record Outcome(int status, String out, String err) {
    /** Returns what the report says after a label. */
    String figure(String label) {
      Matcher line = Pattern.compile("(?m)^" + label + " +(.*)$").matcher(out);
      assertThat(line.find()).as("%s in %s%s", label, out, err).isTrue();
      return line.group(1);
    }

    String routes() {
      return out.substring(0, out.indexOf("Status"));
    }

    void assertFailed(int expected, String... words) {
      assertThat(status).as(err).isEqualTo(expected);
      assertThat(err).contains(words).doesNotContain("Exception", "at org.");
    }
  }

  Path write(String name, String content) {
    try {
      return Files.writeString(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a table of so many scattered stops and a depot. */
  static String scattered(int stops) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.rangeClosed(0, stops)
        .mapToObj(i -> "p" + i + "," + random.nextInt(1000) + "," + random.nextInt(1000))
        .collect(Collectors.joining("\n", "id,x,y\n", "\n"));
  }

  /** Splits the line at spaces; a word that begins with @ names a file in the folder. */
  Outcome run(String line) {
    String[] args =
        Pattern.compile(" ")
            .splitAsStream(line)
            .filter(word -> !word.isEmpty())
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), terminal);
    int status = Cli.run(new Context(console, signal, started), args);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Solves a file of this content within a small work budget. */
  Outcome solve(String content, String options) {
    write("stops.csv", content);
    return run("solve @stops.csv --iterations 3000 --threads 2 " + options);
  }
}
