package org.equitour.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.Setting;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Run;
import org.equitour.engine.Equitour;
import org.equitour.engine.Listing;
import org.equitour.engine.SolverConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.json.JsonMapper;

/** An independent validator, given the schema, agrees with the engine. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SchemaTest {
  private final Equitour engine = Equitour.create(new Extra());
  private final SchemaRegistry validators =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private final Schema schema = validators.getSchema(engine.schema(), InputFormat.JSON);

  static final class Extra implements Plugin {
    @Override
    public String name() {
      return "extra";
    }

    @Override
    public void register(Registry registry) {
      registry.add(Bound.class, "rich", "Has \"every\" type\tof \\ setting", Rich.class);
    }
  }

  record Rich(Settings settings) implements Bound {
    enum Mode {
      FIRST_FIT
    }

    record Settings(
        @Setting(value = "3", doc = "d", min = 1, max = 9) int count,
        @Setting(value = "inf", doc = "d", min = 0) double cap,
        @Setting(value = "true", doc = "d") boolean eager,
        @Setting(value = "a", doc = "d") String label,
        @Setting(value = "first-fit", doc = "d") Mode mode,
        @Setting(value = "[1e-9]", doc = "d", min = 1, max = 2) List<Double> steps,
        @Setting(value = "one-tree", doc = "d") Bound inner) {}

    @Inject
    Rich {}

    @Override
    public double compute(Run run) {
      return 0;
    }
  }

  private void assertValid(String yaml) {
    assertThat(schema.validate(yaml, InputFormat.YAML)).as(yaml).isEmpty();
  }

  @Test
  void theSchemaIsASchema() {
    // The validator carries this document, and does not fetch it.
    Schema meta =
        validators.getSchema(SchemaLocation.of("http://json-schema.org/draft-07/schema#"));

    assertThat(meta.validate(engine.schema(), InputFormat.JSON)).isEmpty();
  }

  @Test
  void everyPresetIsValidAsWrittenAndAsPrintedAndReadsBack() throws IOException {
    List<URL> files = presetFiles();
    List<Listing> presets = engine.catalog(Listing.PRESET);

    assertThat(files).hasSameSizeAs(presets);
    for (URL file : files) {
      try (InputStream in = file.openStream()) {
        // The validator's own parser would take an alias for a word.
        Object tree = new Load(LoadSettings.builder().build()).loadFromInputStream(in);
        assertValid(JsonMapper.shared().writeValueAsString(tree));
      }
    }
    for (Listing preset : presets) {
      String printed = engine.describe(SolverConfig.defaults().preset(preset.name()));
      assertValid(printed);
      assertThat(engine.describe(SolverConfig.defaults().yaml(printed))).isEqualTo(printed);
    }
  }

  private static List<URL> presetFiles() {
    List<URL> files = new ArrayList<>();
    Registry presetsOnly =
        (Registry)
            Proxy.newProxyInstance(
                Registry.class.getClassLoader(),
                new Class<?>[] {Registry.class},
                (proxy, method, args) ->
                    method.getName().equals("addPreset") && files.add((URL) args[2]));
    ServiceLoader.load(Plugin.class).forEach(plugin -> plugin.register(presetsOnly));
    return files;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polish: none",
        "{extends: memetic, search: {population: 9}}",
        "bounds: []",
        "bounds: [rich, 'rich:count=2,eager=false']",
        "bounds: [{type: rich, count: 9, cap: inf, label: 7, mode: first-fit, steps: [1, 2.5]}]",
        "bounds: [{type: rich, inner: {effort: 2}}]",
        "bounds: [{type: first-suitable, of: [{type: rich, inner: rich}]}]"
      })
  void bothAccept(String yaml) {
    assertValid(yaml);
    assertValid(engine.describe(SolverConfig.defaults().yaml(yaml)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format: 2",
        "serach: descent",
        "extends: memetics",
        "search: none",
        "search: rich",
        "search: {populace: 9}",
        "bounds: rich",
        "bounds: ['poor:count=2']",
        "bounds: [{count: 2}]",
        "bounds: [{type: one-tree, count: 2}]",
        "bounds: [{type: rich, count: 10}]",
        "bounds: [{type: rich, count: 1.5}]",
        "bounds: [{type: rich, cap: -inf}]",
        "bounds: [{type: rich, eager: maybe}]",
        "bounds: [{type: rich, mode: FIRST_FIT}]",
        "bounds: [{type: rich, steps: [1, 2, 3]}]",
        "bounds: [{type: rich, steps: [a]}]",
        "bounds: [{type: rich, inner: descent}]",
        "bounds: [{type: first-suitable, of: []}]"
      })
  void bothRefuse(String yaml) {
    assertThat(schema.validate(yaml, InputFormat.YAML)).isNotEmpty();
    assertThat(catchThrowable(() -> engine.describe(SolverConfig.defaults().yaml(yaml))))
        .isInstanceOf(InputException.class);
  }
}
