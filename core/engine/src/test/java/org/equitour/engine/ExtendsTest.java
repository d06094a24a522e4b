package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.AbstractStringAssert;
import org.equitour.api.InputException;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Construction;
import org.equitour.api.search.Representation;
import org.equitour.api.search.Search;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a document merges into the preset beneath it. */
class ExtendsTest {
  private static final Map<String, String> PRESETS =
      Map.of(
          "base", "search: {type: rich, heat: 1, inner: 'rich:effort=2', bounds: [fixed:value=3]}",
          "derived", "{extends: base, search: {step-count: 4}, polish: idle}",
          "hen", "extends: egg",
          "egg", "extends: hen");

  private Equitour engine;

  @BeforeEach
  void offerPresets(@TempDir Path folder) throws IOException {
    Map<String, URL> files = new HashMap<>();
    for (String name : PRESETS.keySet()) {
      files.put(name, Files.writeString(folder.resolve(name), PRESETS.get(name)).toUri().toURL());
    }
    engine =
        Fakes.engine(
            registry -> {
              registry.add(Search.class, "rich", "Many settings", ConfigurationTest.Rich.class);
              files.forEach((name, file) -> registry.addPreset(name, "A preset", file));
            });
  }

  private static SolverConfig yaml(String text) {
    return SolverConfig.defaults().yaml(text);
  }

  private static SolverConfig preset(String name) {
    return SolverConfig.defaults().preset(name);
  }

  @Test
  void anEngineWithoutTheDefaultPresetSaysSo() {
    engine = Equitour.of(List.of());
    assertRefusal(yaml("{bounds: [], polish: none}"))
        .contains("at search: is not given, and no plugin offers the preset 'default'")
        .doesNotContain("at bounds", "at polish");
  }

  private AbstractStringAssert<?> assertRefusal(SolverConfig config) {
    return assertThatThrownBy(() -> engine.describe(config))
        .isInstanceOf(InputException.class)
        .message();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {heat: 5}                             | search.heat=5
          {type: rich, heat: 5}                 | search.heat=5
          rich:heat=5                           | search.heat=5
          {inner: {heat: 5}}                    | search.inner.heat=5
          {inner: {type: rich, heat: 5}}        | search.inner.heat=5
          {inner: idle}                         | search.inner=idle
          {bounds: [fixed, fixed]}              | search.bounds=[fixed,fixed]
          {type: first-suitable, of: [rich]}    | search=first-suitable:of=[rich]
          """)
  void aFileChangesOnlyWhatItNames(String search, String change) {
    String expected = engine.describe(preset("base").set(change));

    assertThat(expected).isNotEqualTo(engine.describe(preset("base")));
    assertThat(engine.describe(yaml("extends: base\nsearch: " + search))).isEqualTo(expected);
    assertThat(engine.describe(preset("base").yaml("search: " + search))).isEqualTo(expected);
  }

  @Test
  void presetsExtendPresets() {
    assertThat(engine.describe(yaml("{extends: derived, search: {eager: false}}")))
        .isEqualTo(
            engine.describe(
                preset("base")
                    .set("search.step-count=4")
                    .set("polish=idle")
                    .set("search.eager=false")));
  }

  @Test
  void aMappingWithoutATypeReachesIntoADefault() {
    assertThat(engine.describe(yaml("search: {type: rich, inner: {}}")))
        .isEqualTo(engine.describe(yaml("search: rich")));
  }

  @Test
  void aDocumentThatStandsAloneTakesNoSettingsFromTheDefault(@TempDir Path folder)
      throws IOException {
    String tuned = engine.describe(preset("base"));
    URL file = Files.writeString(folder.resolve("tuned"), tuned).toUri().toURL();
    Equitour other =
        Equitour.of(
            List.of(
                new Plugin() {
                  @Override
                  public String name() {
                    return "tuned";
                  }

                  @Override
                  public void register(Registry registry) {
                    registry.add(Representation.class, "held", "d", Fakes.Held.class);
                    registry.add(Construction.class, "deal", "d", Fakes.Deal.class);
                    registry.add(Bound.class, "fixed", "d", Fakes.Fixed.class);
                    registry.add(Search.class, "rich", "d", ConfigurationTest.Rich.class);
                    registry.addInstance(Search.class, "idle", "d", (start, run) -> start);
                    registry.addPreset("default", "d", file);
                  }
                }));

    assertThat(other.describe(yaml("search: rich")))
        .isEqualTo(engine.describe(yaml("search: rich")));
    assertThat(other.describe(yaml("{extends: default, search: rich}"))).isEqualTo(tuned);
    assertThat(other.describe(yaml("search: {heat: 1}"))).isEqualTo(tuned);
  }

  @Test
  void aPrintedConfigurationIsTheSameOverAnyPreset() {
    String printed = engine.describe(yaml("search: rich:inner=rich"));

    assertThat(engine.describe(preset("derived").yaml(printed))).isEqualTo(printed);
  }

  @Test
  void aCycleIsSpeltOut() {
    assertRefusal(yaml("extends: hen"))
        .startsWith("preset 'egg', line 1, at extends: hen extends egg extends hen");
  }

  @Test
  void aMissingPresetHidesNoOtherFaultAndCausesNone() {
    assertRefusal(yaml("extends: bsae\nsearch: {heat: 2}\nstart: dael"))
        .contains("line 1, at extends: there is no preset 'bsae'; did you mean 'base'?")
        .contains("line 3, at start:")
        .hasLineCount(2);
    assertRefusal(yaml("extends: [base, derived]")).contains("one preset");
  }

  @Test
  void twoDifferentBasesAreRefused() {
    assertRefusal(preset("derived").yaml("extends: base")).contains("'base'", "preset 'derived'");
    assertRefusal(preset("base").set("extends=derived")).contains("use --preset");
    assertThat(engine.describe(preset("base").yaml("extends: base")))
        .isEqualTo(engine.describe(preset("base")));
  }
}
