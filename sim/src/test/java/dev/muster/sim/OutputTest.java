package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.sim.run.RunResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutputTest {
  /** r0 ends its last move at 3, and r1 at 5. In lockstep the steps take 2, 3 and 1. */
  private static final Plan ERRAND = Teams.plan(3, 1, "a:2 b:1 goal goal", "c:1 d:3 e:1 goal");

  private static RunResult errand(Execution execution, int laps, Deviation deviation) {
    Scenario scenario =
        Teams.scenario(ERRAND, deviation)
            .require("arrive", "[F goal, N]")
            .simulation(new Simulation(1, laps, 1))
            .build();
    return new Campaign(scenario, List.of(Teams.strategy(ERRAND, execution, 1, new Teams.Given())))
        .trace(0, 1)
        .result();
  }

  @Test
  void aRunThatEndsParkedHasCompletionAndArrivalTimesAndNoLapTime() {
    assertThat(errand(Execution.FREE, 5, Deviation.NONE).output())
        .isEqualTo(new RunResult.Output(5, 4, Map.of(), Double.NaN));
    RunResult lockstep = errand(Execution.LOCKSTEP, 5, Deviation.NONE);
    assertThat(lockstep.output()).isEqualTo(new RunResult.Output(6, 5.5, Map.of(), Double.NaN));
    assertThat(lockstep.costs().messages()).isEqualTo(3 * 2);
    assertThat(lockstep.costs().lapTime()).isNaN();
  }

  @ParameterizedTest
  @EnumSource(value = Execution.class, mode = EnumSource.Mode.EXCLUDE, names = "PLUGIN")
  void aParkedTeamCostsNothingMore(Execution execution) {
    RunResult brief = errand(execution, 3, new Deviation(0.5, 1.5));
    RunResult lengthy = errand(execution, 200, new Deviation(0.5, 1.5));
    assertThat(lengthy.output()).isEqualTo(brief.output());
    assertThat(lengthy.costs().messages()).isEqualTo(brief.costs().messages());
    assertThat(lengthy.costs().waitingTime()).isEqualTo(brief.costs().waitingTime());
    assertThat(lengthy.costs().maxSpread()).isEqualTo(brief.costs().maxSpread());
  }

  @Test
  void throughputShowsWhatWaitingCostsTheQuickRobot() {
    Plan plan = Teams.plan(0, 2, "a b", "c:4 d:4");
    Scenario.Builder scenario =
        Teams.scenario(plan, Deviation.NONE).require("work", "[G F a, 1] & G F d & G F !b & F c");
    RunResult free = Teams.run(scenario, plan, Execution.FREE);
    RunResult lockstep = Teams.run(scenario, plan, Execution.LOCKSTEP);
    assertThat(free.costs().lapTime()).isEqualTo(lockstep.costs().lapTime());
    assertThat(free.output().throughput()).isEqualTo(Map.of("a", 1 / 2.0, "d", 1 / 8.0));
    assertThat(lockstep.output().throughput()).isEqualTo(Map.of("a", 1 / 8.0, "d", 1 / 8.0));
  }
}
