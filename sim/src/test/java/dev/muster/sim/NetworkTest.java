package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Network;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.sim.run.RunResult;
import dev.muster.world.Extent;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkTest {
  private static final int LAPS = 2000;
  private static final Plan FOUR = Teams.plan(0, 2, "a b", "c d", "e f", "g h");

  private static RunResult.Costs costs(Plan plan, Execution execution, int tau, Network network) {
    Scenario scenario =
        Teams.scenario(plan, Deviation.NONE)
            .network(network)
            .simulation(new Simulation(1, LAPS, 1))
            .build();
    return Teams.runs(
            new Campaign(
                scenario, List.of(Teams.strategy(plan, execution, tau, new Teams.Given()))),
            1,
            1)
        .get(0)
        .costs();
  }

  private static Network late(double latency, Network.Topology topology) {
    return new Network(new Extent(latency, latency), 0, 0, topology);
  }

  private static double stepTime(Execution execution, int tau, Network network) {
    return costs(FOUR, execution, tau, network).lapTime() / 2;
  }

  @Test
  void aLockstepStepTakesOneLatencyMoreBetweenPeersAndTwoThroughAHub() {
    assertThat(stepTime(Execution.LOCKSTEP, 0, late(0.3, Network.Topology.PEER)))
        .isCloseTo(1.3, within(1e-9));
    assertThat(stepTime(Execution.LOCKSTEP, 0, late(0.3, Network.Topology.HUB)))
        .isCloseTo(1.6, within(1e-9));
  }

  @Test
  void aHubNeedsTwoMessagesForEachRobotAndStep() {
    RunResult.Costs hub = costs(FOUR, Execution.LOCKSTEP, 0, late(0.3, Network.Topology.HUB));
    RunResult.Costs peers = costs(FOUR, Execution.LOCKSTEP, 0, late(0.3, Network.Topology.PEER));

    assertThat(hub.messages()).isEqualTo(2 * (hub.steps() - 4));
    assertThat(peers.messages()).isEqualTo(3 * (peers.steps() - 4));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2, PEER, 1",
    "2, 1, HUB, 1",
    "2, 3, PEER, 1.5",
    "1, 1, HUB, 2",
    "3, 2.9, PEER, 1"
  })
  void boundedLosesNothingWhileTheNewsTakesAtMostTau(
      int tau, double latency, Network.Topology topology, double step) {
    assertThat(stepTime(Execution.BOUNDED, tau, late(latency, topology)))
        .isCloseTo(step, within(0.002));
  }

  /** The longest of n delays takes more than k resends unless all n take at most k. */
  private static double resendsOfLongest(int messages, double loss) {
    return IntStream.range(0, 200)
        .mapToDouble(k -> 1 - Math.pow(1 - Math.pow(loss, k + 1), messages))
        .sum();
  }

  @Test
  void withLossAStepWaitsForTheMessageThatIsLostMostOften() {
    assertThat(
            stepTime(
                Execution.LOCKSTEP,
                0,
                new Network(new Extent(0.1, 0.1), 0.2, 0.5, Network.Topology.PEER)))
        .isCloseTo(1.1 + 0.5 * resendsOfLongest(12, 0.2), within(0.025));
    assertThat(
            stepTime(
                Execution.LOCKSTEP,
                0,
                new Network(new Extent(0.1, 0.1), 0.2, 0.5, Network.Topology.HUB)))
        .isCloseTo(1.2 + 2 * 0.5 * resendsOfLongest(4, 0.2), within(0.035));
  }

  @Test
  void ofTwelveUniformLatenciesTheLongestIsTwelveThirteenthsOfTheRange() {
    assertThat(
            stepTime(
                Execution.LOCKSTEP, 0, new Network(new Extent(0, 1), 0, 0, Network.Topology.PEER)))
        .isCloseTo(1 + 12.0 / 13, within(0.005));
  }

  /** Waits for everyone are drawn as one longest delay, and written waits one by one. */
  @ParameterizedTest
  @EnumSource(Network.Topology.class)
  void boundedTakesAsLongAsItsWaitsWrittenOut(Network.Topology topology) {
    Plan written = FOUR;
    for (int at = 0; at < 8; at++) {
      int robot = at / 2;
      written =
          Teams.withWait(
              written,
              robot,
              at % 2,
              IntStream.range(0, 4)
                  .filter(other -> other != robot)
                  .mapToObj(other -> new Wait("r" + other, -1))
                  .toArray(Wait[]::new));
    }
    Network network = new Network(new Extent(0.2, 1.5), 0.15, 1, topology);

    assertThat(costs(FOUR, Execution.BOUNDED, 1, network).lapTime())
        .isCloseTo(costs(written, Execution.WAITS, 0, network).lapTime(), withinPercentage(2.5))
        .isGreaterThan(3);
  }

  @Test
  void aOneWayWaitDelaysTheFollowerOnce() {
    Plan plan = Teams.withWait(Teams.plan(0, 2, "a b", "c d"), 1, 0, new Wait("r0", 0));

    assertThat(costs(plan, Execution.WAITS, 0, late(0.3, Network.Topology.PEER)).duration())
        .isCloseTo(2 * LAPS + 0.3, within(1e-6));
  }
}
