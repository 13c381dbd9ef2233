package dev.muster.sim.internal.monitor.untimed;

import dev.muster.internal.automata.RouteWord;
import dev.muster.plan.Plan;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * For each robot and step of a plan, the counters for which it departs from their default. Equal
 * sets of counters are one array, so a step that changes nothing is known by one comparison.
 */
final class PlanTable {
  static final int[] NO_DEPARTURES = {};

  private record Question(int counter, Set<String> labels) {}

  private final MissionCounters counters;
  private final int[][][] atSteps;

  private final List<SortedSet<Integer>> departingRobots = new ArrayList<>();
  private final Map<List<Integer>, int[]> distinct = new HashMap<>();
  private final Map<Question, Boolean> values = new HashMap<>();

  PlanTable(Scenario scenario, MissionCounters counters, Plan plan) {
    this.counters = counters;
    distinct.put(List.of(), NO_DEPARTURES);

    for (int counter = 0; counter < counters.size(); counter++) {
      departingRobots.add(new TreeSet<>());
    }
    atSteps = new int[scenario.robots().size()][][];

    for (int index = 0; index < atSteps.length; index++) {
      Robot robot = scenario.robots().get(index);
      fill(index, robot, RouteWord.of(scenario, plan, index));
    }
  }

  /** While the robot shows this step. */
  int[] at(int robot, int step) {
    return atSteps[robot][step];
  }

  /** The robots that can change a counter, ascending. */
  SortedSet<Integer> robotsOf(int counter) {
    return departingRobots.get(counter);
  }

  private void fill(int index, Robot robot, RouteWord word) {
    List<List<Integer>> at = new ArrayList<>();

    Set<String> visited = new HashSet<>();
    for (Set<String> labels : word.labels()) {
      at.add(departures(robot, labels));

      visited.addAll(labels);
    }
    for (int counter : counters.concerning(robot, visited)) {
      departingRobots.get(counter).add(index);
    }
    atSteps[index] = intern(at);
  }

  private List<Integer> departures(Robot robot, Set<String> labels) {
    List<Integer> departures = new ArrayList<>();
    for (int counter : counters.concerning(robot, labels)) {
      if (holds(counter, labels) != counters.holdsByDefault(counter)) {
        departures.add(counter);
      }
    }
    return departures;
  }

  private boolean holds(int counter, Set<String> labels) {
    return values.computeIfAbsent(
        new Question(counter, labels),
        key -> RouteWord.constant(labels).valuesAtSteps(counters.get(counter).inner())[0]);
  }

  private int[][] intern(List<List<Integer>> sets) {
    return sets.stream()
        .map(
            set ->
                distinct.computeIfAbsent(
                    set, key -> key.stream().mapToInt(Integer::intValue).toArray()))
        .toArray(int[][]::new);
  }
}
