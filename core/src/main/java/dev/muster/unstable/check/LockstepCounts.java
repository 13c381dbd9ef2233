package dev.muster.unstable.check;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.world.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How many robots satisfy the formula of a count at each step in lockstep. A count looks only at
 * the robots that ever show one of its labels, which keeps many small requirements on a large team
 * near-linear.
 */
final class LockstepCounts {
  private static final Lasso ONE_LETTER = new Lasso(0, 1);

  private final Plan plan;

  /** For each label and each robot that ever shows it, the steps at which it does. */
  private final Map<String, Map<Integer, BitSet>> visitsByLabel = new HashMap<>();

  private final Map<String, Set<Integer>> membersByGroup = new HashMap<>();
  private final Map<Counter, SeriesSum> counts = new HashMap<>();

  LockstepCounts(Scenario scenario, Plan plan) {
    this.plan = plan;
    List<Robot> robots = scenario.robots();
    for (int index = 0; index < robots.size(); index++) {
      Robot robot = robots.get(index);
      enterVisits(index, robot.world());
      Set<String> groups = new HashSet<>(robot.groups());
      Collections.addAll(groups, robot.name(), Group.team(robots.size()).name());
      for (String group : groups) {
        membersByGroup.computeIfAbsent(group, unused -> new HashSet<>()).add(index);
      }
    }
  }

  private void enterVisits(int robot, World world) {
    List<Step> steps = plan.routes().get(robot).steps();
    Map<String, BitSet> visits = new HashMap<>();
    for (int step = 0; step < steps.size(); step++) {
      if (steps.get(step).position() instanceof Position.At at) {
        for (String label : world.labelsAt(at.vertex())) {
          visits.computeIfAbsent(label, unused -> new BitSet()).set(step);
        }
      }
    }
    visits.forEach(
        (label, shown) ->
            visitsByLabel.computeIfAbsent(label, unused -> new HashMap<>()).put(robot, shown));
  }

  SeriesSum of(Count count) {
    return counts.computeIfAbsent(Counter.of(count), this::count);
  }

  private SeriesSum count(Counter counter) {
    Set<Integer> members = membersByGroup.getOrDefault(counter.group().name(), Set.of());
    Set<Integer> concerned = concerned(counter.inner(), members);
    boolean holdsWithoutLabels =
        LassoEvaluator.evaluate(counter.inner(), ONE_LETTER, label -> new boolean[1])[0];
    int others = holdsWithoutLabels ? members.size() - concerned.size() : 0;

    // Robots that follow each other round one long cycle add up to a short one.
    Map<Lasso, int[]> sums = new HashMap<>();
    for (int robot : concerned) {
      Lasso lasso = new Lasso(plan.prefix(), plan.routes().get(robot).steps().size());
      boolean[] holds =
          LassoEvaluator.evaluate(
              counter.inner(), lasso, label -> shown((Label) label, robot, lasso));
      int[] sum = sums.computeIfAbsent(lasso, unused -> new int[holds.length]);
      for (int step = 0; step < sum.length; step++) {
        sum[step] += holds[step] ? 1 : 0;
      }
    }
    List<Series> parts = new ArrayList<>();
    parts.add(new Series(new Lasso(plan.prefix(), plan.prefix() + 1), step -> others));
    sums.forEach((lasso, sum) -> parts.add(new Series(lasso, step -> sum[step])));
    return new SeriesSum(plan.prefix(), parts);
  }

  private boolean[] shown(Label label, int robot, Lasso lasso) {
    boolean[] shown = new boolean[lasso.length()];
    BitSet steps = visitsOf(label).getOrDefault(robot, new BitSet(0));
    for (int step = steps.nextSetBit(0); step >= 0; step = steps.nextSetBit(step + 1)) {
      shown[step] = true;
    }
    return shown;
  }

  private Map<Integer, BitSet> visitsOf(Label label) {
    return visitsByLabel.getOrDefault(label.name(), Map.of());
  }

  /** The members that show one of the formula's labels at some step. */
  private Set<Integer> concerned(Formula inner, Set<Integer> members) {
    Set<Integer> concerned = new HashSet<>();
    for (Label label : inner.leaves(Label.class)) {
      Set<Integer> visitors = visitsOf(label).keySet();
      boolean fewer = visitors.size() < members.size();
      (fewer ? visitors : members)
          .stream().filter((fewer ? members : visitors)::contains).forEach(concerned::add);
    }
    return concerned;
  }
}
