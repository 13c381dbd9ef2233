package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.sim.run.Drift;
import org.junit.jupiter.api.Test;

class DriftTest {
  /** Two robots follow each other round a ring, two steps apart. */
  private static final Plan RING = Teams.plan(0, 4, "a b c d", "c d a b");

  private static Drift drift(Plan plan, Deviation deviation, Execution execution) {
    return Teams.campaign(
            Teams.scenario(plan, deviation).avoidsCollisions(true).require("go", "G true"),
            plan,
            execution)
        .drift(0);
  }

  @Test
  void freeRobotsLastAboutAsLongAsARandomWalkNeedsToCloseTheGap() {
    // They collide once one leads by 1. A lap adds 8 draws of variance 0.1² / 12 to the lead, and
    // Brownian motion leaves (−1, 1) after a median of 0.757 / variance: 114 laps.
    Drift drift = drift(RING, new Deviation(0.95, 1.05), Execution.FREE);
    assertThat(drift.grows() && drift.fails()).isTrue();
    assertThat(drift.laps()).isBetween(114 / 2L, 114 * 2L);
  }

  @Test
  void robotsOfUnequalPaceDriftWithoutAnyDeviation() {
    assertThat(drift(RING, Deviation.NONE, Execution.FREE)).isEqualTo(Drift.NONE);
    // r1 loses 0.04 a lap, so r0 has gained more than a step after 25.
    assertThat(
            drift(Teams.plan(0, 4, "a b c d", "c:1.04 d a b"), Deviation.NONE, Execution.FREE)
                .laps())
        .isBetween(24L, 26L);
  }

  @Test
  void waitsStopTheDriftOnlyIfTheyHoldBothWays() {
    Deviation deviation = new Deviation(0.5, 1.5);
    Plan oneWay = Teams.withWait(RING, 0, 0, new Wait("r1", 0));
    assertThat(drift(RING, deviation, Execution.LOCKSTEP)).isEqualTo(Drift.NONE);
    assertThat(drift(RING, deviation, Execution.WAITS).grows()).isTrue();
    assertThat(drift(oneWay, deviation, Execution.WAITS).grows()).isTrue();
    assertThat(drift(Teams.withWait(oneWay, 1, 0, new Wait("r0", 0)), deviation, Execution.WAITS))
        .isEqualTo(Drift.NONE);
  }
}
