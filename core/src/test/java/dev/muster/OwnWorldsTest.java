package dev.muster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.Problem;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.check.WorldCheck;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys speed, goal, goals and dwell, from the scenario to the check of a plan. */
class OwnWorldsTest {
  private static final String SITE =
      """
      world:
        vertices: {a: , b: {labels: dock}, c: {labels: [dock, lift]}, d: }
        edges: [[a, b, 6], [b, c, 6], [c, d, 6]]
        dwell: {dock: 2.5, lift: 1}
      robots:
        - {name: fast, start: a, goal: d, speed: 3}
        - {name: r, starts: [b, c], goals: [a, b]}
      collisions: avoid
      planner: toy
      """;

  private static final String ALONE =
      SITE.replaceFirst("  - \\{name: r,.*\n", "").replace("speed: 3", "speed: 6");

  @Test
  void eachRobotSeesItsOwnTimesAndGoalOnOneSharedGraph() {
    List<Robot> robots = Samples.parse(SITE).robots();
    Graph fast = robots.get(0).graph();

    assertThat(fast.moves(0)).extracting(Edge::time).containsExactly(1.0, 2.0);
    assertThat(fast.edges()).extracting(Edge::time).containsOnly(2.0);
    assertThat(fast.labelsAt("d")).containsExactly("goal");
    assertThat(fast.labelsAt("b")).containsExactly("dock");
    assertThat(robots.get(2).graph().labelsAt("b")).containsExactly("dock", "goal");
    assertThat(robots)
        .extracting(robot -> robot.goal().orElseThrow())
        .containsExactly("d", "a", "b");
    assertThat(robots.get(1).graph().withoutGoal())
        .isSameAs(robots.get(2).graph().withoutGoal())
        .isSameAs(fast.shared());
    assertThat(fast.shared().labels()).containsExactly("dock", "lift");
  }

  @Test
  void withoutAMissionAllWhoHaveAGoalMustEndThere() {
    assertThat(Samples.parse(SITE).mission())
        .extracting(Requirement::text)
        .containsExactly("[F G goal, N]");
    assertThat(Samples.parse(Samples.edit(SITE, "goal: d, ", "")).mission())
        .extracting(Requirement::text)
        .containsExactly("[F G goal, 2]");
  }

  @Test
  void aScenFileGivesItsGoalsOnlyWhenAsked(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("a.scen"),
        "version 1\n0\tm.map\t3\t1\t0\t0\t2\t0\t2\n0\tm.map\t3\t1\t1\t0\t0\t0\t1\n");
    Path file =
        Files.writeString(
            folder.resolve("site.yaml"),
            """
            world: {grid: "..."}
            robots: [{name: p, scen: a.scen, count: 1}, {name: q, scen: a.scen, goals: true}]
            planner: toy
            """);

    assertThat(Samples.load(file).robots())
        .extracting(Robot::goal)
        .containsExactly(Optional.empty(), Optional.of("0,0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goal: d       | goal: e               | robots[0].goal     | no vertex is called "e"
          goal: d       | goals: d              | robots[0].goals    | the goals are a list
          goals: [a, b] | goals: [a]            | robots[1].goals    | 1 goal for 2 robots
          goals: [a, b] | goals: [a, d]         | robots[1].goals[1] | fast and r2 cannot both end at d
          goals: [a, b] | goals: [a, b], goal: a | robots[1].goal    | gives the goals already
          speed: 3      | speed: 0              | robots[0].speed    | not positive
          speed: 3      | speed: 1e-320         | robots[0].speed    | for ever
          lift: 1       | lyft: 1               | world.dwell.lyft   | no vertex has the label
          lift: 1       | lift: -1              | world.dwell.lift   | negative
          """)
  void aMistakeIsReportedOnceAtItsKey(String part, String wrong, String key, String cause) {
    Problem problem = Samples.onlyProblem(() -> Samples.parse(Samples.edit(SITE, part, wrong)));

    assertThat(problem.key()).isEqualTo(key);
    assertThat(problem.cause()).contains(cause);
  }

  @Test
  void keysThatTheWorldCannotHonourAreRefused() {
    assertThat(
            Samples.onlyProblem(
                    () -> Samples.parse(Samples.edit(ALONE, "d: }", "d: {labels: goal}}")))
                .cause())
        .contains("has a label \"goal\" already");
    assertThat(
            Samples.problems(
                () -> Samples.parse(Samples.edit(SITE, "  dwell", "  stay: false\n  dwell"))))
        .extracting(Problem::key)
        .containsExactly("world.dwell.dock", "world.dwell.lift");
  }

  /** A step of one time unit for each letter. */
  private static Plan walk(int prefix, String vertices) {
    List<Step> steps = vertices.chars().mapToObj(at -> Step.at(Character.toString(at), 1)).toList();
    return new Plan(prefix, 1, List.of(new Route("fast", steps)), Map.of());
  }

  @ParameterizedTest
  @CsvSource({"7, abbbbccd", "1, ab", "0, abbbb", "3, abbbbcc", "5, abbbbbcc", "3, abbbbabb"})
  void aPlanThatStaysLongEnoughOnEachEntryIsAccepted(int prefix, String vertices) {
    Plan plan = walk(prefix, vertices);

    assertThat(WorldCheck.check(Samples.parse(ALONE), plan)).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource({
    "6, abbbccd, 3, dock, 1",
    "6, abbbbcd, 5, lift, 5",
    // Only when it comes round again is the stay too short.
    "3, abbbba, 4, dock, 3"
  })
  void leavingEarlyIsRefusedWithRobotStepAndLabel(
      int prefix, String vertices, int leaves, String label, int enters) {
    Scenario scenario = Samples.parse(ALONE);
    Plan plan = walk(prefix, vertices);

    Problem problem = Samples.onlyProblem(() -> WorldCheck.check(scenario, plan));

    assertThat(problem.key()).isEqualTo("robots[0].steps[" + leaves + "]");
    assertThat(problem.cause()).startsWith("fast enters \"" + label + "\" at step " + enters);
  }

  @Test
  void theStartIsNoEntryAndALongMoveIsNoStay() {
    Scenario inside = Samples.parse(Samples.edit(ALONE, "start: a", "start: b"));
    Route slow = new Route("fast", List.of(Step.at("a", 1), Step.at("b", 50), Step.at("a", 1)));

    assertThat(WorldCheck.check(inside, walk(1, "ba"))).isEqualTo(walk(1, "ba"));
    assertThat(
            Samples.onlyProblem(
                    () ->
                        WorldCheck.check(
                            Samples.parse(ALONE), new Plan(2, 1, List.of(slow), Map.of())))
                .cause())
        .isEqualTo(
            "fast enters \"dock\" at step 1 and leaves b after 0, but the dwell time is 2.5");
  }

  @Test
  void aRobotMayNotBeFasterThanItsSpeed() {
    Scenario slower = Samples.parse(Samples.edit(ALONE, "speed: 6", "speed: 4"));

    assertThat(Samples.onlyProblem(() -> WorldCheck.check(slower, walk(1, "ab"))).advice())
        .startsWith("The edge takes 1.5 at its speed of 4");
  }
}
