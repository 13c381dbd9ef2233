package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.scenario.Delays;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Simulation;
import dev.muster.scenario.Stalls;
import dev.muster.sim.run.RunResult;
import dev.muster.world.Extent;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StallsTest {
  private static final Plan SHUTTLE = Teams.plan(0, 3, "a dock dock");

  private static RunResult.Costs costs(Plan plan, Execution execution, int laps, Delays delays) {
    return Teams.run(
            Teams.scenario(plan, Deviation.NONE)
                .delays(delays)
                .simulation(new Simulation(1, laps, 1)),
            plan,
            execution)
        .costs();
  }

  @Test
  void eachMoveButNoStayAddsTheMeanStall() {
    RunResult.Costs costs =
        costs(
            SHUTTLE,
            Execution.FREE,
            20_000,
            new Delays(new Stalls(0.1, new Extent(10, 20)), List.of(), List.of()));

    assertThat(costs.lapTime()).isCloseTo(3 + 2 * 0.1 * 15, within(0.15));
    assertThat(costs.waitingTime()).isZero();
  }

  @Test
  void aZoneSlowsTheMovesThatEnterIt() {
    Delays.SlowZone dock =
        new Delays.SlowZone(
            "dock", Optional.of(new Deviation(1, 3)), Optional.of(new Stalls(1, new Extent(5, 5))));

    assertThat(
            costs(SHUTTLE, Execution.FREE, 5000, new Delays(Stalls.NONE, List.of(), List.of(dock)))
                .lapTime())
        .isCloseTo(2 + 2 + 5, within(0.03));
  }

  @Test
  void aScriptedStallHoldsUpTheTeamAndOnlyTheOthersWait() {
    Plan pair = Teams.plan(0, 2, "a b", "c d");
    RunResult.Costs costs =
        costs(
            pair,
            Execution.LOCKSTEP,
            3,
            new Delays(Stalls.NONE, List.of(new Delays.Standstill("r0", 1.5, 30)), List.of()));

    assertThat(costs.duration()).isEqualTo(36);
    assertThat(costs.waitingTime()).isEqualTo(30 / 2.0);
  }

  @Test
  void strategiesShareTheirStalls() {
    Delays delays = new Delays(new Stalls(0.3, new Extent(1, 9)), List.of(), List.of());

    assertThat(costs(SHUTTLE, Execution.LOCKSTEP, 50, delays).duration())
        .isEqualTo(costs(SHUTTLE, Execution.FREE, 50, delays).duration())
        .isGreaterThan(150);
  }
}
