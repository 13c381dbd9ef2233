package dev.muster.verify.internal.synthesis;

import static java.util.Objects.requireNonNull;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.logic.Lasso;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The waits on the steps of a plan, and the orderings that follow from them. */
public final class WaitGraph {
  /** After looking at this many steps and waits, pruning leaves the rest as they are. */
  private static final long PRUNING_EFFORT = 20_000_000;

  private record Commit(int robot, int counter) {}

  private final Plan plan;

  /** For each robot and step, the offset by the robot that is waited for. None is positive. */
  private final List<List<SortedMap<Integer, Integer>>> waits = new ArrayList<>();

  private long effort;

  private WaitGraph(Plan plan) {
    this.plan = plan;
    for (Route route : plan.routes()) {
      waits.add(
          Stream.<SortedMap<Integer, Integer>>generate(TreeMap::new)
              .limit(route.steps().size())
              .toList());
    }
  }

  static WaitGraph withoutWaits(Plan plan) {
    return new WaitGraph(plan);
  }

  /** A plan's own waits, with a wait for a later step weakened to one for the same step. */
  public static WaitGraph of(Plan plan) {
    WaitGraph graph = new WaitGraph(plan);
    Waits written = Waits.of(plan);
    for (int robot = 0; robot < written.size(); robot++) {
      for (int step = 0; step < written.route(robot).length(); step++) {
        for (int wait = written.first(robot, step); wait < written.end(robot, step); wait++) {
          graph.add(robot, step, written.awaited(wait), Math.min(0, written.offset(wait)));
        }
      }
    }
    return graph;
  }

  /** On a step of the cycle, the wait applies in every lap. */
  void add(int robot, int counter, int other, int offset) {
    if (robot != other) {
      waitsAt(robot, counter).merge(other, offset, Math::max);
    }
  }

  /** Whether every execution obeys an ordering. All routes must repeat after the given cycle. */
  public boolean implies(Ordering ordering, int cycle) {
    // Once the earlier commit has left the prefix, each further cycle is like the one before.
    for (long shift = 0; ; shift += cycle) {
      Commit earlier = new Commit(ordering.other(), (int) (ordering.otherCounter() + shift));
      if (!follows(new Commit(ordering.robot(), (int) (ordering.counter() + shift)), earlier)) {
        return false;
      }
      if (!ordering.repeats() || earlier.counter() >= Math.max(1, plan.prefix())) {
        return true;
      }
    }
  }

  /** Removes each wait that the remaining ones imply. All routes must have the given cycle. */
  void prune(int cycle, Runnable checkDeadline) {
    long limit = effort + PRUNING_EFFORT;
    for (int step = 0; step < plan.prefix() + cycle; step++) {
      for (int robot = 0; robot < waits.size() && effort < limit; robot++) {
        checkDeadline.run();
        SortedMap<Integer, Integer> here = waitsAt(robot, step);
        for (int other : List.copyOf(here.keySet())) {
          int offset = requireNonNull(here.remove(other));
          if (!implies(
              new Ordering(robot, step, other, step + offset, step >= plan.prefix()), cycle)) {
            here.put(other, offset);
          }
        }
      }
    }
  }

  /** The plan with these waits in place of its own. */
  Plan toPlan() {
    List<Route> routes = new ArrayList<>();
    for (Route route : plan.routes()) {
      List<Step> steps = new ArrayList<>();
      for (Step step : route.steps()) {
        steps.add(
            step.withWaits(
                waitsAt(routes.size(), steps.size()).entrySet().stream()
                    .map(
                        wait -> new Wait(plan.routes().get(wait.getKey()).robot(), wait.getValue()))
                    .toList()));
      }
      routes.add(new Route(route.robot(), steps));
    }
    return plan.withRoutes(routes);
  }

  /** Searches back from the later commit, no further than the earlier one's counter. */
  private boolean follows(Commit later, Commit earlier) {
    if (earlier.counter() <= 0) {
      return true;
    }
    Map<Integer, Integer> searched = new HashMap<>();
    Deque<Commit> queue = new ArrayDeque<>(List.of(later));
    while (!queue.isEmpty()) {
      Commit commit = queue.remove();
      int done = searched.getOrDefault(commit.robot(), earlier.counter() - 1);
      if (commit.counter() > done && commit.robot() == earlier.robot()) {
        return true;
      }
      for (int counter = commit.counter(); counter > done; counter--) {
        SortedMap<Integer, Integer> here = waitsAt(commit.robot(), counter);
        effort += 1 + here.size();
        for (Map.Entry<Integer, Integer> wait : here.entrySet()) {
          queue.add(new Commit(wait.getKey(), counter + wait.getValue()));
        }
      }
      searched.put(commit.robot(), Math.max(done, commit.counter()));
    }
    return false;
  }

  private SortedMap<Integer, Integer> waitsAt(int robot, int counter) {
    List<SortedMap<Integer, Integer>> steps = waits.get(robot);
    return steps.get(new Lasso(plan.prefix(), steps.size()).positionOf(counter));
  }
}
