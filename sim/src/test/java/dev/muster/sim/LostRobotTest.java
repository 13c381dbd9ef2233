package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import dev.muster.sim.run.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two robots cross a hall in six steps, and r0 fails. */
class LostRobotTest {
  private static final Plan CROSSING = Teams.plan(6, 1, "a b b b b b goal", "c d d d d d:3 goal");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      [F goal, N];     2;   VIOLATED;  2
      [F goal, N];     7;   SATISFIED; 8
      [F goal, N - 1]; 2;   SATISFIED; 8
      [G F goal, N];   7.5; VIOLATED;  7.5
      [G !spare, N];   2;   HOLDING;
      [G F goal, N];   100; HOLDING;
      """)
  void theFormulaInsideACountIsReadOnTheRealTrace(
      String formula, double failure, Verdict verdict, Double time) {
    Scenario.Builder scenario =
        Teams.scenario(CROSSING, Deviation.NONE)
            .require("goal", formula)
            .failures(new Failures(List.of(new Failures.Scripted("r0", failure)), 0));
    Trace trace = Teams.campaign(scenario, CROSSING, Execution.FREE).trace(0, 1);
    assertThat(trace.verdictChanges())
        .isEqualTo(time == null ? List.of() : List.of(new Trace.VerdictChange(time, 0, verdict)));
    assertThat(trace.result().isOk()).isEqualTo(!verdict.isFault());
  }

  @Test
  void aForeseenFaultThatAFailureAvertsIsWithdrawn() {
    Scenario.Builder scenario =
        Teams.scenario(CROSSING, Deviation.NONE).require("away", "[G !goal, r0, 1]");
    assertThat(Teams.run(scenario, CROSSING, Execution.FREE).isOk()).isFalse();
    scenario.failures(new Failures(List.of(new Failures.Scripted("r0", 2)), 0));
    assertThat(Teams.run(scenario, CROSSING, Execution.FREE).isOk()).isTrue();
  }

  @Test
  void aDeadlockedRobotStaysWhereItIs() {
    Plan plan =
        Teams.withWait(Teams.withWait(CROSSING, 0, 2, new Wait("r1", 1)), 1, 2, new Wait("r0", 1));
    RunResult run =
        Teams.run(
            Teams.scenario(plan, Deviation.NONE).require("arrive", "[F goal, N]"),
            plan,
            Execution.WAITS);
    assertThat(run.faults())
        .extracting(Fault::kind)
        .containsExactly(Fault.Kind.DEADLOCK, Fault.Kind.VIOLATED);
  }
}
