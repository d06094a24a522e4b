package org.equitour.exact.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.equitour.api.InputException;
import org.equitour.exact.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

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
    assertThatThrownBy(() -> Natives.load(Natives.platform("Linux", "riscv64"), TestRun.endless()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "com.google.ortools:ortools-linux-riscv64", "without an exact model");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void stopsUnpackingWhenTheRunEnds() {
    String platform =
        Natives.platform(System.getProperty("os.name"), System.getProperty("os.arch"));
    assertThat(Natives.load(platform, TestRun.cancelledAfter(3))).isFalse();
  }
}
