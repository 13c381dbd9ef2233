package dev.muster.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.IdlePlanner;
import dev.muster.unstable.check.MissionCheck;
import dev.muster.unstable.check.WorldCheck;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a continuous world, and checking plans against it. */
class ContinuousWorldTest {
  private static final String SCENARIO =
      """
      world:
        dynamics: double-integrator
        bounds: {state: [[0, 9], [0, 9], [-2, 2], [-2, 2]], input: [[-1, 1], [-1, 1]]}
        robotSize: 0.2
        obstacles: [[0.7, 3, 0.8, 5]]
        regions:
          dock: [[0, 0, 1, 1], [[4, 4], [4, 6], [6, 4]]]
          slow: {H: [[0, 0, 1, 0], [0, 0, -1, 0]], h: [0.5, 0.5]}
      robots: [{name: a, start: [0, 0]}, {name: b, start: "0.0, 4"}]
      collisions: avoid
      mission: F dock
      planner: idle
      """;

  private static Scenario read(String text) {
    return IdlePlanner.parse(text);
  }

  /** Robot a takes the steps and parks at the last, while b stays where it starts. */
  private static Plan plan(String startOfB, Step... steps) {
    Route parked = new Route("b", Collections.nCopies(steps.length, Step.at(startOfB, 1)));
    return new Plan(steps.length - 1, 1, List.of(new Route("a", List.of(steps)), parked), Map.of());
  }

  private static Plan drive(String startOfB, String states) {
    return plan(
        startOfB, Stream.of(states.split(" ")).map(at -> Step.at(at, 1)).toArray(Step[]::new));
  }

  @Test
  void labelsStatesByPositionAndVelocity() {
    Robot robot = read(SCENARIO).robots().get(1);
    World world = robot.world();

    assertThat(robot.start()).isEqualTo("0,4,0,0");
    assertThat(world.labelsAt("1,1,0.5,2")).containsExactly("dock", "slow");
    assertThat(world.labelsAt("5,5,0.6,0")).containsExactly("dock");
    assertThat(world.labelsAt("5,5.01,-1,0")).isEmpty();
    assertThat(List.of("0.65,4,0,0", "1,1,3,0", "1,1", "1,1,0,NaN", "")).noneMatch(world::contains);
    assertThat(((ContinuousWorld) world).outlines("dock").get(1).corners()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "double-integrator | {A: [[1, 0], [0]], B: [[1], [1]]} | expected 2 numbers",
        "double-integrator | single-integrator | the dynamics have 2 state variables",
        "double-integrator | double-integator | Did you mean",
        "[-2, 2]] | [2, -2]] | low bound is above",
        "[0.7, 3, 0.8, 5] | [[1, 1], [3, 1], [2, 2], [3, 3], [1, 3]] | not convex",
        "[0.7, 3, 0.8, 5] | {H: [[0, 0, 1, 0]], h: [1]} | more than x and y",
        "[0, 0, 1, 1] | [20, 20, 21, 21] | no area within the bounds",
        "[0, 0, 1, 1] | dock | not a shape",
        "[0, 0, 1, 0] | [0, 0, 0, 0] | all zeros",
        "start: [0, 0] | start: [0.75, 4] | not a free state",
        "robotSize: 0.2 | stay: true | the world has dynamics",
      })
  void explainsAMistake(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(SCENARIO.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void acceptsAPlanThatFollowsTheDynamics() {
    Scenario scenario = read(SCENARIO);
    Plan plan = drive("0,4,0,0", "0,0,0,0 0.5,0.25,1,0.5 1,0.5,0,0");
    assertThat(MissionCheck.failures(scenario, WorldCheck.check(scenario, plan))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,0,0,0 | 0,0,0,0 0.55,0,1.1,0 1.1,0,0,0 | with any input",
        "0,0,0,0 | 0,0,0,0 0.5,0,0,0 | with any input",
        "0,0,0,0 | 0,0,0,0 0.5,0,1,0 | after its last",
        "0,4.5,0,0 | 0,4.5,0,0 0.5,4.5,1,0 1,4.5,0,0 | cuts through an obstacle",
      })
  void refusesAnImpossibleMove(String start, String states, String message) {
    Scenario scenario = read(SCENARIO.replace("start: [0, 0]", "start: [" + start + "]"));
    assertThatThrownBy(() -> WorldCheck.check(scenario, drive("0,4,0,0", states)))
        .hasMessageContaining(message);
  }

  @Test
  void refusesAWrongControlAndAHurriedStep() {
    Scenario scenario = read(SCENARIO);
    Step parked = Step.at("0,0,0,0", 1);
    assertThatCode(() -> WorldCheck.check(scenario, plan("0,4,0,0", parked.withControl("0,0"))))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> WorldCheck.check(scenario, plan("0,4,0,0", parked.withControl("0,1"))))
        .hasMessageContaining("with the control");
    assertThatThrownBy(() -> WorldCheck.check(scenario, plan("0,4,0,0", Step.at("0,0,0,0", 0.5))))
        .hasMessageContaining("takes 1");
  }

  @Test
  void findsACollisionBetweenTwoSteps() {
    Scenario scenario = read(SCENARIO.replace("0.0, 4", "0.75, 0.1"));
    Plan plan = drive("0.75,0.1,0,0", "0,0,0,0 0.5,0,1,0 1,0,0,0");
    assertThat(MissionCheck.failures(scenario, WorldCheck.check(scenario, plan)))
        .containsExactly("From step 1 to the next, a and b sweep the same floor.");
  }
}
