package dev.muster.planner.internal.catl;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.timed.Ticks;
import dev.muster.unstable.timed.TimetableEvaluator;
import dev.muster.world.Dwell;
import dev.muster.world.Edge;
import dev.muster.world.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every combination of walks, for a team on one graph with whole edge times. */
final class BruteForce {
  /** The greatest robustness, and the least travel time with it. */
  record Best(int robustness, int travel) {}

  private static final int LONGEST_EDGE = 3;

  private final Scenario scenario;
  private final int horizon;
  private final Predicate<Plan> allowed;
  private final BiPredicate<Integer, List<Step>> allowedWalk;
  private Best best = new Best(Integer.MIN_VALUE, 0);

  private BruteForce(
      Scenario scenario, Predicate<Plan> allowed, BiPredicate<Integer, List<Step>> allowedWalk) {
    this.allowedWalk = allowedWalk;
    this.scenario = scenario;
    this.allowed = allowed;
    this.horizon =
        (int)
            scenario.mission().stream()
                .mapToLong(part -> new Ticks(1).horizon(part.formula()))
                .max()
                .orElseThrow();
  }

  static Best best(Scenario scenario, Predicate<Plan> allowed) {
    return new BruteForce(scenario, allowed, (robot, steps) -> true).search();
  }

  /** Tries only the walks that agree with a plan up to a tick. A robot lost by then just stays. */
  static Best bestAfter(
      Plan past, int tick, Set<String> lost, Scenario scenario, Predicate<Plan> allowed) {
    BiPredicate<Integer, List<Step>> agrees =
        (robot, steps) ->
            IntStream.range(0, Math.min(tick + 1, steps.size()))
                .allMatch(i -> steps.get(i).position().equals(past.stepAt(robot, i).position()));
    BiPredicate<Integer, List<Step>> rests =
        (robot, steps) ->
            !lost.contains(scenario.robots().get(robot).name())
                || steps.stream()
                        .skip(tick)
                        .dropWhile(step -> step.vertex().isEmpty())
                        .map(Step::position)
                        .distinct()
                        .count()
                    <= 1;
    return new BruteForce(scenario, allowed, agrees.and(rests)).search();
  }

  private Best search() {
    walk(List.of(), List.of(), scenario.robots().get(0).start(), 0);
    return best;
  }

  /** Whether nobody leaves a vertex before its dwell time is over. */
  private boolean dwells(Plan plan) {
    for (int robot = 0; robot < plan.routes().size(); robot++) {
      Graph graph = scenario.robots().get(robot).graph();
      int last = graph.indexOf(scenario.robots().get(robot).start());
      double owed = 0;
      for (Step step :
          graph.dwells().isEmpty()
              ? List.<Step>of()
              : plan.routes().get(robot).steps().stream().skip(1).toList()) {
        int here = step.vertex().map(graph::indexOf).orElse(-1);
        if (here != last && owed > 0) {
          return false;
        }
        owed--;
        if (here >= 0 && here != last) {
          owed = graph.dwellAfter(last, here).map(Dwell::time).orElse(0.0);
          last = here;
        }
      }
    }
    return true;
  }

  static int robustness(Scenario scenario, Plan plan, Map<String, Double> lostAt) {
    TimetableEvaluator evaluator = new TimetableEvaluator(scenario, plan, lostAt);
    return scenario.mission().stream()
        .mapToInt(part -> evaluator.robustness(part.formula()))
        .min()
        .orElseThrow();
  }

  private void walk(List<Route> done, List<Step> steps, String here, int travel) {
    Robot robot = scenario.robots().get(done.size());
    if (!allowedWalk.test(done.size(), steps)) {
      return;
    }
    if (steps.size() >= horizon) {
      List<Step> parked = new ArrayList<>(steps);
      parked.addAll(Collections.nCopies(horizon + LONGEST_EDGE - steps.size(), Step.at(here, 1)));
      finish(
          Stream.concat(done.stream(), Stream.of(new Route(robot.name(), parked))).toList(),
          travel);
      return;
    }
    for (Edge move : robot.graph().moves(robot.graph().indexOf(here))) {
      String next = robot.graph().vertices().get(move.to()).name();
      List<Step> longer = new ArrayList<>(steps);
      longer.add(Step.at(here, 1));
      for (int elapsed = 1; elapsed < move.time(); elapsed++) {
        longer.add(Step.between(here, next, elapsed, 1));
      }
      walk(done, longer, next, travel + (next.equals(here) ? 0 : (int) move.time()));
    }
  }

  private void finish(List<Route> routes, int travel) {
    if (routes.size() < scenario.robots().size()) {
      walk(routes, List.of(), scenario.robots().get(routes.size()).start(), travel);
      return;
    }
    Plan plan = new Plan(horizon + LONGEST_EDGE - 1, 1, routes, Map.of());
    if (allowed.test(plan) && dwells(plan)) {
      int robustness = robustness(scenario, plan, Map.of());
      if (robustness > best.robustness()
          || (robustness == best.robustness() && travel < best.travel())) {
        best = new Best(robustness, travel);
      }
    }
  }
}
