package dev.muster.planner.internal.counting;

import static dev.muster.planner.internal.counting.Problems.randomGraph;
import static dev.muster.planner.internal.counting.Problems.randomScenario;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.PlanOutcome;
import dev.muster.scenario.Scenario;
import dev.muster.testkit.RandomFormulas;
import dev.muster.verify.internal.search.SpreadVerifier;
import dev.muster.verify.result.Finding;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RandomMissionsTest {
  private static final int SCALE = Integer.getInteger("muster.scale", 1);

  @Test
  void findsASynchronousPlanExactlyWhenBruteForceDoes() {
    int feasible = 0;
    int problems = 400 * SCALE;
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(seed);
      Scenario scenario = randomScenario(random, 2, () -> randomGraph(random, 4), all -> all);
      int horizon = 1 + random.nextInt(4);
      PlanOutcome outcome = Problems.plan(scenario, Map.of("horizon", horizon));
      if (outcome instanceof PlanOutcome.Found found) {
        feasible++;
        assertThat(found.plan().prefix() + found.plan().period()).isEqualTo(horizon);
        assertThat(BruteForce.keepsToWorlds(scenario, found.plan())).as("seed %d", seed).isTrue();
        assertThat(Schedule.lockstep(scenario, found.plan()).keepsMission())
            .as("seed %d", seed)
            .isTrue();
      } else {
        assertThat(outcome).isInstanceOf(PlanOutcome.Impossible.class);
        boolean forGood = ((PlanOutcome.Impossible) outcome).reason().contains("or any other");
        assertThat(BruteForce.hasPlan(scenario, forGood ? Math.min(4, horizon + 2) : horizon))
            .as("seed %d", seed)
            .isFalse();
      }
    }
    assertThat(feasible).isBetween(problems / 5, problems * 4 / 5);
  }

  @Test
  void robustPlansKeepTheirMissionInRandomBoundedExecutions() {
    int moving = 0;
    int problems = 500 * SCALE;
    for (int seed = 0; seed < problems; seed++) {
      Random random = new Random(seed);
      Scenario scenario =
          randomScenario(
              random,
              2 + random.nextInt(2),
              () -> randomGraph(random, 6),
              RandomFormulas::withoutInnerNext);
      int tau = 1 + random.nextInt(2);
      if (Problems.plan(scenario, Map.of("horizon", 2 + random.nextInt(8), "tau", tau))
          instanceof PlanOutcome.Found found) {
        moving += found.plan().numericFact("moves").orElseThrow() > 0 ? 1 : 0;
        assertThat(BruteForce.keepsToWorlds(scenario, found.plan())).as("seed %d", seed).isTrue();
        SpreadVerifier verifier = new SpreadVerifier(scenario, found.plan(), () -> {});
        assertThat(scenario.mission())
            .as("seed %d", seed)
            .noneMatch(part -> verifier.check(part.formula(), tau) instanceof Finding.Fails);
        for (int run = 0; run < 30; run++) {
          assertThat(Schedule.random(scenario, found.plan(), tau, random).keepsMission())
              .as("seed %d", seed)
              .isTrue();
        }
      }
    }
    assertThat(moving).isGreaterThan(problems / 10);
  }
}
