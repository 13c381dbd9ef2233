package dev.muster.planner.internal.discrete.mapf;

import dev.muster.planning.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/**
 * Takes a team through its tasks, from rest to rest. {@link Lacam} finds first paths in steps, with
 * no headway. They are spread out to the real times and the headway, improved, and then put back
 * into steps.
 */
public final class PathFinder {
  /** In robots × configurations, which are all kept. */
  private static final int MOST_SEARCH = 12_000_000;

  private static final int MOST_TRIES = 60_000;

  private final TickScale scale;
  private final TrafficRules rules;
  private final TrafficRules inTicks;
  private final Objective objective;
  private final Allowance allowance;
  private final Deadline deadline;
  private final SplittableRandom random = new SplittableRandom(1);

  public PathFinder(
      TickScale scale,
      TrafficRules rules,
      Objective objective,
      Allowance allowance,
      Deadline deadline) {
    this.scale = scale;
    this.rules = rules;
    // Where ticks are not steps, a gap of one tick fixes the order. The headway comes at the end.
    this.inTicks = scale.even() ? rules : new TrafficRules(rules.apart(), 1, 1, rules.capacities());
    this.objective = objective;
    this.allowance = allowance;
    this.deadline = deadline;
  }

  /**
   * Each robot's place at each step, from the starts until all are done. Finding none proves
   * nothing.
   *
   * @param known steps that keep to the rules and do the tasks, if there are such already
   * @param progress is told the best figure so far, as a time
   * @throws LimitException if the tables are too large, or the time is up before there are paths
   */
  public Optional<List<int[]>> find(
      int[] starts, List<PathTask> tasks, Optional<List<int[]>> known, DoubleConsumer progress) {
    if (rules.capacities().stream().anyMatch(limit -> limit.inside(starts) > limit.most())) {
      return Optional.empty();
    }
    double begun = deadline.secondsUsed();
    TeamTables tables = new TeamTables(starts, tasks, rules, deadline);
    DistanceTable[] times = tables.times();
    Optional<List<TimedPath>> found =
        tables.canAllFinish() ? firstPaths(starts, tables, tasks, known) : Optional.empty();
    // Checking and costing the plan takes no longer than finding the first paths did.
    Allowance left = allowance.leaving(deadline.secondsUsed() - begun);
    return found
        .map(
            first ->
                new PathImprovement(first, times, inTicks, objective, random)
                    .run(left, figure -> progress.accept(figure * scale.tick())))
        .map(best -> toSteps(scale.even() ? best : Retiming.inSteps(best, times, rules)));
  }

  /** In ticks, by each way of following that the rules allow, as far as the allowance goes. */
  private Optional<List<TimedPath>> firstPaths(
      int[] starts, TeamTables tables, List<PathTask> tasks, Optional<List<int[]>> known) {
    Supplier<Steering> steering = tables.steering(allowance.aside());
    int tries = Math.min(MOST_TRIES, MOST_SEARCH / starts.length);
    List<List<TimedPath>> found = new ArrayList<>();
    known
        .filter(steps -> stepsAreTicks(tasks))
        .ifPresent(steps -> found.add(steps.stream().map(TimedPath::ofSteps).toList()));
    int given = found.size();
    for (Lacam.Following following : waysOfFollowing(tasks)) {
      if (found.size() == given || allowance.aside().covers(0)) {
        new Lacam(tables.times(), steering.get(), rules, following, random)
            .search(starts, tries, deadline)
            .map(
                paths ->
                    following == Lacam.Following.ALSO_IN_RINGS
                        ? paths
                        : Retiming.inTicks(paths, tables.times(), inTicks))
            .ifPresent(found::add);
      }
    }

    if (found.isEmpty()) {
      deadline.check();
    }
    return found.stream().min(Comparator.comparingLong(this::figure));
  }

  private long figure(List<TimedPath> paths) {
    return objective.of(paths.stream().mapToInt(TimedPath::end));
  }

  /** A ring of robots that all move at once cannot be given other times. */
  private List<Lacam.Following> waysOfFollowing(List<PathTask> tasks) {
    if (rules.apart() && rules.headway() > 0) {
      return List.of(Lacam.Following.ONLY_IF_STALLED, Lacam.Following.IN_TRAINS);
    }
    boolean keepsTimes = stepsAreTicks(tasks) && rules.tau() == 0;
    return List.of(keepsTimes ? Lacam.Following.ALSO_IN_RINGS : Lacam.Following.IN_TRAINS);
  }

  private static boolean stepsAreTicks(List<PathTask> tasks) {
    return tasks.stream().allMatch(task -> task.roads().uniformTime().isPresent());
  }

  private static List<int[]> toSteps(List<TimedPath> paths) {
    int last = paths.stream().mapToInt(TimedPath::end).max().orElseThrow();
    return paths.stream().map(path -> path.toSteps(last)).toList();
  }
}
