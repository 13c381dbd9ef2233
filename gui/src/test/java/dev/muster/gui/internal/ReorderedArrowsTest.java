package dev.muster.gui.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.Scenarios;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planning.PlannedStrategy;
import dev.muster.planning.Planners;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Strategy;
import dev.muster.sim.unstable.model.PreparedStrategy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReorderedArrowsTest {
  /**
   * The robot that is to cross first is 3 late. The other goes first, and stalls on the crossing.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", ", radius: 0.2"})
  void theRobotThatWasPassedWaitsForTheOther(String radius) {
    Scenario scenario =
        Scenarios.parse(
            """
            world: {grid: ".....\\n.....\\n.....\\n.....\\n.....\\n"}
            robots: [{name: late, start: "0,2"%s}, {name: prompt, start: "2,0"%s}]
            collisions: avoid
            mission: {any: "G true"}
            planner: {name: given}
            timing:
              stalls: {at: [{robot: late, time: 0.5, duration: 3}, {robot: prompt, time: 3.1, duration: 9}]}
            """
                .formatted(radius, radius),
            Planners.installed().with(new Recorders.Given()));
    Plan plan =
        new Plan(
            4,
            1,
            List.of(
                route("late", "0,2", "1,2", "2,2", "3,2", "4,2"),
                route("prompt", "2,0", "2,0", "2,1", "2,2", "2,3")),
            Map.of());
    PlannedStrategy strategy =
        new PlannedStrategy(
            new Strategy("reordered", scenario.planner(), Execution.REORDER),
            new Recorders.Given(),
            plan,
            0,
            Optional.empty(),
            Optional.empty(),
            Optional.of(plan));
    Recording recording =
        Recorders.record(
            new RunRecorder(scenario, name -> PreparedStrategy.of(scenario, strategy)),
            "reordered",
            1);

    assertThat(recording.at(8).awaitedBy(0)).containsExactly(1);
    assertThat(recording.at(8).awaitedBy(1)).isEmpty();
    assertThat(recording.at(13.5).awaitedBy(0)).isEmpty();
    assertThat(recording.at(6).awaitedBy(0)).containsExactly(1);
  }

  private static Route route(String robot, String... cells) {
    return new Route(robot, Stream.of(cells).map(cell -> Step.at(cell, 1)).toList());
  }
}
