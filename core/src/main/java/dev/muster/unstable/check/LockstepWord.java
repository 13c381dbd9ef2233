package dev.muster.unstable.check;

import static java.util.Objects.requireNonNull;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.formula.Label;
import dev.muster.plan.Plan;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.logic.Counter;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The word that a team spells in lockstep. The routes' cycles may have a huge common multiple, so
 * each count is cut to its own least period first. A count looks only at the robots that ever show
 * one of its labels, which keeps many small requirements on a large team near-linear.
 */
final class LockstepWord {
  private static final Lasso ONE_LETTER = new Lasso(0, 1);

  private final List<Robot> robots;
  private final Plan plan;
  private final List<List<Set<String>>> labelsByStep = new ArrayList<>();
  private final Map<String, Set<Integer>> visitorsByLabel = new HashMap<>();
  private final Map<String, Set<Integer>> membersByGroup = new HashMap<>();
  private final Map<Counter, Series> counts = new HashMap<>();

  LockstepWord(Scenario scenario, Plan plan) {
    this.robots = scenario.robots();
    this.plan = plan;
    for (int index = 0; index < robots.size(); index++) {
      Robot robot = robots.get(index);
      List<Set<String>> shown =
          plan.routes().get(index).steps().stream()
              .map(step -> step.vertex().map(robot.world()::labelsAt).orElse(Set.of()))
              .toList();
      labelsByStep.add(shown);
      for (Set<String> labels : shown) {
        enter(visitorsByLabel, labels, index);
      }
      enter(membersByGroup, robot.groups(), index);
      enter(membersByGroup, List.of(robot.name(), Group.team(robots.size()).name()), index);
    }
  }

  private static void enter(Map<String, Set<Integer>> index, Collection<String> keys, int robot) {
    keys.forEach(key -> index.computeIfAbsent(key, unused -> new HashSet<>()).add(robot));
  }

  /** Whether each count of the formula has the same values in every lap. */
  boolean repeatsEachLap(Formula formula) {
    return truths(formula).values().stream()
        .allMatch(
            truth ->
                plan.period() % Series.commonLasso(plan.prefix(), List.of(truth)).cycleLength()
                    == 0);
  }

  private Map<Formula, Series> truths(Formula formula) {
    Map<Formula, Series> truths = new HashMap<>();
    for (Count count : formula.leaves(Count.class)) {
      Series number = counts.computeIfAbsent(Counter.of(count), this::count);
      Lasso shape = Series.commonLasso(plan.prefix(), List.of(number));
      truths.put(count, new Series(shape, step -> number.at(step) >= count.minimum() ? 1 : 0));
    }
    return truths;
  }

  boolean satisfies(Formula formula) {
    Map<Formula, Series> truths = truths(formula);
    Lasso lasso = Series.commonLasso(plan.prefix(), truths.values());
    return LassoEvaluator.evaluate(
        formula,
        lasso,
        leaf -> {
          Series truth = requireNonNull(truths.get(leaf));
          return each(lasso, step -> truth.at(step) == 1);
        })[0];
  }

  private Series count(Counter counter) {
    Set<Integer> members = membersByGroup.getOrDefault(counter.group().name(), Set.of());
    Set<Integer> concerned = concerned(counter.inner(), members);
    boolean holdsWithoutLabels =
        LassoEvaluator.evaluate(counter.inner(), ONE_LETTER, label -> new boolean[1])[0];
    int others = holdsWithoutLabels ? members.size() - concerned.size() : 0;

    // Robots that follow each other round one long cycle add up to a short one.
    Map<Lasso, int[]> sums = new HashMap<>();
    for (int robot : concerned) {
      List<Set<String>> shown = labelsByStep.get(robot);
      Lasso lasso = new Lasso(plan.prefix(), shown.size());
      boolean[] holds =
          LassoEvaluator.evaluate(
              counter.inner(),
              lasso,
              label -> each(lasso, step -> shown.get(step).contains(((Label) label).name())));
      int[] sum = sums.computeIfAbsent(lasso, unused -> new int[holds.length]);
      Arrays.setAll(sum, step -> sum[step] + (holds[step] ? 1 : 0));
    }
    List<Series> parts = new ArrayList<>();
    sums.forEach((lasso, sum) -> parts.add(new Series(lasso, step -> sum[step])));
    return new Series(
        Series.commonLasso(plan.prefix(), parts),
        step -> others + parts.stream().mapToInt(part -> part.at(step)).sum());
  }

  /** The members that show one of the formula's labels at some step. */
  private Set<Integer> concerned(Formula inner, Set<Integer> members) {
    Set<Integer> concerned = new HashSet<>();
    for (Label label : inner.leaves(Label.class)) {
      Set<Integer> visitors = visitorsByLabel.getOrDefault(label.name(), Set.of());
      boolean fewer = visitors.size() < members.size();
      (fewer ? visitors : members)
          .stream().filter((fewer ? members : visitors)::contains).forEach(concerned::add);
    }
    return concerned;
  }

  private static boolean[] each(Lasso lasso, IntPredicate holds) {
    boolean[] values = new boolean[lasso.length()];
    for (int step = 0; step < values.length; step++) {
      values[step] = holds.test(step);
    }
    return values;
  }
}
