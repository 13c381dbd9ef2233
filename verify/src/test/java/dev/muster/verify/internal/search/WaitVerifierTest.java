package dev.muster.verify.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.LimitException;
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
import dev.muster.unstable.execution.PlanCounts;
import dev.muster.unstable.logic.NormalForm;
import dev.muster.verify.result.Commit;
import dev.muster.verify.result.Finding;
import dev.muster.verify.result.Finding.Fails;
import dev.muster.verify.unstable.zones.Budget;
import dev.muster.verify.unstable.zones.TimedCounterexample;
import dev.muster.verify.unstable.zones.TimingCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WaitVerifierTest {
  private static final int TRIALS = Integer.getInteger("trials", 120) / 4;
  private static final Deviation DEVIATION = new Deviation(0.5, 1.5);

  private final Random random = new Random(5);

  @ParameterizedTest
  @EnumSource(names = {"STATE", "EVENT"})
  void searchesExactlyTheExecutionsThatTheWaitsAllow(Observation observation) {
    for (int trial = 0; trial < 2 * TRIALS; trial++) {
      Scenario scenario = Cases.scenario(random, observation);
      Plan plan = withRandomWaits(Cases.plan(scenario, random), true);
      Formula formula = Cases.trueInLockstep(scenario, plan, random);
      BruteForce all = new BruteForce(scenario, plan);
      Conjunct claim = new Conjunct(NormalForm.of(formula), new PlanCounts(scenario, plan));
      int[] team = IntStream.range(0, plan.routes().size()).toArray();
      assertThat(
              new WaitVerifier(scenario, plan, () -> {})
                  .holdsAtAnySpeed(claim, team, Long.MAX_VALUE))
          .as("%s on %s", formula, plan)
          .isEqualTo(!all.canBreak(formula, all::obeysWaits, false));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STATE", "EVENT"})
  void shortcutsAgreeWithZones(Observation observation) {
    for (int trial = 0; trial < TRIALS; trial++) {
      Scenario scenario = deviating(Cases.scenario(random, observation));
      Plan plan = withRandomWaits(Cases.plan(scenario, random), trial % 2 == 0);
      Formula formula = Cases.trueInLockstep(scenario, plan, random);
      Optional<TimedCounterexample> expected;
      try {
        expected = new TimingCheck(scenario).formula(plan, formula, new Budget(20_000, () -> {}));
      } catch (LimitException undecided) {
        continue;
      }
      Finding finding = new WaitVerifier(scenario, plan, () -> {}).check(formula);
      assertThat(finding)
          .as("%s on %s", formula, plan)
          .isInstanceOf(expected.isEmpty() ? Finding.Holds.class : Fails.class);
      if (finding instanceof Fails fails) {
        checkTimes(scenario, plan, fails);
      }
    }
  }

  @Test
  void findsTheCollisionsThatZonesFind() {
    Scenario scenario = deviating(RandomTeams.scenario(3, 9));
    for (int trial = 0; trial < TRIALS; trial++) {
      Plan plan = withRandomWaits(Cases.planWithEdgeSteps(scenario, random), true);
      Optional<TimedCounterexample> expected =
          new TimingCheck(scenario).collisions(plan, new Budget(2_000_000, () -> {}));
      Finding finding = new WaitVerifier(scenario, plan, () -> {}).collisions();
      assertThat(finding).isInstanceOf(expected.isEmpty() ? Finding.Holds.class : Fails.class);
      if (finding instanceof Fails fails) {
        BruteForce all = new BruteForce(scenario, plan);
        assertThat(all.cutsOf(fails.commits())).last().matches(all::collide);
        checkTimes(scenario, plan, fails);
      }
    }
  }

  @Test
  void reportsRobotsThatWaitForEachOthersNextStep() {
    List<Route> routes =
        List.of(
            new Route("r0", List.of(Step.at("v0", 1).withWaits(List.of(new Wait("r1", 1))))),
            new Route("r1", List.of(Step.at("v1", 1).withWaits(List.of(new Wait("r0", 0))))));
    WaitVerifier verifier =
        new WaitVerifier(RandomTeams.scenario(2, 4), new Plan(0, 1, routes, Map.of()), () -> {});
    assertThat(verifier.deadlock())
        .isInstanceOfSatisfying(
            Fails.class,
            fails -> assertThat(fails.story()).contains("r0 before step 1 and r1 before step 1"));
  }

  /** Each commit obeys its waits, and comes within the deviation unless a wait ends just then. */
  private static void checkTimes(Scenario scenario, Plan plan, Fails fails) {
    BruteForce all = new BruteForce(scenario, plan);
    assertThat(all.cutsOf(fails.commits())).allMatch(all::obeysWaits);
    double[] last = new double[plan.routes().size()];
    for (Commit commit : fails.commits()) {
      double factor =
          (commit.time() - last[commit.robot()])
              / plan.stepAt(commit.robot(), commit.counter() - 1).duration();
      boolean released =
          plan.stepAt(commit.robot(), commit.counter()).waits().stream()
              .anyMatch(
                  wait ->
                      fails.commits().stream()
                          .anyMatch(
                              other ->
                                  other.time() == commit.time()
                                      && wait.robot().equals("r" + other.robot())));
      assertThat(factor)
          .isBetween(DEVIATION.low() - 1e-6, released ? Double.MAX_VALUE : DEVIATION.high() + 1e-6);
      last[commit.robot()] = commit.time();
    }
  }

  private static Scenario deviating(Scenario scenario) {
    return scenario.toBuilder()
        .robots(
            scenario.robots().stream()
                .map(
                    robot ->
                        new Robot(
                            robot.name(), robot.world(), robot.start(), robot.groups(), DEVIATION))
                .toList())
        .build();
  }

  /** A ring of waits on everyone's last step, if asked for, keeps the spread bounded. */
  private Plan withRandomWaits(Plan plan, boolean bounded) {
    int robots = plan.routes().size();
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (Step step : route.steps()) {
        boolean ring = bounded && steps.size() == route.steps().size() - 1;
        int other = (routes.size() + 1 + (ring ? 0 : random.nextInt(robots - 1))) % robots;
        steps.add(
            ring || random.nextInt(3) == 0
                ? step.withWaits(List.of(new Wait("r" + other, -random.nextInt(2))))
                : step);
      }
      routes.add(new Route(route.robot(), steps));
    }
    return plan.withRoutes(routes);
  }
}
