package dev.muster.planner.internal.optimal;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.optimal.TeamRun.Link;
import dev.muster.planner.internal.timing.Budget;
import dev.muster.planner.internal.timing.TimingCheck;
import dev.muster.planner.internal.timing.TimingVerdict;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Synchronization sequences (Algorithm 4). It starts from lockstep and takes waits away for as long
 * as every execution keeps the mission, stays clear of collisions where that is asked for, and
 * stays within the bound. It tries whole ranges of steps before single ones, so the number of
 * checks grows with the waits that remain and only with the logarithm of the run's length.
 */
final class WaitSearch {
  /** No one check may use up more than this share of the zones. */
  private static final int CHECKS_PER_BUDGET = 10;

  /** The share of the time limit that is kept back, so that a plan is not lost to its waits. */
  private static final double TIME_IN_RESERVE = 0.2;

  private static final double ROUNDING = 1e-9;

  /** A plan with waits, and the largest gap that an execution of it can have. */
  record Result(Plan plan, double largestGap) {}

  private final PlanningProblem problem;
  private final Scenario scenario;
  private final TeamRun run;
  private final Formula task;
  private final GapBounds bounds;
  private final TimingCheck timing;
  private final long zonesPerCheck;
  private long zonesLeft;
  private Set<Link> links = new LinkedHashSet<>();
  private double largestGap;
  private boolean limited;

  WaitSearch(PlanningProblem problem, TeamRun run, GapBounds bounds) {
    this.problem = problem;
    this.scenario = problem.scenario();
    this.run = run;
    this.task = problem.settings().get(OptimalRunPlanner.OPTIMIZE);
    this.bounds = bounds;
    this.timing = new TimingCheck(scenario);
    this.zonesLeft = problem.settings().get(OptimalRunPlanner.MAX_ZONES);
    this.zonesPerCheck = zonesLeft / CHECKS_PER_BUDGET;
  }

  /** Algorithm 3, for a run that is known to be correct under it. */
  Result periodic() {
    Plan plan = run.toPlan(scenario, run.barrier(run.prefix()));
    OptionalDouble gap = timing.largestGap(plan, task, Double.POSITIVE_INFINITY, budget());
    if (gap.isEmpty()) {
      problem.notice(
          "There are too many executions to find the largest gap, so exactBound is an upper bound"
              + " that may not be reached. Raise planner.maxZones to search longer.");
    }
    return result(plan, gap.orElse(bounds.taskByTask()));
  }

  /** Waits of which none can be left out, unless a limit was reached. */
  Result fewest() {
    for (int step = Math.min(1, run.prefix()); step < run.length(); step++) {
      links.addAll(run.barrier(step));
    }
    largestGap = bounds.inLockstep();
    int lockstep = links.size();
    int before;
    do {
      before = links.size();
      limited = false;
      drop(removableByStep());
    } while (links.size() < before);
    if (limited) {
      problem.notice(
          "The search for fewer waits reached its limit, so the robots %s. Raise planner.%s."
              .formatted(
                  links.size() == lockstep
                      ? "stay in lockstep"
                      : "keep some waits of lockstep that they may not need",
                  isOutOfTime() ? "timeLimit" : "maxZones"));
    }
    return result(run.toPlan(scenario, links), largestGap);
  }

  private Result result(Plan plan, double gap) {
    return new Result(plan, Math.min(gap, bounds.conservative()));
  }

  /** The waits at the start of a lap stay, because the bound rests on them. */
  private List<List<Link>> removableByStep() {
    return List.copyOf(
        links.stream()
            .filter(link -> link.step() != run.prefix())
            .collect(Collectors.groupingBy(Link::step, TreeMap::new, Collectors.toList()))
            .values());
  }

  private void drop(List<List<Link>> groups) {
    if (zonesLeft <= 0 || isOutOfTime()) {
      limited |= !groups.isEmpty();
    } else if (!groups.isEmpty() && !tryWithout(groups)) {
      List<List<Link>> finer =
          groups.size() > 1 ? groups : groups.get(0).stream().map(List::of).toList();
      if (finer.size() > 1) {
        drop(finer.subList(0, finer.size() / 2));
        drop(finer.subList(finer.size() / 2, finer.size()));
      }
    }
  }

  private boolean tryWithout(List<List<Link>> groups) {
    Set<Link> fewer = new LinkedHashSet<>(links);
    groups.forEach(group -> group.forEach(fewer::remove));
    Budget budget = budget();
    Plan plan = run.toPlan(scenario, fewer);
    OptionalDouble gap =
        isCorrect(plan, budget) ? gapWithinBound(plan, budget) : OptionalDouble.empty();
    zonesLeft -= budget.spent();
    if (gap.isPresent()) {
      links = fewer;
      largestGap = gap.getAsDouble();
    }
    return gap.isPresent();
  }

  private boolean isCorrect(Plan plan, Budget budget) {
    return (!scenario.avoidsCollisions() || holds(timing.collisions(plan, budget)))
        && scenario.mission().stream()
            .allMatch(requirement -> holds(timing.formula(plan, requirement.formula(), budget)));
  }

  private boolean holds(TimingVerdict verdict) {
    limited |= verdict instanceof TimingVerdict.Undecided;
    return verdict instanceof TimingVerdict.Holds;
  }

  /**
   * A task that takes several robots is lost when they arrive apart, even if the mission is not.
   */
  private OptionalDouble gapWithinBound(Plan plan, Budget budget) {
    double ceiling = bounds.conservative() + ROUNDING;
    OptionalDouble gap = timing.largestGap(plan, task, ceiling, budget);
    limited |= gap.isEmpty();
    return gap.stream().filter(time -> time <= ceiling).findFirst();
  }

  private Budget budget() {
    return new Budget(
        Math.min(zonesLeft, zonesPerCheck),
        () -> {
          if (isOutOfTime()) {
            throw new LimitException(problem.deadline().describe());
          }
        });
  }

  private boolean isOutOfTime() {
    Deadline deadline = problem.deadline();
    return deadline.hasPassed() || deadline.secondsLeft() < TIME_IN_RESERVE * deadline.seconds();
  }
}
