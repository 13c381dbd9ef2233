package dev.muster.planner.internal.optimal;

import dev.muster.error.LimitException;
import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.planner.internal.optimal.TeamRun.Link;
import dev.muster.planning.Deadline;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;
import dev.muster.verify.unstable.zones.Budget;
import dev.muster.verify.unstable.zones.GapSearch;
import dev.muster.verify.unstable.zones.TimingCheck;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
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

  private static final String INEXACT =
      "There are too many executions to be sure that one of them reaches exactBound; none exceeds"
          + " it. Raise planner.maxZones to search longer.";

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
    OptionalDouble gap =
        new GapSearch(scenario, plan, task).upperBound(Double.POSITIVE_INFINITY, budget(zonesLeft));
    if (gap.isEmpty()) {
      problem.notice(INEXACT);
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
      bisect(removableByStep(), this::thin);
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
    Plan plan = run.toPlan(scenario, links);
    return result(plan, links.size() == lockstep ? largestGap : exactGap(plan));
  }

  /** The search can stop once some execution reaches the upper bound that is known. */
  private double exactGap(Plan plan) {
    OptionalDouble gap =
        new GapSearch(scenario, plan, task).exact(largestGap - ROUNDING, budget(zonesPerCheck));
    if (gap.isEmpty()) {
      problem.notice(INEXACT);
    }
    return gap.orElse(largestGap);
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

  /** At a step that needs some waits: tries to leave whole robots out of it, then single waits. */
  private void thin(List<Link> step) {
    for (int slot = 0; slot < scenario.robots().size(); slot++) {
      int robot = slot;
      List<Link> left = step.stream().filter(links::contains).toList();
      List<Link> own =
          left.stream().filter(link -> link.slot() == robot || link.awaited() == robot).toList();
      if (own.size() > 1 && own.size() < left.size()) {
        bisect(List.of(own), needed -> {});
      }
    }
    List<List<Link>> singles = step.stream().filter(links::contains).map(List::of).toList();
    if (singles.size() > 1) {
      bisectHalves(singles, needed -> {});
    }
  }

  /** Takes away the groups that can go, and hands over each one that cannot. */
  private void bisect(List<List<Link>> groups, Consumer<List<Link>> whenNeeded) {
    if (zonesLeft <= 0 || isOutOfTime()) {
      limited |= !groups.isEmpty();
    } else if (!groups.isEmpty() && !tryWithout(groups)) {
      if (groups.size() == 1) {
        whenNeeded.accept(groups.get(0));
      } else {
        bisectHalves(groups, whenNeeded);
      }
    }
  }

  private void bisectHalves(List<List<Link>> groups, Consumer<List<Link>> whenNeeded) {
    bisect(groups.subList(0, groups.size() / 2), whenNeeded);
    bisect(groups.subList(groups.size() / 2, groups.size()), whenNeeded);
  }

  private boolean tryWithout(List<List<Link>> groups) {
    Set<Link> fewer = new LinkedHashSet<>(links);
    groups.forEach(group -> group.forEach(fewer::remove));
    Budget budget = budget(Math.min(zonesLeft, zonesPerCheck));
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
    try {
      return (!scenario.avoidsCollisions() || timing.collisions(plan, budget).isEmpty())
          && scenario.mission().stream()
              .allMatch(
                  requirement -> timing.formula(plan, requirement.formula(), budget).isEmpty());
    } catch (LimitException undecided) {
      limited = true;
      return false;
    }
  }

  /**
   * A task that takes several robots is lost when they arrive apart, even if the mission is not.
   */
  private OptionalDouble gapWithinBound(Plan plan, Budget budget) {
    double ceiling = bounds.conservative() + ROUNDING;
    GapSearch search = new GapSearch(scenario, plan, task);
    OptionalDouble gap = search.upperBound(ceiling, budget);
    if (gap.isPresent() && gap.getAsDouble() > ceiling) {
      gap = search.exact(ceiling, budget);
    }
    limited |= gap.isEmpty();
    return gap.stream().filter(time -> time <= ceiling).findFirst();
  }

  private Budget budget(long zones) {
    return new Budget(
        zones,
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
