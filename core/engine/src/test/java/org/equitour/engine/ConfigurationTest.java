package org.equitour.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equitour.engine.Fakes.line;
import static org.equitour.engine.Fakes.options;

import jakarta.inject.Inject;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.equitour.api.InputException;
import org.equitour.api.Setting;
import org.equitour.api.UnsuitableException;
import org.equitour.api.search.Bound;
import org.equitour.api.search.Network;
import org.equitour.api.search.Routes;
import org.equitour.api.search.Run;
import org.equitour.api.search.Search;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  enum Mode {
    FIRST_FIT,
    BEST_FIT
  }

  /** Has a setting of every type, and fails with its settings so that a test can see them. */
  static final class Rich implements Search {
    record Settings(
        @Setting(value = "3", doc = "d", min = 1, max = 9) int stepCount,
        @Setting(value = "1e6", doc = "d") long effort,
        @Setting(value = "0.0001", doc = "d") double heat,
        @Setting(value = "true", doc = "d") boolean eager,
        @Setting(value = "'a: b'", doc = "d") String label,
        @Setting(value = "first-fit", doc = "d") Mode mode,
        @Setting(value = "[fixed, fixed]", doc = "d", min = 1) List<Bound> bounds,
        @Setting(value = "idle", doc = "d") Search inner) {}

    private final Settings settings;

    @Inject
    private Rich(Settings settings) {
      this.settings = settings;
    }

    @Override
    public Routes improve(Routes start, Run run) {
      throw new UnsupportedOperationException(
          "%s %s shared=%s"
              .formatted(
                  settings.stepCount(),
                  settings.mode(),
                  settings.bounds().get(0) == settings.bounds().get(1)));
    }
  }

  static final class Picky implements Search {
    @Inject
    Picky(Network network) {
      if (network.routes() > 1) {
        throw new UnsuitableException("it needs one vehicle");
      }
      throw new InputException("its table is missing");
    }

    @Override
    public Routes improve(Routes start, Run run) {
      return start;
    }
  }

  private final Equitour engine =
      Fakes.engine(
          registry -> {
            registry.add(Search.class, "rich", "Many settings", Rich.class);
            registry.add(Search.class, "picky", "Never builds", Picky.class);
          });

  private static SolverConfig yaml(String text) {
    return SolverConfig.defaults().yaml(text);
  }

  private AbstractThrowableAssert<?, ?> assertRefused(SolverConfig config) {
    return assertThatThrownBy(() -> engine.describe(config)).isInstanceOf(InputException.class);
  }

  private AbstractThrowableAssert<?, ?> assertSolveFails(int vehicles, String config) {
    return assertThatThrownBy(
        () -> engine.solve(line(2).vehicles(vehicles).build(), options(config)));
  }

  @Test
  void theEffectiveConfigurationHasEveryDefaultAndReadsBackUnchanged() {
    String effective =
        engine.describe(yaml("polish: {type: first-suitable, of: [picky, 'rich:heat=inf']}"));

    assertThat(effective)
        .contains("format: 1", "start: deal", "step-count: 3", "effort: 1000000", "first-fit");
    assertThat(engine.describe(yaml(effective))).isEqualTo(effective);
  }

  @Test
  void theThreeWaysToGiveSettingsAgree() {
    String mapping =
        engine.describe(yaml("search: {type: rich, heat: 2, bounds: [fixed, fixed:value=1]}"));

    assertThat(engine.describe(yaml("search: rich:heat=2,bounds=[fixed,fixed:value=1]")))
        .isEqualTo(mapping);
    assertThat(
            engine.describe(
                SolverConfig.defaults()
                    .set("search.bounds[1].value=1")
                    .set("search=rich")
                    .set("search.heat=2")))
        .isEqualTo(mapping);
  }

  @Test
  void settingAnotherTypeDropsTheOldSettings() {
    assertThat(engine.describe(yaml("search: rich:heat=2").set("search.type=idle")))
        .contains("search: idle");
  }

  @Test
  void allFaultsComeAtOnceWithLinePathAndSuggestion() {
    String text =
        """
        serach: idle
        search:
          type: rich
          step-count: 10
          haet: 1
          inner: idel
        """;

    assertRefused(yaml(text).set("bounds.1.value=2").set("search.heat.x=1"))
        .hasMessageContainingAll(
            "line 1: a configuration has no setting 'serach'; did you mean 'search'?",
            "line 4, at search.step-count: found '10'; give a whole number from 1 to 9",
            "line 5, at search: the search 'rich' has no setting 'haet'; did you mean 'heat'?",
            "line 6, at search.inner: there is no search 'idel'; did you mean 'idle'?",
            "--set bounds.1.value=2, at bounds: this list has no item '1'",
            "--set search.heat.x=1, at search.heat: this has no settings");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {search: idle, search: idle}        | given twice
          search: !!java.io.File x            | the tag
          search: &a {type: rich, inner: *a}  | no finished anchor
          search: [idle                       | not valid YAML
          format: 2                           | format: 1
          search: rich:heat=NaN               | give a number
          search: rich:step-count=1.5         | whole number
          search: rich:heat                   | NAME:key=value
          search: rich:bounds=[]              | a list of length from 1 up
          bounds: [{value: 1}]                | type: NAME
          polish: {heat: 1}                   | type: NAME
          search: rich:mode=best_fit          | did you mean 'best-fit'?
          search: deal                        | that is of the kind construction
          search: none                        | there is no search 'none'
          just text                           | no configuration
          """)
  void refusesMalformedYaml(String text, String message) {
    assertRefused(yaml(text)).hasMessageContaining(message);
  }

  @Test
  void faultsOfYamlItselfComeWithTheRest() {
    String text =
        """
        format: 2
        start: deal
        start: !!javax.script.ScriptEngineManager []
        bounds: [*missing, fixed:value]
        search: idel
        """;

    assertRefused(yaml(text).set("polish"))
        .hasMessageContainingAll(
            "line 1, at format:",
            "line 3: the key 'start' is given twice",
            "line 3, at start: the tag !!javax.script.ScriptEngineManager has no meaning",
            "line 4, at bounds.0: *missing",
            "line 4, at bounds.1: cannot read",
            "line 5, at search: there is no search",
            "--set polish: write path=value")
        .message()
        .hasLineCount(7);
  }

  @Test
  void aSyntaxErrorNamesItsLine() {
    assertRefused(yaml("start: deal\nsearch:\u00a0idle\npolish: none"))
        .hasMessageContaining("line 2: YAML does not take a no-break space");
    assertRefused(yaml("search:\n\ttype: idle")).hasMessageContainingAll("line 2", "use spaces");
    assertRefused(yaml("start: deal\nsearch: \u0007")).hasMessageContainingAll("line 2", "U+0007");
    assertRefused(yaml("start: deal\nbounds: [fixed\n\nsearch: idle"))
        .hasMessageContainingAll("line 4", "from line 2");
  }

  @Test
  void limitsNestingAndAliases() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    String longText = "bounds: [&a " + "x".repeat(100_000) + ", *a".repeat(100) + "]";

    assertRefused(yaml(laughs.toString())).hasMessageContaining("aliases");
    assertRefused(yaml(longText)).hasMessageContaining("aliases");
    assertRefused(yaml("search: " + "[".repeat(100_000))).hasMessageContaining("nested");
  }

  @Test
  void shortFormsCannotHideAliasesFromTheLimit() {
    String laughs = "idle";
    for (int i = 0; i < 6; i++) {
      laughs =
          "'first-suitable:of=[&a %s%s]'".formatted(laughs.replace("'", "''"), ",*a".repeat(99));
    }

    assertRefused(yaml("search: " + laughs)).hasMessageContaining("aliases");
  }

  @Test
  void theDeepestConfigurationStillReadsBack() {
    String deepest = "idle";
    for (int i = 1; i < 20; i++) {
      deepest = "{type: first-suitable, of: [" + deepest + "]}";
    }
    String effective = engine.describe(yaml("search: " + deepest));

    assertThat(engine.describe(yaml(effective))).isEqualTo(effective);
    assertRefused(yaml("search: {type: rich, inner: " + deepest + "}"))
        .hasMessageContaining("nested");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label: ''",
        "label: 'null'",
        "label: '007'",
        "label: ' # *a, [b] '",
        "label: \"two\\nlines\\t\\a\\n\"",
        "label: Zürich 🚚",
        "heat: 1e-300",
        "heat: -.inf",
        "heat: 0.30000000000000004",
        "effort: 9223372036854775807",
        "eager: False"
      })
  void awkwardValuesReadBackUnchanged(String setting) {
    String effective = engine.describe(yaml("search: {type: rich, " + setting + "}"));

    assertThat(engine.describe(yaml(effective))).isEqualTo(effective);
  }

  @Test
  void componentsGetTheirSettingsAndEqualSubtreesShareAnInstance() {
    assertSolveFails(1, "search: rich:mode=best-fit").hasMessage("3 BEST_FIT shared=true");
    assertSolveFails(1, "search: rich:bounds=[fixed,fixed:value=1]").hasMessageEndingWith("false");
  }

  @Test
  void anUnsuitableComponentIsRefusedOrPassedOver() {
    assertSolveFails(2, "search: rich:inner=picky")
        .isInstanceOf(InputException.class)
        .hasMessage(
            "the search 'picky' at search.inner does not suit this problem: it needs one vehicle");
    assertSolveFails(2, "search: {type: first-suitable, of: [rich:inner=picky, rich:step-count=7]}")
        .hasMessageStartingWith("7 ");
  }

  @Test
  void anotherInputFaultInAConstructorIsNotPassedOver() {
    assertSolveFails(1, "search: {type: first-suitable, of: [picky, idle]}")
        .isInstanceOf(InputException.class)
        .hasMessageContaining("its table is missing");
  }

  @Test
  void aNameIsUniqueWithinItsKind() {
    assertThatThrownBy(() -> Fakes.engine(r -> r.add(Search.class, "idle", "Again", Rich.class)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the search 'idle', as plugin 'fakes' already does");
    assertThat(Fakes.engine(r -> r.add(Search.class, "fixed", "d", Rich.class)).catalog("fixed"))
        .extracting(Listing::kind)
        .containsExactly("bound", "search");
  }
}
