package dev.muster.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.Planning;
import dev.muster.Scenarios;
import dev.muster.reports.results.Results;
import dev.muster.reports.results.StrategyResults;
import dev.muster.scenario.Scenario;
import dev.muster.sim.Campaign;
import dev.muster.testkit.RandomGraphs;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RendezvousRunsTest {
  private static Results results(String keys) {
    Scenario scenario = Scenarios.parse("{" + keys + "}");
    return Results.of(new Campaign(scenario, new Planning(scenario).planAll()));
  }

  @Test
  void waitingRobotsAlwaysMeetAndNaiveOnesNeverDo() {
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      String keys =
          "world: {edges: %s}, planner: {name: rendezvous%s}, simulation: {runs: 12, laps: 12},"
                  .formatted(
                      RandomGraphs.connected(random, 10), trial % 3 == 0 ? ", teamSize: 2" : "")
              + "timing: {deviation: [0.05, 9], distribution: %s, draw: %s}"
                  .formatted(
                      trial % 4 == 0 ? "extremes" : "uniform",
                      trial % 5 == 0 ? "per-run" : "per-step");

      Results results = results(keys);

      assertThat(results.strategy("synchronized").ok()).as(keys).isEqualTo(12);
      assertThat(results.strategy("lockstep").ok()).as(keys).isEqualTo(12);
      if (trial % 4 != 0) {
        assertThat(results.strategy("naive").requirements())
            .as(keys)
            .anyMatch(meeting -> meeting.missed() == 12);
      }
    }
  }

  @Test
  void naiveRobotsMeetWhenNobodyIsEarlyOrLate() {
    String keys =
        "planner: rendezvous, simulation: {runs: 1}, world: {edges: "
            + RandomGraphs.connected(new Random(5), 10)
            + "}";

    assertThat(results(keys).strategy("naive").ok()).isEqualTo(1);
  }

  @Test
  void consensusReachesTheInitialMean() {
    Random random = new Random(4);
    for (int trial = 0; trial < 10; trial++) {
      String keys =
          "planner: {name: rendezvous, teamSize: %d}, world: {edges: %s},"
                  .formatted(2 + trial, RandomGraphs.connected(random, 6))
              + "simulation: {runs: 2, laps: 400}, timing: {deviation: [0.4, 1.6]}, strategies: [synchronized]";

      assertThat(
              results(keys).strategy("synchronized").figure("consensusError").orElseThrow().max())
          .as(keys)
          .isLessThan(1e-6);
    }
  }

  @Test
  void figuresOnAPathFollowFromItsEdges() {
    StrategyResults path =
        results(
                "planner: rendezvous, simulation: {runs: 1}, world: {edges: [[a, b, 2], [b, c, 5]]}")
            .strategy("synchronized");

    // The robot on b-c starts at b, calls at c, and is back after 10; the other waits for it.
    assertThat(path.figure("meetingGap.b").orElseThrow().mean()).isCloseTo(10, within(1e-6));
    assertThat(path.figure("messageTime").orElseThrow().mean()).isCloseTo(10, within(1e-6));
  }

  @Test
  void aFailedRobotsTeamsMissTheirMeetings() {
    Results results =
        results(
            "planner: rendezvous, simulation: {runs: 1}, world: {edges: [[a, b], [b, c], [c, d]]}, failures: {at: [{robot: a-b, time: 1.5}]}");

    assertThat(
            results.strategy("synchronized").requirements().stream()
                .filter(meeting -> meeting.missed() > 0)
                .map(meeting -> meeting.name()))
        .containsExactly("meet-a", "meet-b");
  }
}
