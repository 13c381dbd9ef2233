package dev.muster.verify.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.plan.Wait;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomTeams;
import dev.muster.unstable.automata.Status;
import dev.muster.verify.internal.synthesis.WaitSynthesis;
import dev.muster.verify.result.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SynthesizedWaitsTest {
  private static final int TRIALS = Integer.getInteger("trials", 120);

  /** Brute force needs some bound. This one lets a robot get more than a lap ahead. */
  private static final int WIDEST_SPREAD = 6;

  private final Random random = new Random(6);

  @ParameterizedTest
  @EnumSource(names = {"STATE", "EVENT"})
  void keepWhatLockstepKeepsAndMissNoDeadlineThatItMeets(Observation observation) {
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      Scenario scenario = Cases.scenario(random, observation);
      Plan bare = Cases.plan(scenario, random);
      Formula formula = Cases.trueInLockstep(scenario, bare, random);
      Plan plan = synchronize(RandomTeams.withMission(scenario, formula), bare);
      BruteForce all = new BruteForce(scenario, plan);
      assertThat(all.canBreak(formula, allowedBy(all), false))
          .as("%s on %s", formula, plan)
          .isFalse();
      assertThat(new WaitVerifier(scenario, plan, () -> {}).check(formula))
          .isEqualTo(Finding.HOLDS);
      Set<Status> inLockstep = all.statuses(formula, counters -> BruteForce.spread(counters) == 0);
      if (!inLockstep.contains(Status.MISSED)) {
        assertThat(all.statuses(formula, allowedBy(all)))
            .as("%s on %s", formula, plan)
            .doesNotContain(Status.MISSED);
      }
    }
  }

  @Test
  void keepRobotsApartOnVerticesAndEdges() {
    Scenario scenario = RandomTeams.scenario(3, 6).toBuilder().avoidsCollisions(true).build();
    int needingWaits = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Plan bare =
          trial % 2 == 0 ? Cases.plan(scenario, random) : Cases.planWithEdgeSteps(scenario, random);
      if (!new BruteForce(scenario, bare)
          .canCollide(counters -> BruteForce.spread(counters) == 0)) {
        Plan plan = synchronize(scenario, bare);
        BruteForce all = new BruteForce(scenario, plan);
        assertThat(all.canCollide(allowedBy(all))).as("%s", plan).isFalse();
        assertThat(new WaitVerifier(scenario, plan, () -> {}).collisions())
            .isEqualTo(Finding.HOLDS);
        needingWaits += waitsOf(plan).isEmpty() ? 0 : 1;
      }
    }
    assertThat(needingWaits).isGreaterThan(TRIALS / 20);
  }

  @Test
  void areNoneWhereRobotsDoNotDependOnEachOther() {
    Scenario scenario =
        RandomTeams.scenario(3, 4).toBuilder().require("own", "[G F a, 1] & G ![b, 3]").build();
    assertThat(waitsOf(synchronize(scenario, RandomTeams.loop("v0 v1", "v1 v2", "v2 v2"))))
        .isEmpty();
  }

  @Test
  void leaveOutAWaitThatTwoOthersImply() {
    // The robots pass v3 in turn. That r2 follows r0 needs no wait of its own.
    Scenario scenario =
        RandomTeams.scenario(3, 4).toBuilder()
            .avoidsCollisions(true)
            .require("alone", "G ![a & b, 2]")
            .build();
    Plan plan =
        synchronize(scenario, RandomTeams.loop("v0 v3 v0 v0", "v1 v1 v3 v1", "v2 v2 v2 v3"));
    assertThat(waitsOf(plan))
        .containsExactly(new Wait("r2", -1), new Wait("r0", 0), new Wait("r1", 0));
  }

  @Test
  void areThoseOfLockstepWhenTheMissionReadsAClock() {
    Scenario scenario =
        RandomTeams.scenario(3, 4).toBuilder()
            .observation(Observation.TICK)
            .require("seen", "G F a")
            .build();
    List<String> notices = new ArrayList<>();
    Plan plan =
        WaitSynthesis.synchronize(
            scenario, RandomTeams.loop("v0 v1", "v1 v2", "v2 v0"), () -> {}, notices::add);
    assertThat(notices).singleElement().asString().contains("lockstep");
    BruteForce all = new BruteForce(scenario, plan);
    assertThat(all.obeysWaits(List.of(3, 3, 3))).isTrue();
    assertThat(List.of(List.of(1, 1, 0), List.of(1, 2, 2), List.of(3, 2, 3)))
        .noneMatch(all::obeysWaits);
  }

  private static Predicate<List<Integer>> allowedBy(BruteForce all) {
    return counters -> BruteForce.spread(counters) <= WIDEST_SPREAD && all.obeysWaits(counters);
  }

  private static Plan synchronize(Scenario scenario, Plan plan) {
    Plan result = WaitSynthesis.synchronize(scenario, plan, () -> {}, notice -> {});
    assertThat(waitsOf(result))
        .as("no wait for a later step, and so no deadlock")
        .allMatch(wait -> wait.offset() <= 0);
    return result;
  }

  private static List<Wait> waitsOf(Plan plan) {
    return plan.routes().stream()
        .flatMap(route -> route.steps().stream())
        .flatMap(step -> step.waits().stream())
        .toList();
  }
}
