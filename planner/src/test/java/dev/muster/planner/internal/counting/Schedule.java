package dev.muster.planner.internal.counting;

import dev.muster.formula.Count;
import dev.muster.formula.Label;
import dev.muster.plan.Plan;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** An infinite execution, as a lasso of local counters, judged straight from the definitions. */
final class Schedule {
  private final Scenario scenario;
  private final Plan plan;
  private final List<int[]> letters = new ArrayList<>();
  private int prefix;

  private Schedule(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    this.plan = plan;
    letters.add(new int[scenario.robots().size()]);
  }

  static Schedule lockstep(Scenario scenario, Plan plan) {
    return random(scenario, plan, 0, new Random(0));
  }

  /** Robots of random speeds go past the prefix, then for ever through laps of one pattern. */
  static Schedule random(Scenario scenario, Plan plan, int tau, Random random) {
    Schedule schedule = new Schedule(scenario, plan);
    int[] goal = new int[scenario.robots().size()];
    Arrays.setAll(goal, robot -> plan.prefix() + random.nextInt(tau + 1));
    schedule.advanceTo(goal, tau, random);
    schedule.prefix = schedule.letters.size() - 1;
    int lap = plan.period();
    while (!bringsEveryoneBack(plan, lap)) {
      lap += plan.period();
    }
    for (int robot = 0; robot < goal.length; robot++) {
      goal[robot] += lap;
    }
    schedule.advanceTo(goal, tau, random);
    schedule.letters.remove(schedule.letters.size() - 1);
    return schedule;
  }

  boolean keepsMission() {
    return !(scenario.avoidsCollisions() && collides())
        && scenario.mission().stream()
            .allMatch(
                requirement ->
                    LassoEvaluator.evaluate(
                        requirement.formula(),
                        new Lasso(prefix, letters.size()),
                        leaf -> reached((Count) leaf))[0]);
  }

  private static boolean bringsEveryoneBack(Plan plan, int lap) {
    return plan.routes().stream()
        .allMatch(route -> lap % (route.steps().size() - plan.prefix()) == 0);
  }

  private void advanceTo(int[] goal, int tau, Random random) {
    double[] speeds = random.doubles(goal.length, 0.1, 0.9).toArray();
    int[] now = letters.get(letters.size() - 1);
    while (!Arrays.equals(now, goal)) {
      int[] next = now.clone();
      for (int robot = 0; robot < next.length; robot++) {
        next[robot] +=
            next[robot] < goal[robot] && (tau == 0 || random.nextDouble() < speeds[robot]) ? 1 : 0;
      }
      int anchor = Arrays.stream(next).min().orElseThrow();
      Arrays.setAll(next, robot -> Math.min(next[robot], anchor + tau));
      if (!Arrays.equals(next, now)) {
        letters.add(next);
        now = next;
      }
    }
  }

  private boolean[] reached(Count count) {
    int[] totals = new int[letters.size()];
    for (int robot : scenario.members(count.group())) {
      Lasso own = new Lasso(plan.prefix(), plan.routes().get(robot).steps().size());
      boolean[] holds =
          LassoEvaluator.evaluate(
              count.inner(), own, leaf -> shows(robot, (Label) leaf, own.length()));
      Arrays.setAll(
          totals,
          letter -> totals[letter] + (holds[own.positionOf(letters.get(letter)[robot])] ? 1 : 0));
    }
    boolean[] reached = new boolean[totals.length];
    for (int letter = 0; letter < totals.length; letter++) {
      reached[letter] = totals[letter] >= count.minimum();
    }
    return reached;
  }

  private boolean[] shows(int robot, Label label, int steps) {
    boolean[] shows = new boolean[steps];
    for (int step = 0; step < steps; step++) {
      shows[step] =
          scenario.robots().get(robot).world().labelsAt(place(robot, step)).contains(label.name());
    }
    return shows;
  }

  private boolean collides() {
    Lasso lasso = new Lasso(prefix, letters.size());
    for (int letter = 0; letter < letters.size(); letter++) {
      int[] now = letters.get(letter);
      int[] next = letters.get(lasso.next(letter));
      for (int a = 0; a < now.length; a++) {
        for (int b = 0; b < a; b++) {
          boolean swap =
              place(a, now[a]).equals(place(b, next[b]))
                  && place(b, now[b]).equals(place(a, next[a]));
          if (swap || place(a, now[a]).equals(place(b, now[b]))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private String place(int robot, int counter) {
    return plan.stepAt(robot, counter).vertex().orElseThrow();
  }
}
