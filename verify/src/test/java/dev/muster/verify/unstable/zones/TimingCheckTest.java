package dev.muster.verify.unstable.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.error.LimitException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomTeams;
import dev.muster.verify.result.Commit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** From v2, r0 gets to v0, labelled a, in 10, and r1 to v1, labelled b, in 12. */
class TimingCheckTest {
  private static final String IN_ORDER = "!b U a";
  private static final String STRICTLY_IN_ORDER = "!b U (a & !b)";

  @Test
  void intervalsThatDoNotOverlapNeedNoWaits() {
    assertThat(check(team(2, 0.9, 1.05), race(List.of()), STRICTLY_IN_ORDER)).isEmpty();
  }

  @Test
  void intervalsThatTouchAllowATieAndNoMore() {
    Scenario touching = team(2, 0.9, 1.08);
    assertThat(check(touching, race(List.of()), IN_ORDER)).isEmpty();
    assertThat(check(touching, race(List.of()), STRICTLY_IN_ORDER).orElseThrow().commits())
        .containsExactly(new Commit(10.8, 0, 1), new Commit(10.8, 1, 1));
  }

  @Test
  void overlappingIntervalsGiveTheEarliestOvertaking() {
    assertThat(check(team(2, 0.8, 1.2), race(List.of()), IN_ORDER).orElseThrow().commits())
        .containsExactly(new Commit(9.6, 1, 1));
  }

  @Test
  void aOneSidedWaitIsProvenThoughTheLeadGrowsWithoutBound() {
    Plan plan = race(List.of(new Wait("r0", 0)));
    assertThat(check(team(2, 0.8, 1.2), plan, IN_ORDER)).isEmpty();
    assertThat(check(team(2, 0.8, 1.2), plan, "F G (a & b)")).isEmpty();
  }

  @Test
  void eventsThatMustCoincideForEverBreakOnlyInTheLimit() {
    Scenario events = team(2, 0.8, 1.2).toBuilder().observation(Observation.EVENT).build();
    TimedCounterexample breaks = check(events, race(List.of()), "G F (a & b)").orElseThrow();
    assertThat(breaks.repeatsFrom()).isPresent();
    assertThat(check(events, race(List.of()), "G F a & G F b")).isEmpty();
  }

  @Test
  void twoRobotsThatWaitForEverAreFoundWhileAThirdTravelsOn() {
    Plan plan =
        plan(
            route("r0", 10, "v0", List.of(new Wait("r1", 1))),
            route("r1", 12, "v1", List.of(new Wait("r0", 0))),
            route("r2", 1, "v2", List.of()));
    Optional<TimedCounterexample> verdict = new TimingCheck(team(3, 1, 1)).deadlock(plan, budget());
    assertThat(verdict.orElseThrow().cause()).isEqualTo(TimedCounterexample.Cause.DEADLOCK);
  }

  @Test
  void robotsThatChangeNoCountCostNothing() {
    List<Route> routes = new ArrayList<>(race(List.of()).routes());
    IntStream.range(2, 40).forEach(robot -> routes.add(route("r" + robot, 1, "v2", List.of())));
    Plan plan = plan(routes.toArray(Route[]::new));
    assertThat(check(team(40, 0.9, 1.05), plan, IN_ORDER)).isEmpty();
    Scenario loose = team(40, 0.8, 1.2);
    TimedCounterexample breaks = check(loose, plan, IN_ORDER).orElseThrow();
    assertThat(new ReferenceRun(loose, plan, breaks.commits()).isWithinDeviations()).isTrue();
  }

  @Test
  void aSpentBudgetIsUndecidedUnlessAGuessBreaksThePlan() {
    Route[] routes =
        IntStream.range(0, 20)
            .mapToObj(robot -> route("r" + robot, 10, robot % 2 == 0 ? "v0" : "v1", List.of()))
            .toArray(Route[]::new);
    assertThatThrownBy(() -> check(team(20, 0.9, 1.1), plan(routes), "F a & F b"))
        .isInstanceOf(LimitException.class);
    assertThat(check(team(20, 0.9, 1.1), plan(routes), "G ([a, 1] -> [a, 10])")).isPresent();
  }

  @Test
  void roundedTimesMakeACounterexampleInexact() {
    Plan plan = plan(route("r0", 10.0 / 3, "v0", List.of()), route("r1", 3, "v1", List.of()));
    assertThat(check(team(2, 0.9, 1.1), plan, IN_ORDER).orElseThrow().exact()).isFalse();
  }

  private static Optional<TimedCounterexample> check(Scenario scenario, Plan plan, String formula) {
    return new TimingCheck(scenario).formula(plan, scenario.parse(formula), budget());
  }

  private static Budget budget() {
    return new Budget(50_000, () -> {});
  }

  private static Scenario team(int size, double low, double high) {
    Scenario team = RandomTeams.scenario(size, 4);
    return team.toBuilder()
        .robots(
            team.robots().stream()
                .map(
                    r -> new Robot(r.name(), r.world(), "v2", r.groups(), new Deviation(low, high)))
                .toList())
        .build();
  }

  private static Plan race(List<Wait> ofSecond) {
    return plan(route("r0", 10, "v0", List.of()), route("r1", 12, "v1", ofSecond));
  }

  private static Route route(String robot, double time, String goal, List<Wait> waits) {
    return new Route(robot, List.of(Step.at("v2", time), Step.at(goal, 1).withWaits(waits)));
  }

  private static Plan plan(Route... routes) {
    return new Plan(1, 1, List.of(routes), Map.of());
  }
}
