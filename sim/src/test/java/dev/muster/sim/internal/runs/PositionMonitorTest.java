package dev.muster.sim.internal.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import dev.muster.testkit.RandomTeams;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PositionMonitorTest {
  /** Moves are like "2 0 v1": time, robot, place. v0 has the label a, v1 has b, v2 has none. */
  private static RunResult judge(String formula, double deadline, double end, String... moves) {
    Scenario scenario = RandomTeams.scenario(2, 4).toBuilder().require("goal", formula).build();
    PositionMonitor monitor = new PositionMonitor(scenario, deadline, null);
    for (String move : moves) {
      String[] parts = move.split(" ", -1);
      monitor.move(Double.parseDouble(parts[0]), Integer.parseInt(parts[1]), Optional.of(parts[2]));
    }
    return monitor.finish(end);
  }

  @Test
  void anEventualityIsMissedWhenItsDeadlinePasses() {
    String[] moves = {"1 1 v2", "3 0 v2", "4 0 v0", "11 1 v1"};
    assertThat(judge("G (a -> F b)", 10, 11, moves).isOk()).isTrue();
    Fault fault = judge("G (a -> F b)", 9, 11, moves).faults().get(0);
    assertThat(fault.kind()).isEqualTo(Fault.Kind.MISSED);
    assertThat(fault.time()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aDeadlineInsideACountNamesTheLateRobot() {
    String[] moves = {"1 0 v2", "2 1 v3", "5 0 v0", "6 0 v2"};
    assertThat(judge("[G F a, N]", 5, 11, moves).isOk()).isTrue();
    Fault fault = judge("[G F a, N]", 5, 12, moves).faults().get(0);
    assertThat(fault.robots()).containsExactly("r0");
    assertThat(fault.time()).isCloseTo(11, within(1e-6));
    assertThat(judge("[G F a, 1]", 5, 100, moves).isOk()).isTrue();
  }

  @Test
  void aNegatedAlwaysIsAnEventuality() {
    assertThat(judge("![G a, 1]", 5, 6).verdicts()).containsExactly(Verdict.MISSED);
    assertThat(judge("![G a, 1]", 5, 6, "4 0 v2").verdicts()).containsExactly(Verdict.SATISFIED);
  }

  @Test
  void withoutADeadlineNothingIsMissed() {
    assertThat(judge("[F b, N]", Double.POSITIVE_INFINITY, 1e6).verdicts())
        .containsExactly(Verdict.HOLDING);
  }

  @Test
  void aLaterStepCanViolateACountInTheFirstLetter() {
    Fault fault = judge("[G !b, r0, 1]", Double.POSITIVE_INFINITY, 9, "7 0 v3").faults().get(0);
    assertThat(fault.describe()).startsWith("At time 7, goal is violated");
  }
}
