package dev.muster.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.unstable.system.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesReaderTest {
  private static double[] read(String text) {
    return SamplesReader.read(new Source("factors.csv", text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.25\n0.875\n2\n",
        "Trial of 2026-03-02\n# all robots\n\n1.25\n\n8.75e-1\n2",
        "[1.25, 0.875,\n 2]",
        "1.25,0.875,2\n",
        "```csv\nfactor\n1.25\n0.875\n2\n```\n",
        "Factor\n(x)\n1,25\n0,875\n2\n",
        "sep=;\nrobot;factor\nr1;1,25\nr2;\nr1;0,875\nr3;2\nTotal;4,125\n",
        "Firmware 1.2\n\"robot\",\"time factor\"\n\"a, b\",1.25\nc,0.875\nc,2\n",
        "\uFF11.\uFF12\uFF15\n0.875\n2\n"
      })
  void factorsAreReadAsPeopleSaveThem(String text) {
    assertThat(read(text)).containsExactly(1.25, 0.875, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "n/a", "#DIV/0!", "ca. 1.25", "1.25x", "0", "-1", "1e400"})
  void aSpoiltFactorIsNeverPassedOver(String spoilt) {
    for (String text : List.of("%s\n1\n2\n", "1\n%s\n2\n", "factor\n%s\n2\n")) {
      assertThatThrownBy(() -> read(text.formatted(spoilt)))
          .hasMessageContaining("factors.csv:")
          .hasMessageContaining("\"" + spoilt + "\" is not a positive number");
    }
  }

  @Test
  void aFileWithoutOneColumnOfFactorsIsRefused() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("no factors");
    assertThatThrownBy(() -> read("factor\n")).hasMessageContaining("no factors");
    assertThatThrownBy(() -> read("1,25\n0,875\n")).hasMessageContaining("several values");
  }
}
