package dev.muster.unstable.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomTeams;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VacuityTest {
  /** r0 stays on a, r1 goes from b to an unlabelled place and back; nobody has both labels. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      G ([a, 2] -> F b);               [a, 2] never happens in it, so goal tests nothing.
      G (![a, 2] | F b);               [a, 2] never happens in it, so goal tests nothing.
      ![b, 2] W [a, 2];                [b, 2] never happens in it, so goal tests nothing.
      G F b & G (b -> ([b, 2] -> X a)); [b, 2] never happens in it, so that part of goal tests nothing.
      [G (a -> F b), r1, 1];           a never happens in it, so goal tests nothing.
      G (b -> F a);
      G (![a, 2] | ![b, 2]);
      [G (b -> F !b), 1];
      G ![a, 2];
      F [a, 2] & G ([a, 2] -> b);
      """)
  void namesTheTriggerThatNeverHappens(String formula, String sentence) {
    Scenario scenario = RandomTeams.scenario(2, 4).toBuilder().require("goal", formula).build();
    assertThat(Vacuity.of(scenario, RandomTeams.loop("v0 v0", "v1 v2")))
        .extracting(finding -> Vacuity.describe(finding, "it"))
        .isEqualTo(sentence == null ? List.of() : List.of(sentence));
  }
}
