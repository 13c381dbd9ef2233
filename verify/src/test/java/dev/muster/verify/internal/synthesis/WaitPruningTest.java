package dev.muster.verify.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a closure of the written-out graph, on random waits and holds with rings and ties. */
class WaitPruningTest {
  private static final int TRIALS = Integer.getInteger("trials", 150);
  private static final int LAPS = 9;

  /** Commit, first half and second half. */
  private static final int PARTS = 3;

  /** A wait or a hold, as the part that it guards and the part that it awaits in each lap. */
  private record Rule(int robot, int part, int other, int otherPart) {}

  private final Random random = new Random(3);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keepsEveryOrderAndNoWaitThatTheOthersImply(boolean withHolds) {
    int removed = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Plan plan = randomPlan(withHolds);
      Plan pruned = WaitPruning.prune(WaitGraph.of(plan), plan.period(), () -> {});
      List<Rule> kept = rules(pruned);
      assertThat(rules(plan)).containsAll(kept).allMatch(rule -> follows(rule, kept, plan));
      for (Rule rule : kept) {
        List<Rule> rest = new ArrayList<>(kept);
        rest.remove(rule);
        assertThat(follows(rule, rest, plan)).as("%s in %s", rule, pruned).isFalse();
      }
      removed += rules(plan).size() - kept.size();
    }
    assertThat(removed).isGreaterThan(TRIALS);
  }

  @Test
  void findsTheOrderingsThatDoNotFollow() {
    for (int trial = 0; trial < TRIALS; trial++) {
      Plan plan = randomPlan(trial % 2 == 0);
      WaitGraph graph = WaitGraph.of(plan);
      List<Ordering> asked = new ArrayList<>();
      List<Ordering> open = new ArrayList<>();
      for (int question = 0; question < 10; question++) {
        int robot = random.nextInt(plan.routes().size());
        int other = otherThan(robot, plan.routes().size());
        int step = random.nextInt(plan.prefix() + plan.period());
        int target = step - random.nextInt(6);
        asked.add(graph.inSlots(new Ordering(robot, step, other, target, step >= plan.prefix())));
        if (!follows(new Rule(robot, PARTS * step, other, PARTS * target), rules(plan), plan)) {
          open.add(asked.get(question));
        }
      }
      assertThat(graph.notImplied(asked, plan.period(), () -> {}))
          .containsExactlyInAnyOrderElementsOf(open);
    }
  }

  private int otherThan(int robot, int robots) {
    return (robot + 1 + random.nextInt(robots - 1)) % robots;
  }

  private Plan randomPlan(boolean withHolds) {
    int robots = 2 + random.nextInt(4);
    int prefix = random.nextInt(5);
    int period = 1 + random.nextInt(4);
    List<Route> routes = new ArrayList<>();
    for (int robot = 0; robot < robots; robot++) {
      List<Step> steps = new ArrayList<>();
      while (steps.size() < prefix + period) {
        List<Wait> waits = new ArrayList<>();
        List<Hold> holds = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
          int other = otherThan(robot, robots);
          int offset = -random.nextInt(1 + random.nextInt(4));
          if (withHolds && random.nextBoolean() && (offset < 0 || other < robot)) {
            holds.add(
                new Hold(
                    random.nextInt(2) / 2.0, "r" + other, offset, (1 + random.nextInt(2)) / 2.0));
          } else {
            waits.add(new Wait("r" + other, offset));
          }
        }
        steps.add(Step.at("v", 1).withWaits(waits).withHolds(holds));
      }
      routes.add(new Route("r" + robot, steps));
    }
    return new Plan(prefix, period, routes, Map.of());
  }

  private static List<Rule> rules(Plan plan) {
    List<Rule> rules = new ArrayList<>();
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      for (int step = 0; step < plan.prefix() + plan.period(); step++) {
        for (Wait wait : plan.stepAt(robot, step).waits()) {
          rules.add(
              new Rule(robot, PARTS * step, index(wait.robot()), PARTS * (step + wait.offset())));
        }
        for (Hold hold : plan.stepAt(robot, step).holds()) {
          int target = PARTS * (step + hold.offset()) + (int) (2 * hold.past());
          rules.add(
              new Rule(
                  robot, PARTS * step + 1 + (int) (2 * hold.at()), index(hold.robot()), target));
        }
      }
    }
    return rules;
  }

  private static int index(String robot) {
    return Integer.parseInt(robot.substring(1));
  }

  private static List<Rule> inEachLap(Rule rule, Plan plan) {
    return IntStream.range(0, rule.part() < PARTS * plan.prefix() ? 1 : LAPS)
        .map(lap -> lap * PARTS * plan.period())
        .mapToObj(
            shift ->
                new Rule(rule.robot(), rule.part() + shift, rule.other(), rule.otherPart() + shift))
        .toList();
  }

  private static boolean follows(Rule asked, List<Rule> rules, Plan plan) {
    List<Rule> all = rules.stream().flatMap(rule -> inEachLap(rule, plan).stream()).toList();
    for (Rule instance : inEachLap(asked, plan)) {
      int[] reached = new int[plan.routes().size()];
      reached[instance.robot()] = instance.part();
      for (boolean changed = true; changed; ) {
        changed = false;
        for (Rule rule : all) {
          if (reached[rule.robot()] >= rule.part() && reached[rule.other()] < rule.otherPart()) {
            reached[rule.other()] = rule.otherPart();
            changed = true;
          }
        }
      }
      if (reached[instance.other()] < instance.otherPart()) {
        return false;
      }
    }
    return true;
  }
}
