package dev.muster.unstable.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.error.BadInputException;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JointCommitsTest {
  private static final int ROBOTS = 4;
  private static final int STEPS = 40;

  private static Plan randomPlan(Random random) {
    int prefix = random.nextInt(3);
    List<Route> routes = new ArrayList<>();
    for (int robot = 0; robot < ROBOTS; robot++) {
      List<Step> steps = new ArrayList<>();
      for (int left = prefix + 1 + random.nextInt(3); left > 0; left--) {
        List<Wait> waits = new ArrayList<>();
        while (random.nextInt(5) < 2) {
          waits.add(
              new Wait(
                  "" + random.nextInt(ROBOTS), random.nextBoolean() ? 0 : random.nextInt(5) - 2));
        }
        steps.add(Step.at("a", 1).withWaits(waits));
      }
      routes.add(new Route("" + robot, steps));
    }
    return new Plan(prefix, 1, routes, Map.of());
  }

  /** All counters that must be reached, at the latest, with one step; empty if that never ends. */
  private static Optional<long[]> needs(Plan plan, int robot, int step) {
    long[] needed = new long[ROBOTS];
    long[] done = new long[ROBOTS];
    needed[robot] = step;
    while (!Arrays.equals(needed, done)) {
      for (int each = 0; each < ROBOTS; each++) {
        if (done[each] < needed[each]) {
          for (Wait wait : plan.stepAt(each, ++done[each]).waits()) {
            int other = Integer.parseInt(wait.robot());
            needed[other] = Math.max(needed[other], done[each] + wait.offset());
          }
        }
      }
      if (needed[robot] > step || Arrays.stream(needed).anyMatch(counter -> counter > 4 * STEPS)) {
        return Optional.empty();
      }
    }
    return Optional.of(needed);
  }

  @Test
  void stepsHaveOneLeaderExactlyWhenTheyNeedEachOtherInEveryLap() {
    Random random = new Random(2);
    int deadlocks = 0;
    int sets = 0;
    for (int round = 0; round < 300; round++) {
      Plan plan = randomPlan(random);
      boolean isLive =
          IntStream.range(ROBOTS, ROBOTS * STEPS)
              .allMatch(node -> needs(plan, node % ROBOTS, node / ROBOTS).isPresent());
      JointCommits commits;
      try {
        commits = new JointCommits(plan);
      } catch (BadInputException deadlock) {
        assertThat(isLive).isFalse();
        deadlocks++;
        continue;
      }
      assertThat(isLive).isTrue();
      Lasso route = new Lasso(commits.prefix(), commits.prefix() + commits.period());
      for (int robot = 0; robot < ROBOTS; robot++) {
        for (int step = 1; step < STEPS; step++) {
          long[] needed = needs(plan, robot, step).orElseThrow();
          List<Wait> together = new ArrayList<>();
          for (int other = 0; other < ROBOTS; other++) {
            if (other != robot
                && needs(plan, other, (int) needed[other]).orElseThrow()[robot] == step) {
              together.add(new Wait("" + other, (int) needed[other] - step));
            }
          }
          boolean leads = together.isEmpty() || Integer.parseInt(together.get(0).robot()) > robot;
          assertThat(commits.leader(robot, route.positionOf(step)))
              .isEqualTo(leads ? Optional.empty() : Optional.of(together.get(0)));
          assertThat(commits.followers(robot, route.positionOf(step)))
              .isEqualTo(leads ? together : List.of());
          sets += together.isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(deadlocks).isPositive();
    assertThat(sets).isPositive();
  }
}
