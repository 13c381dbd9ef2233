package dev.muster.unstable.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanCostsTest {
  private static Route route(String vertices, double... durations) {
    return new Route(
        vertices,
        IntStream.range(0, durations.length)
            .mapToObj(step -> Step.at(vertices.substring(step, step + 1), durations[step]))
            .toList());
  }

  private static Map<String, Object> facts(
      int prefix, int period, Map<String, Object> given, Route... routes) {
    return PlanCosts.addTo(new Plan(prefix, period, List.of(routes), given)).facts();
  }

  @Test
  void aParkedPlanCostsTheTimesAtWhichItsRobotsEndTheirLastMoves() {
    Route late = route("aabc", 0.1, 0.2, 4, 9);
    Route early = route("deee", 2, 7, 7, 7);
    Route idle = route("fffff", 1, 1, 1, 1, 1);

    assertThat(facts(3, 1, Map.of(), late, early, idle))
        .isEqualTo(Map.of("makespan", 4.3, "sumOfCosts", 6.3));
  }

  @Test
  void aLapIsTheSlowestRobotsPeriodAndALoopItsWholeRound() {
    Route shuttle = route("abc", 50, 3, 4);

    assertThat(facts(1, 2, Map.of(), shuttle, route("ddd", 1, 1, 1)))
        .isEqualTo(Map.of("lapTime", 7.0));
    assertThat(facts(1, 2, Map.of(), shuttle, route("defgh", 9, 2, 2, 3, 3)))
        .isEqualTo(Map.of("lapTime", 7.0, "loopTime", 10.0));
  }

  @Test
  void claimedCostsAreReplacedAndADisprovedBoundIsDropped() {
    Route route = route("ab", 5, 1);

    assertThat(facts(1, 1, Map.of("makespan", 1, "lapTime", 2, "lowerBound", 5, "tau", 1), route))
        .isEqualTo(Map.of("makespan", 5.0, "sumOfCosts", 5.0, "lowerBound", 5, "tau", 1));
    assertThat(facts(1, 1, Map.of("lowerBound", 6), route)).doesNotContainKey("lowerBound");
  }
}
