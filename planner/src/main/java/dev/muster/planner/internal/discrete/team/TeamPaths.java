package dev.muster.planner.internal.discrete.team;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Edge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each robot's vertex at each step: a common prefix, then one or more periods. It takes over the
 * arrays, and never changes them.
 *
 * @param lasso the prefix and one period
 */
public record TeamPaths(Lasso lasso, List<int[]> paths) {

  /** Whether the period is 1 and no robot moves in it. */
  public boolean isParked() {
    return paths.stream().allMatch(path -> path.length == lasso.prefix() + 1);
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

  /**
   * The motion with every halt of the whole team cut to at most so many steps. Each path must have
   * one period.
   */
  public TeamPaths withHaltsOf(int longest) {
    IntList kept =
        IntArrayList.toList(
            IntStream.range(0, lasso.length()).filter(step -> !haltsFor(step, longest)));
    int prefix = (int) kept.intStream().filter(step -> step < lasso.prefix()).count();
    if (prefix == kept.size()) {
      kept.add(lasso.prefix());
    }
    return new TeamPaths(
        new Lasso(prefix, kept.size()),
        paths.stream().map(path -> kept.intStream().map(step -> path[step]).toArray()).toList());
  }

  private boolean haltsFor(int step, int more) {
    return IntStream.rangeClosed(step + 1, step + more)
        .allMatch(
            later -> paths.stream().allMatch(path -> path[lasso.positionOf(later)] == path[step]));
  }

  /** The same paths after a wait at the starts, whether or not the worlds allow one. */
  public TeamPaths delayedBy(int steps) {
    return new TeamPaths(
        new Lasso(lasso.prefix() + steps, lasso.length() + steps),
        paths.stream()
            .map(
                path ->
                    IntStream.range(-steps, path.length)
                        .map(step -> path[Math.max(0, step)])
                        .toArray())
            .toList());
  }

  /**
   * Facts that the paths show and that make the mission hold within the team's τ, if there are
   * such. Those that leave a robot more room are preferred. Each path must have one period.
   */
  public Optional<List<Fact>> support(GraphTeam team) {
    return team.mission(Loop.of(lasso)).support(fact -> price(team, (Fact.Shows) fact));
  }

  /** How many vertices a fact rules out for its robot; infinite if the paths do not show it. */
  public double price(GraphTeam team, Fact.Shows fact) {
    StepGraph world = team.world(fact.robot());
    BitSet region = world.where(fact.condition());
    return region.get(at(fact.robot(), fact.step()))
        ? world.size() - region.cardinality()
        : Double.POSITIVE_INFINITY;
  }

  /** The plan, with the facts {@code tau}, {@code horizon} and {@code moves}. */
  public Plan toPlan(GraphTeam team) {
    List<Route> routes = new ArrayList<>();
    Map<StepGraph, Map<Long, Step>> known = new HashMap<>();
    int moves = 0;
    for (int robot = 0; robot < paths.size(); robot++) {
      StepGraph world = team.world(robot);
      Map<Long, Step> shared = known.computeIfAbsent(world, added -> new HashMap<>());
      List<Step> steps = new ArrayList<>();
      for (int step = 0; step < paths.get(robot).length; step++) {
        int from = at(robot, step);
        int to = at(robot, step + 1);
        steps.add(
            shared.computeIfAbsent((long) from * world.size() + to, key -> step(world, from, to)));
        moves += from != to && step < lasso.length() ? 1 : 0;
      }
      routes.add(new Route(team.scenario().robots().get(robot).name(), steps));
    }
    return new Plan(lasso.prefix(), lasso.cycleLength(), routes, Map.of())
        .withFact(Plan.TAU, team.tau())
        .withFact("horizon", lasso.length())
        .withFact("moves", moves);
  }

  private static Step step(StepGraph world, int from, int to) {
    Edge edge = world.move(from, to);
    return Step.at(world.graph().vertices().get(from).name(), edge.time())
        .withControl(edge.control());
  }
}
