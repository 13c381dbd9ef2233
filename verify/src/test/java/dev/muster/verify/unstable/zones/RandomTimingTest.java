package dev.muster.verify.unstable.zones;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.LimitException;
import dev.muster.formula.Constant;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomTeams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Each counterexample is checked by the reference, and each proof against its random runs. */
class RandomTimingTest {
  private static final int CASES = Integer.getInteger("cases", 120);
  private static final int SAMPLES = 12;
  private static final double END = 50;
  private static final List<Deviation> DEVIATIONS =
      List.of(
          Deviation.NONE, new Deviation(0.75, 1.25), new Deviation(0.5, 1), new Deviation(0.5, 2));

  private final Random random = new Random(4);
  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void formulasAgreeWithTheReferenceWhenAllWaitInEachLap() {
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = scenario(4);
      Plan plan = plan(scenario, true);
      Formula formula = RandomTeams.formulas(scenario, random).outer(3);
      Optional<TimedCounterexample> verdict;
      try {
        verdict = new TimingCheck(scenario).formula(plan, formula, budget());
      } catch (LimitException undecided) {
        seen.merge("undecided", 1, Integer::sum);
        continue;
      }
      confirm(scenario, plan, formula, verdict);
      for (int sample = 0; verdict.isEmpty() && sample < SAMPLES; sample++) {
        ReferenceRun run = sample(scenario, plan, 3 * END);
        double loopAfter = run.timeOfAnchor(plan.prefix() + 2L * plan.period());
        double loopEnd = run.timeOfAnchor(plan.prefix() + 4L * plan.period());
        assertThat(run.satisfies(formula, loopAfter, loopEnd))
            .as("%s on %s", formula, plan)
            .isTrue();
      }
    }
    assertThat(seen).containsKeys("holds", "FORMULA", "FORMULA for ever");
  }

  @Test
  void formulasAndDeadlocksAgreeWithTheReferenceUnderAnyWaits() {
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = scenario(4);
      Plan plan = plan(scenario, false);
      Formula formula = RandomTeams.formulas(scenario, random).outer(3);
      Optional<TimedCounterexample> verdict;
      try {
        verdict = new TimingCheck(scenario).formula(plan, formula, budget());
      } catch (LimitException undecided) {
        seen.merge("undecided", 1, Integer::sum);
        continue;
      }
      confirm(scenario, plan, formula, verdict);
      for (int sample = 0; verdict.isEmpty() && sample < SAMPLES; sample++) {
        ReferenceRun run = sample(scenario, plan, 3 * END);
        assertThat(run.violates(formula)).as("%s on %s", formula, plan).isFalse();
        assertThat(run.timeOfAnchor(plan.prefix() + 3L * plan.period())).isFinite();
      }
    }
    assertThat(seen).containsKeys("holds", "FORMULA", "FORMULA for ever", "DEADLOCK");
    assertThat(seen.getOrDefault("undecided", 0)).isLessThan(CASES / 10);
  }

  @Test
  void collisionsAgreeWithTheReference() {
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = scenario(12);
      Plan plan = plan(scenario, random.nextBoolean());
      Optional<TimedCounterexample> verdict = new TimingCheck(scenario).collisions(plan, budget());
      confirm(scenario, plan, Constant.TRUE, verdict);
      for (int sample = 0; verdict.isEmpty() && sample < SAMPLES; sample++) {
        assertThat(sample(scenario, plan, END).collides()).as("%s", plan).isFalse();
      }
    }
    assertThat(seen).containsKeys("holds", "COLLISION");
  }

  @Test
  void theLargestGapBoundsEveryRunAndHullsAreExactForSingleRobotsTasks() {
    int bounded = 0;
    for (int round = 0; round < CASES; round++) {
      Scenario scenario = scenario(4).toBuilder().observation(Observation.EVENT).build();
      Plan plan = plan(scenario, true);
      boolean simple = random.nextBoolean();
      Plan tested = simple ? withBarriersOnly(plan) : plan;
      Formula task = scenario.parse(simple ? "a" : "a & !b | [b, 2]");
      GapSearch search = new GapSearch(scenario, tested, task);
      double exact = search.exact(END, new Budget(1_000_000, () -> {})).orElseThrow();
      if (exact <= END) {
        bounded++;
        double upper = search.upperBound(END, budget()).orElseThrow();
        assertThat(upper).as("%s", tested).isBetween(exact, simple ? exact : Double.MAX_VALUE);
        ReferenceRun run = sample(scenario, tested, 3 * END);
        assertThat(run.largestGap(task)).as("%s", tested).isLessThanOrEqualTo(exact);
      }
    }
    assertThat(bounded).isGreaterThan(CASES / 4);
  }

  private static Plan withBarriersOnly(Plan plan) {
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (Step step : route.steps()) {
        steps.add(startsLap(plan, steps.size()) ? step : step.withWaits(List.of()));
      }
      routes.add(new Route(route.robot(), steps));
    }
    return plan.withRoutes(routes);
  }

  private static boolean startsLap(Plan plan, int step) {
    return step >= plan.prefix() && (step - plan.prefix()) % plan.period() == 0;
  }

  private static Budget budget() {
    return new Budget(30_000, () -> {});
  }

  private void confirm(
      Scenario scenario, Plan plan, Formula formula, Optional<TimedCounterexample> verdict) {
    if (verdict.isEmpty()) {
      seen.merge("holds", 1, Integer::sum);
      return;
    }
    TimedCounterexample breaks = verdict.get();
    seen.merge(
        breaks.cause() + (breaks.repeatsFrom().isPresent() ? " for ever" : ""), 1, Integer::sum);
    ReferenceRun run = new ReferenceRun(scenario, plan, breaks.commits());
    assertThat(breaks.exact()).isTrue();
    assertThat(run.isWithinDeviations()).as("%s of %s", breaks, plan).isTrue();
    boolean goesWrong;
    if (breaks.cause() == TimedCounterexample.Cause.DEADLOCK) {
      goesWrong = sample(scenario, plan, 6 * END).timeOfAnchor(20) == Double.POSITIVE_INFINITY;
    } else if (breaks.cause() == TimedCounterexample.Cause.COLLISION) {
      goesWrong = run.collides();
    } else if (breaks.repeatsFrom().isPresent()) {
      goesWrong = !run.satisfies(formula, breaks.repeatsFrom().getAsDouble(), Double.MAX_VALUE);
    } else {
      goesWrong = run.violates(formula);
    }
    assertThat(goesWrong).as("%s by %s of %s", formula, breaks, plan).isTrue();
  }

  private Scenario scenario(int places) {
    Scenario team = RandomTeams.scenario(2 + random.nextInt(2), places);
    List<Robot> robots = new ArrayList<>();
    for (Robot robot : team.robots()) {
      Deviation deviation = DEVIATIONS.get(random.nextInt(DEVIATIONS.size()));
      robots.add(new Robot(robot.name(), robot.world(), robot.start(), robot.groups(), deviation));
    }
    return team.toBuilder()
        .robots(robots)
        .observation(random.nextBoolean() ? Observation.STATE : Observation.EVENT)
        .build();
  }

  private Plan plan(Scenario scenario, boolean periodic) {
    Plan bare = RandomTeams.plan(scenario, random.nextInt(3), 1 + random.nextInt(3), random);
    List<Route> routes = new ArrayList<>();
    for (Route route : bare.routes()) {
      List<Step> steps = new ArrayList<>();
      for (Step step : route.steps()) {
        boolean barrier = periodic && startsLap(bare, steps.size());
        List<Wait> waits = new ArrayList<>();
        for (Route other : bare.routes()) {
          if (!other.equals(route) && (barrier || random.nextInt(5) == 0)) {
            int offset = periodic ? -random.nextInt(2) : 1 - random.nextInt(4);
            waits.add(new Wait(other.robot(), barrier ? 0 : offset));
          }
        }
        steps.add(Step.at(step.vertex().orElseThrow(), 1 + random.nextInt(3)).withWaits(waits));
      }
      routes.add(new Route(route.robot(), steps));
    }
    return bare.withRoutes(routes);
  }

  /** Few distinct factors, so that ties and extremes are common. */
  private ReferenceRun sample(Scenario scenario, Plan plan, double until) {
    double[][] travel = new double[plan.routes().size()][];
    for (int robot = 0; robot < travel.length; robot++) {
      Deviation range = scenario.robots().get(robot).deviation();
      double[] factors = {range.low(), range.high(), 1, (range.low() + 1) / 2};
      travel[robot] =
          plan.routes().get(robot).steps().stream()
              .mapToDouble(step -> step.duration() * factors[random.nextInt(factors.length)])
              .toArray();
    }
    return ReferenceRun.of(scenario, plan, travel, until);
  }
}
