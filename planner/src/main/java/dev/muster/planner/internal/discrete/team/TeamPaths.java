package dev.muster.planner.internal.discrete.team;

import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.planner.internal.cltl.Fact;
import dev.muster.planner.internal.cltl.Loop;
import dev.muster.unstable.logic.Lasso;
import dev.muster.world.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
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

  public boolean haveOnePeriod() {
    return paths.stream().allMatch(path -> path.length == lasso.length());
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

  /** The same motion with the shortest prefix. Each path must have one period. */
  public TeamPaths withLoopBegunEarly() {
    int period = lasso.cycleLength();
    int prefix = 0;
    for (int[] path : paths) {
      int own = lasso.prefix();
      while (own > prefix && path[own - 1] == path[own - 1 + period]) {
        own--;
      }
      prefix = own;
    }
    int length = prefix + period;
    return new TeamPaths(
        new Lasso(prefix, length),
        paths.stream().map(path -> Arrays.copyOf(path, length)).toList());
  }

  /** The same motion, with the whole team at each step of the lasso for so many steps. */
  public TeamPaths withCopies(IntUnaryOperator ofStep) {
    IntUnaryOperator copies = step -> ofStep.applyAsInt(lasso.positionOf(step));
    return new TeamPaths(
        new Lasso(
            IntStream.range(0, lasso.prefix()).map(copies).sum(),
            IntStream.range(0, lasso.length()).map(copies).sum()),
        paths.stream()
            .map(
                path ->
                    IntStream.range(0, path.length)
                        .flatMap(s -> IntStream.range(0, copies.applyAsInt(s)).map(i -> path[s]))
                        .toArray())
            .toList());
  }

  /** With a halt of the team wherever a robot would move on without a stay for its dwell. */
  private TeamPaths withDwellStays(GraphTeam team) {
    BitSet halts = new BitSet();
    for (int robot = 0; robot < paths.size(); robot++) {
      StepGraph world = team.world(robot);
      int steps = world.graph().dwells().isEmpty() ? 0 : paths.get(robot).length;
      for (int step = 1; step <= steps; step++) {
        int here = at(robot, step);
        if (world.dwell(at(robot, step - 1), here) > 0 && at(robot, step + 1) != here) {
          halts.set(lasso.positionOf(step));
        }
      }
    }
    return halts.isEmpty() ? this : withCopies(step -> halts.get(step) ? 2 : 1);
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

  /** Whether there are such facts, found much more quickly than they are. */
  public boolean meetsMission(GraphTeam team) {
    return team.missionHolds(
        Loop.of(lasso),
        fact ->
            team.world(fact.robot()).where(fact.condition()).get(at(fact.robot(), fact.step())));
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
    return withDwellStays(team).asItIs(team);
  }

  private record TimedMove(Graph graph, int from, int to, double time) {}

  private Plan asItIs(GraphTeam team) {
    List<Route> routes = new ArrayList<>();
    Map<TimedMove, Step> known = new HashMap<>();
    int moves = 0;
    for (int robot = 0; robot < paths.size(); robot++) {
      StepGraph world = team.world(robot);
      Graph graph = world.graph().withoutGoal();
      double[] times = StepTimes.of(team, this, robot);
      List<Step> steps = new ArrayList<>();
      for (int step = 0; step < times.length; step++) {
        TimedMove move = new TimedMove(graph, at(robot, step), at(robot, step + 1), times[step]);
        steps.add(known.computeIfAbsent(move, added -> step(world, added)));
        moves += move.from() != move.to() && step < lasso.length() ? 1 : 0;
      }
      routes.add(new Route(team.scenario().robots().get(robot).name(), steps));
    }
    return new Plan(lasso.prefix(), lasso.cycleLength(), routes, Map.of())
        .withFact(Plan.TAU, team.tau())
        .withFact("horizon", lasso.length())
        .withFact("moves", moves);
  }

  private static Step step(StepGraph world, TimedMove move) {
    return Step.at(world.graph().vertices().get(move.from()).name(), move.time())
        .withControl(world.move(move.from(), move.to()).control());
  }
}
