package dev.muster.planner.internal.counting.team;

import dev.muster.internal.logic.Lasso;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.world.Edge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Each robot's vertex at each step: a common prefix, then one or more periods. Immutable. */
public final class TeamPaths {
  private final Lasso lasso;
  private final List<int[]> paths;

  /** Takes over the arrays. */
  public TeamPaths(Lasso lasso, List<int[]> paths) {
    this.lasso = lasso;
    this.paths = List.copyOf(paths);
  }

  /** The prefix and one period. */
  public Lasso lasso() {
    return lasso;
  }

  /** The robot's vertex after any number of steps. */
  public int at(int robot, int step) {
    int[] path = paths.get(robot);
    return path[
        step < path.length ? step : new Lasso(lasso.prefix(), path.length).positionOf(step)];
  }

  public int[] of(int robot) {
    return paths.get(robot).clone();
  }

  public TeamPaths with(int robot, int[] path) {
    List<int[]> changed = new ArrayList<>(paths);
    changed.set(robot, path.clone());
    return new TeamPaths(lasso, changed);
  }

  /** The same motion, with the prefix made longer to fill the horizon. */
  public TeamPaths unrolledTo(int horizon) {
    int added = horizon - lasso.length();
    List<int[]> longer = new ArrayList<>();
    for (int robot = 0; robot < paths.size(); robot++) {
      int[] path = new int[paths.get(robot).length + added];
      for (int step = 0; step < path.length; step++) {
        path[step] = at(robot, step);
      }
      longer.add(path);
    }
    return new TeamPaths(new Lasso(lasso.prefix() + added, horizon), longer);
  }

  /** The motion that leaves out one step. Each path must have one period. */
  public TeamPaths without(int step) {
    Lasso shorter = new Lasso(lasso.prefix() - (step < lasso.prefix() ? 1 : 0), lasso.length() - 1);
    return new TeamPaths(
        shorter,
        paths.stream()
            .map(
                path ->
                    IntStream.range(0, path.length)
                        .filter(i -> i != step)
                        .map(i -> path[i])
                        .toArray())
            .toList());
  }

  /** Whether the paths make a fact about one robot true. */
  public boolean show(Fleet fleet, Fact.Shows fact) {
    return fleet.terrain(fact.robot()).where(fact.condition()).get(at(fact.robot(), fact.step()));
  }

  /** The plan, with the facts {@code tau}, {@code horizon} and {@code moves}. */
  public Plan toPlan(Fleet fleet) {
    List<Route> routes = new ArrayList<>();
    Map<Terrain, Map<Long, Step>> known = new HashMap<>();
    int moves = 0;
    for (int robot = 0; robot < paths.size(); robot++) {
      Terrain terrain = fleet.terrain(robot);
      Map<Long, Step> shared = known.computeIfAbsent(terrain, added -> new HashMap<>());
      List<Step> steps = new ArrayList<>();
      for (int step = 0; step < paths.get(robot).length; step++) {
        int from = at(robot, step);
        int to = at(robot, step + 1);
        steps.add(
            shared.computeIfAbsent(
                (long) from * terrain.size() + to, key -> step(terrain, from, to)));
        moves += from != to && step < lasso.length() ? 1 : 0;
      }
      routes.add(new Route(fleet.scenario().robots().get(robot).name(), steps));
    }
    return new Plan(lasso.prefix(), lasso.cycleLength(), routes, Map.of())
        .withFact(Plan.TAU, fleet.tau())
        .withFact("horizon", lasso.length())
        .withFact("moves", moves);
  }

  private static Step step(Terrain terrain, int from, int to) {
    Edge edge = terrain.move(from, to);
    return Step.at(terrain.graph().vertices().get(from).name(), edge.time())
        .withControl(edge.control());
  }
}
