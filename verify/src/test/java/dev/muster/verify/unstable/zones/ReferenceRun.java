package dev.muster.verify.unstable.zones;

import dev.muster.formula.Count;
import dev.muster.formula.Formula;
import dev.muster.formula.Group;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.plan.Route;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.automata.RouteWord;
import dev.muster.unstable.automata.VerdictAutomaton;
import dev.muster.unstable.logic.Lasso;
import dev.muster.unstable.logic.LassoEvaluator;
import dev.muster.verify.result.Commit;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The execution rule, written as plainly as possible, and what a log of commits shows. */
record ReferenceRun(Scenario scenario, Plan plan, List<Commit> commits) {
  /** The counters after a joint commit, and who took part in it. */
  record Joint(double time, LongArrayList counters, Set<Integer> robots) {}

  /** Runs until the given time. Travel times, by robot and step, must add up without rounding. */
  static ReferenceRun of(Scenario scenario, Plan plan, double[][] travel, double until) {
    int size = travel.length;
    long[] counters = new long[size];
    double[] arrivals = Arrays.stream(travel).mapToDouble(route -> route[0]).toArray();
    List<Commit> commits = new ArrayList<>();
    for (double now = 0; now <= until; now = firstAfter(arrivals, now)) {
      Set<Integer> ready = new TreeSet<>();
      for (int robot = 0; robot < size; robot++) {
        if (arrivals[robot] <= now) {
          ready.add(robot);
        }
      }
      for (int robot : mayCommit(plan, counters, ready)) {
        commits.add(new Commit(now, robot, ++counters[robot]));
        int step = new Lasso(plan.prefix(), travel[robot].length).positionOf(counters[robot]);
        arrivals[robot] = now + travel[robot][step];
      }
    }
    return new ReferenceRun(scenario, plan, commits);
  }

  private static double firstAfter(double[] times, double now) {
    return Arrays.stream(times).filter(time -> time > now).min().orElse(Double.POSITIVE_INFINITY);
  }

  private static Set<Integer> mayCommit(Plan plan, long[] counters, Set<Integer> ready) {
    List<String> names = plan.routes().stream().map(Route::robot).toList();
    Set<Integer> kept = new TreeSet<>(ready);
    for (int robot : ready) {
      for (Wait wait : plan.stepAt(robot, counters[robot] + 1).waits()) {
        int other = names.indexOf(wait.robot());
        if (counters[other] + (ready.contains(other) ? 1 : 0)
            < counters[robot] + 1 + wait.offset()) {
          kept.remove(robot);
        }
      }
    }
    return kept.equals(ready) ? kept : mayCommit(plan, counters, kept);
  }

  List<Joint> joints() {
    int size = plan.routes().size();
    Set<Integer> all = IntStream.range(0, size).boxed().collect(Collectors.toSet());
    List<Joint> joints =
        new ArrayList<>(List.of(new Joint(0, new LongArrayList(new long[size]), all)));
    for (Commit commit : commits) {
      Joint last = joints.get(joints.size() - 1);
      if (commit.time() > last.time()) {
        last = new Joint(commit.time(), last.counters().clone(), new TreeSet<>());
        joints.add(last);
      }
      last.counters().set(commit.robot(), commit.counter());
      last.robots().add(commit.robot());
    }
    return joints;
  }

  /** Whether each commit obeys its waits, and is either on time or was held up by them. */
  boolean isWithinDeviations() {
    double[] departures = new double[plan.routes().size()];
    List<Joint> joints = joints();
    for (int index = 1; index < joints.size(); index++) {
      Joint joint = joints.get(index);
      long[] before = joints.get(index - 1).counters().toLongArray();
      Set<Integer> overdue = new TreeSet<>(joint.robots());
      Set<Integer> surelyEarlier = new TreeSet<>();
      for (int robot = 0; robot < departures.length; robot++) {
        Deviation deviation = scenario.robots().get(robot).deviation();
        double duration = plan.stepAt(robot, before[robot]).duration();
        double taken = joint.time() - departures[robot];
        if (joint.robots().contains(robot) && taken < deviation.low() * duration - 1e-9) {
          return false;
        }
        if (taken > deviation.high() * duration + 1e-9) {
          overdue.add(robot);
          surelyEarlier.add(robot);
        }
      }
      if (!mayCommit(plan, before, overdue).equals(joint.robots())
          || !mayCommit(plan, before, surelyEarlier).isEmpty()) {
        return false;
      }
      joint.robots().forEach(robot -> departures[robot] = joint.time());
    }
    return true;
  }

  /** On the word whose letters after the first time, up to the second, repeat for ever. */
  boolean satisfies(Formula formula, double loopAfter, double loopEnd) {
    List<Joint> word = joints().stream().filter(joint -> joint.time() <= loopEnd).toList();
    int prefix = (int) word.stream().filter(joint -> joint.time() <= loopAfter).count();
    return LassoEvaluator.evaluate(
        formula,
        new Lasso(prefix, word.size()),
        leaf -> {
          Count count = (Count) leaf;
          int[] counts = counts(count.inner(), count.group(), word);
          boolean[] values = new boolean[word.size()];
          IntStream.range(0, values.length).forEach(k -> values[k] = counts[k] >= count.minimum());
          return values;
        })[0];
  }

  /** Whether the log alone refutes the formula. */
  boolean violates(Formula formula) {
    VerdictAutomaton automaton = VerdictAutomaton.of(formula);
    List<Joint> word = joints();
    List<int[]> counts =
        automaton.alphabet().counters().stream()
            .map(c -> counts(c.inner(), c.group(), word))
            .toList();
    VerdictAutomaton.State state = automaton.initial();
    for (int index = 0; index < word.size(); index++) {
      int letter = index;
      state = state.next(automaton.alphabet().letter(c -> counts.get(c)[letter]), false);
    }
    return state.status() == dev.muster.unstable.automata.Status.VIOLATED;
  }

  private int[] counts(Formula inner, Group group, List<Joint> word) {
    int[] counts = new int[word.size()];
    for (int robot : scenario.members(group)) {
      RouteWord route = RouteWord.of(scenario, plan, robot);
      boolean[] seen = route.valuesAtSteps(inner);
      boolean[] unseen =
          scenario.observation() == Observation.EVENT ? route.valuesAfterSteps(inner) : seen;
      for (int index = 0; index < counts.length; index++) {
        Joint joint = word.get(index);
        int step = route.lasso().positionOf(joint.counters().getLong(robot));
        counts[index] += (joint.robots().contains(robot) ? seen : unseen)[step] ? 1 : 0;
      }
    }
    return counts;
  }

  /** For plans whose steps are all at vertices. */
  boolean collides() {
    for (Joint joint : joints()) {
      List<Position> here = new ArrayList<>();
      List<Position> next = new ArrayList<>();
      for (int robot = 0; robot < joint.counters().size(); robot++) {
        here.add(plan.stepAt(robot, joint.counters().getLong(robot)).position());
        next.add(plan.stepAt(robot, joint.counters().getLong(robot) + 1).position());
        for (int other = 0; other < robot; other++) {
          if (here.get(robot).equals(here.get(other))
              || (here.get(robot).equals(next.get(other))
                  && next.get(robot).equals(here.get(other)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The longest time between two letters that satisfy a task, after the prefix. */
  double largestGap(Formula task) {
    TaskLetters letters = new TaskLetters(scenario, plan, task);
    double last = timeOfAnchor(plan.prefix());
    double largest = 0;
    for (Joint joint : joints()) {
      IntUnaryOperator stepOf =
          robot ->
              new Lasso(plan.prefix(), plan.routes().get(robot).steps().size())
                  .positionOf(joint.counters().getLong(robot));
      if (joint.time() > last && letters.holds(stepOf, joint.robots()::contains)) {
        largest = Math.max(largest, joint.time() - last);
        last = joint.time();
      }
    }
    return largest;
  }

  /** When the slowest robot reaches a counter. */
  double timeOfAnchor(long counter) {
    return joints().stream()
        .filter(joint -> joint.counters().longStream().allMatch(reached -> reached >= counter))
        .findFirst()
        .map(Joint::time)
        .orElse(Double.POSITIVE_INFINITY);
  }
}
