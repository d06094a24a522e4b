package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equitour.jars.Javac;
import org.junit.jupiter.api.Test;

class CheckOptionTest extends PluginTest {
  @Test
  void aWrongDeltaInADroppedJarIsReportedWithItsJar() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Javac.compile(
        classes,
        plugin(
            "hopeful",
            CURRENT,
            "",
            """
            r.addInstance(Neighborhood.class, "hopeful", "Claims a gain", (s, near, random) ->
                (stop, sink) -> {
                  int behind = s.next(stop);
                  if (s.position(stop) > 1) return false;
                  s.remove(stop);
                  s.insert(stop, behind);
                  return sink.offerEdits(-1);
                });
            """));
    Path jar = drop(jar(classes, "hopeful"), "hopeful.jar");
    String options =
        "--plugins @drop --seed 5 --set bounds=[] --set search.type=annealing --set search.neighborhoods=[hopeful]";

    assertThat(solve(TRIO, options).status()).isZero();
    solve(TRIO, options + " --check")
        .assertFailed(
            1,
            "the neighborhood 'hopeful' of plugin 'hopeful' ("
                + jar
                + ") at search.neighborhoods.0",
            "move: route '1' from [depot ",
            "claimed: -1.0\n  recomputed: 0.0\n  seed: 5");
  }
}
