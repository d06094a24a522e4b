package org.equitour.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.engine.internal.catalog.Catalog;
import org.junit.jupiter.api.DynamicTest;

/** A plugin of one deliberately wrong component, named "wrong". */
record Wrong(Class<?> kind, Consumer<Registry> registration) implements Plugin {
  static <T> Wrong type(Class<T> kind, Class<? extends T> type) {
    return new Wrong(kind, registry -> registry.add(kind, "wrong", "Is wrong", type));
  }

  static <T> Wrong of(Class<T> kind, T instance) {
    return new Wrong(kind, registry -> registry.addInstance(kind, "wrong", "Is wrong", instance));
  }

  @Override
  public String name() {
    return "faulty";
  }

  @Override
  public void register(Registry registry) {
    registration.accept(registry);
  }

  /** Requires the contract to fail with these words, and to lay the fault on this component. */
  void isCaught(String words, String... samples) {
    isCaughtAs("wrong", words, samples);
  }

  /** As {@link #isCaught}, with settings. */
  void isCaughtAs(String component, String words, String... samples) {
    ComponentContract contract =
        new ComponentContract(this, kind, component) {
          @Override
          protected List<String> samples() {
            return List.of(samples);
          }
        };
    assertThatThrownBy(
            () -> {
              for (DynamicTest clause : contract.contract()) {
                clause.getExecutable().execute();
              }
            })
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith("the %s 'wrong' of plugin 'faulty'", Catalog.nameOf(kind))
        .hasMessageContaining(words);
  }
}
