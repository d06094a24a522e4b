package org.equitour.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.equitour.jars.Jar;

/** Writes small plugins, each a class {@code NAME.Entry}, and packs them as real jars. */
abstract class PluginTest extends CommandTest {
  static final String CURRENT = "@ApiVersion(ApiVersion.CURRENT)";

  static String plugin(String name, String version, String members, String registration) {
    return """
        package %s;
        import org.equitour.api.*;
        import org.equitour.api.search.*;
        %s public class Entry implements Plugin {
          public String name() { return "%s"; }
          public void register(Registry r) { %s }
          %s
        }
        """
        .formatted(name, version, name, registration, members);
  }

  /** A plugin whose bound has its name, these members, and this value. */
  static String bound(String name, String members, String value) {
    return plugin(
        name,
        CURRENT,
        "static class Own implements Bound { %s public double compute(Run run) { return %s; } }"
            .formatted(members, value),
        "r.add(Bound.class, \"%s\", \"A claim\", Own.class);".formatted(name));
  }

  static Jar jar(Path classes, String name) {
    return new Jar().classes(classes, name + "/").provider(name + ".Entry");
  }

  /** Writes a jar below the plugin folder. */
  Path drop(Jar jar, String name) throws IOException {
    return jar.write(folder.resolve("drop").resolve(name));
  }

  /** Asks the dropped plugins for the bound of a problem whose best value is 30. */
  Outcome prove(String options) {
    write("stops.csv", TRIO);
    return run("bound @stops.csv --plugins @drop " + options);
  }
}
