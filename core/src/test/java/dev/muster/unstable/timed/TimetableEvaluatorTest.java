package dev.muster.unstable.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.PlannerSettings;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import dev.muster.world.Vertex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableEvaluatorTest {
  private static final Graph ROAD =
      new Graph(
          List.of(
              new Vertex("u", Set.of("a"), Optional.empty()),
              new Vertex("v", Set.of("b"), Optional.empty())),
          List.of(new Edge(0, 1, 2), new Edge(1, 0, 2)),
          true);

  /** Both are at u until time 1, on the road at 2, at v at 3, on the road at 4, and so on. */
  private static final List<Step> SHUTTLE =
      List.of(Step.at("u", 0.5).withSlack(0.5), Step.at("u", 2), Step.at("v", 2));

  private static Scenario scenario(double tick, String mission) {
    return Scenario.builder("shuttle", new PlannerSettings("file"))
        .robots(
            Stream.of("p", "q")
                .map(name -> new Robot(name, ROAD, "u", Set.of("x"), Deviation.NONE))
                .toList())
        .tick(tick)
        .require("job", mission)
        .build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1; T(1, a, {(x, 1)}); 1",
        "1; T(2, a, {(x, 1)}); -1",
        "1; T(1.5, a, {(x, 2)}); -2",
        "1; F[0,3) b; -1",
        "1; F[0,3] b; 1",
        "1; G[2,2] ![a | b, 1]; 2",
        "1; G[0,3] !b; -2",
        "1; G[2,2] [!a, N]; 0",
        "1; !b U[3,4) b; 1",
        "1; a U[3,4) b; -1",
        "1; b U[0,4) a; 1",
        "1; G[103,103] b & G[105,106] a; 1",
        "0.1; G[0,1] a & G[1.1,2.9] !(a | b) & F[2.95,3] b; 1",
        "2; F[0,5] b; -1"
      })
  void followsTheDefinitions(double tick, String mission, int robustness) {
    Scenario scenario = scenario(tick, mission);
    Plan plan = new Plan(0, 3, List.of(new Route("p", SHUTTLE), new Route("q", SHUTTLE)), Map.of());
    assertThat(new TimetableEvaluator(scenario, plan, Map.of()).robustness(scenario.parse(mission)))
        .isEqualTo(robustness);
  }

  @Test
  void anIntervalBetweenTwoTicksIsRefusedWithItsTask() {
    Scenario scenario = scenario(2, "F[1,2) T(0, a, {(x, 1)})");
    assertThatThrownBy(() -> TimedRequirements.check(scenario, scenario.mission().get(0)))
        .hasMessageContaining("F[1,2) T(0, a, {(x, 1)}) is empty");
  }

  @Test
  void aDistantHorizonIsRefused() {
    Scenario scenario = scenario(0.001, "G[0,999999999999] F[0,999999999999] a");
    assertThatThrownBy(() -> TimedRequirements.check(scenario, scenario.mission().get(0)))
        .hasMessageContaining("Make tick longer");
  }
}
