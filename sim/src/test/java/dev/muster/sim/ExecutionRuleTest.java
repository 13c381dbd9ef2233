package dev.muster.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.planning.PlannedStrategy;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.scenario.Simulation;
import dev.muster.scenario.Timing;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExecutionRuleTest {
  @ParameterizedTest
  @EnumSource(value = Execution.class, mode = EnumSource.Mode.EXCLUDE, names = "PLUGIN")
  void agreesWithTheLiteralRuleOnRandomPlans(Execution execution) {
    Random random = new Random(execution.name().hashCode());
    int deadlocks = 0;
    int collisions = 0;
    for (int trial = 1; trial <= 400; trial++) {
      Plan plan = randomPlan(random);
      // Factors of 1/2 and 3/2 make robots arrive at the same instant all the time.
      Timing timing =
          new Timing(
              random.nextBoolean() ? Timing.Distribution.EXTREMES : Timing.Distribution.UNIFORM,
              Timing.Draw.PER_STEP);
      Scenario scenario =
          Teams.scenario(plan, new Deviation(0.5, 1.5))
              .timing(timing)
              .avoidsCollisions(true)
              .simulation(new Simulation(1, 3, trial))
              .failures(
                  random.nextInt(3) > 0
                      ? Failures.NONE
                      : new Failures(
                          IntStream.range(0, Math.min(3, plan.routes().size() - 1))
                              .filter(robot -> robot == 0 || random.nextBoolean())
                              .mapToObj(
                                  robot ->
                                      new Failures.Scripted("r" + robot, random.nextInt(12) / 2.0))
                              .toList(),
                          0))
              .build();
      PlannedStrategy strategy =
          Teams.strategy(plan, execution, random.nextInt(3), new Teams.Given());

      Trace trace = new Campaign(scenario, List.of(strategy)).trace(0, trial);
      LiteralExecution expected = new LiteralExecution(scenario, strategy, trial);

      String context = "trial " + trial + ": " + plan;
      boolean deadlocked = trace.result().has(Fault.Kind.DEADLOCK);
      // A robot that is stuck for now can be freed by a failure that is still to come.
      if (!deadlocked || !scenario.failures().canHappen()) {
        assertThat(deadlocked).as(context).isEqualTo(expected.deadlocked);
      }
      for (int i = 0; i < trace.letters().size(); i++) {
        Trace.Letter letter = trace.letters().get(i);
        LiteralExecution.Letter literal = expected.letters.get(i);
        assertThat(letter.time()).as(context).isCloseTo(literal.time(), within(1e-7));
        assertThat(letter.commits().stream().map(Trace.Commit::robot))
            .as(context)
            .isEqualTo(literal.robots());
        assertThat(letter.anchorTime()).as(context).isEqualTo(literal.anchorTime());
        assertThat(letter.spread()).as(context).isEqualTo(literal.spread());
      }
      if (!deadlocked) {
        assertThat(trace.letters()).as(context).hasSameSizeAs(expected.letters);
        assertThat(trace.result().has(Fault.Kind.COLLISION))
            .as(context)
            .isEqualTo(expected.collided);
        assertThat(trace.result().costs().waitingTime() * plan.routes().size())
            .as(context)
            .isCloseTo(expected.waited, within(1e-5));
      }
      deadlocks += deadlocked ? 1 : 0;
      collisions += expected.collided ? 1 : 0;
    }
    assertThat(collisions).isBetween(40, 360);
    boolean obeysWaits = execution == Execution.WAITS || execution == Execution.REORDER;
    assertThat(deadlocks).isBetween(obeysWaits ? 20 : 0, obeysWaits ? 300 : 0);
  }

  private static Plan randomPlan(Random random) {
    int robots = 2 + random.nextInt(4);
    int prefix = random.nextInt(3);
    int period = 1 + random.nextInt(3);
    List<Route> routes = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      List<Step> steps = new ArrayList<>();
      for (int left = prefix + period * (1 + random.nextInt(2)); left > 0; left--) {
        List<Wait> waits = new ArrayList<>();
        while (random.nextInt(5) < 3) {
          waits.add(
              new Wait(
                  "r" + random.nextInt(robots),
                  random.nextInt(25) == 0 ? 1 : -(random.nextInt(5) / 2)));
        }
        steps.add(
            Step.at("v" + random.nextInt(25), 1 + random.nextInt(2))
                .withSlack(random.nextInt(2))
                .withWaits(waits));
      }
      routes.add(new Route("r" + robot, steps));
    }
    return new Plan(
        prefix, period, routes, period % 2 == 0 ? Map.of() : Map.of("inheritWaits", true));
  }

  @Test
  void robotsThatWaitForEachOtherCommitAtOnce() {
    Plan plan = Teams.plan(1, 1, "a:2 b", "c:5 d");
    plan = Teams.withWait(Teams.withWait(plan, 0, 1, new Wait("r1", 0)), 1, 1, new Wait("r0", 0));

    Trace.Letter second =
        Teams.campaign(Teams.scenario(plan, Deviation.NONE), plan, Execution.WAITS)
            .trace(0, 1)
            .letters()
            .get(1);

    assertThat(second.time()).isEqualTo(5);
    assertThat(second.commits())
        .containsExactly(new Trace.Commit(0, 1, 2, 6), new Trace.Commit(1, 1, 5, 6));
  }

  @Test
  void aDeadlockAmongSomeRobotsEndsTheRunThoughOthersGoOn() {
    Plan plan = Teams.plan(1, 1, "a b", "c d", "e f");
    plan = Teams.withWait(Teams.withWait(plan, 0, 1, new Wait("r1", 1)), 1, 1, new Wait("r0", 0));

    RunResult result = Teams.run(Teams.scenario(plan, Deviation.NONE), plan, Execution.WAITS);

    assertThat(result.faults()).extracting(Fault::kind).containsExactly(Fault.Kind.DEADLOCK);
    assertThat(result.faults().get(0).robots()).containsExactly("r0", "r1");
  }

  @Test
  void thirdsAndTenthsAddUpToTheSameInstant() {
    String third = ":" + 1.0 / 3;
    Plan plan = Teams.plan(0, 3, "a" + third + " b" + third + " c" + third, "d:0.1 e:0.2 f:0.7");

    Trace trace =
        Teams.campaign(Teams.scenario(plan, Deviation.NONE), plan, Execution.FREE).trace(0, 1);

    assertThat(
            trace.letters().stream()
                .filter(letter -> letter.commits().size() == 2)
                .map(Trace.Letter::time))
        .containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0);
  }

  @Test
  void costsOfLockstepFollowFromTheSlowestRobot() {
    Plan plan = Teams.plan(1, 2, "a b:3 c", "d e f", "g h i");

    RunResult.Costs costs =
        Teams.run(Teams.scenario(plan, Deviation.NONE), plan, Execution.LOCKSTEP).costs();

    // Five laps of 3 + 1 after a prefix of 1; two robots wait 2 in each; 11 barriers of 3 × 2.
    assertThat(costs).isEqualTo(new RunResult.Costs(21, 4, 20.0 / 3, 66, 0, 36));
  }

  @Test
  void aSwapIsACollisionThoughNoVertexIsShared() {
    Plan plan = Teams.plan(2, 1, "x a b", "y b a");

    RunResult result =
        Teams.run(
            Teams.scenario(plan, Deviation.NONE).avoidsCollisions(true), plan, Execution.LOCKSTEP);

    assertThat(result.faults())
        .containsExactly(
            new Fault(
                Fault.Kind.COLLISION,
                "",
                1,
                1,
                List.of("r0", "r1"),
                List.of("a", "b"),
                "r0 and r1 meet head-on between a and b"));
  }
}
