package org.equitour.exact.lp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NativesTest {
  @Test
  void namesPlatformsAsOrToolsDoes() {
    assertThat(Natives.platform("Linux", "amd64")).isEqualTo("ortools-linux-x86-64");
    assertThat(Natives.platform("Mac OS X", "aarch64")).isEqualTo("ortools-darwin-aarch64");
    assertThat(Natives.platform("Mac OS X", "x86_64")).isEqualTo("ortools-darwin-x86-64");
    assertThat(Natives.platform("Windows 11", "amd64")).isEqualTo("ortools-win32-x86-64");
  }

  @Test
  void saysWhichJarIsMissing() {
    assertThat(Natives.load(Natives.platform("Linux", "riscv64")).orElseThrow())
        .contains("com.google.ortools:ortools-linux-riscv64", "without an exact model");
  }
}
