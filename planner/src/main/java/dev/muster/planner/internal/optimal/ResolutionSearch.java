package dev.muster.planner.internal.optimal;

import dev.muster.error.LimitException;
import dev.muster.planning.PlanOutcome;
import dev.muster.planning.PlanningProblem;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.text.Numbers;
import dev.muster.world.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Plans with exact travel times where the team system allows it, and else with rounded ones. */
final class ResolutionSearch {
  /** A team system of this size is searched in seconds. */
  private static final int COMFORTABLE_STATES = 250_000;

  /** Finer ticks gain little, and make for long routes that bring robots into the best phase. */
  private static final int MOST_TICKS_PER_EDGE = 50;

  /** By how much the estimate may be too high because it counts collisions. */
  private static final int COLLIDING_STATES = 10;

  /** The same where robots cannot stay, so that their phases may differ in size. */
  private static final int UNEVEN_PHASES = 3;

  private static final int MOST_ATTEMPTS = 4;
  private static final String TOO_LARGE = "With exact times the search would be too large";
  private static final List<String> ROUND_NUMBERS =
      List.of("1", "1.5", "2", "2.5", "3", "4", "5", "6", "8");

  /** A resolution, with the size of its team system and the mean share that it adds to an edge. */
  private record Candidate(Clock clock, double states, double rounding) {}

  private final PlanningProblem problem;
  private final Scenario scenario;
  private final int maxStates;
  private final double[] times;

  ResolutionSearch(PlanningProblem problem) {
    this.problem = problem;
    this.scenario = problem.scenario();
    this.maxStates = problem.settings().get(OptimalRunPlanner.MAX_STATES);
    this.times = Clock.travelTimes(scenario);
  }

  PlanOutcome plan() {
    Optional<Double> given = problem.settings().find(OptimalRunPlanner.RESOLUTION);
    if (given.isPresent()) {
      return new RunPlanning(problem, Clock.of(scenario, given.get()).orElseThrow()).plan();
    }
    Optional<RunPlanning> exact =
        Clock.exact(scenario).map(clock -> new RunPlanning(problem, clock));
    double states = exact.map(RunPlanning::estimatedStates).orElse(Double.POSITIVE_INFINITY);
    if (exact.isPresent() && (mayFit(states) || candidates(states).isEmpty())) {
      try {
        return exact.get().plan();
      } catch (LimitException tooLarge) {
        if (problem.deadline().hasPassed() || candidates(states).isEmpty()) {
          throw tooLarge;
        }
      }
    }
    PlanOutcome outcome = rounded(candidates(states));
    return outcome instanceof PlanOutcome.LimitReached limit
        ? new PlanOutcome.LimitReached(TOO_LARGE + ". " + limit.limit())
        : outcome;
  }

  private boolean mayFit(double states) {
    boolean allStay = scenario.robots().stream().allMatch(robot -> robot.graph().allowsStay());
    int doubt = scenario.avoidsCollisions() ? COLLIDING_STATES : allStay ? 1 : UNEVEN_PHASES;
    return states <= (double) maxStates * doubt;
  }

  /** The first plan, or else why the last attempt gave none. */
  private PlanOutcome rounded(List<Candidate> candidates) {
    PlanOutcome outcome = new PlanOutcome.LimitReached("Use fewer robots or places.");
    double mostStates = Double.POSITIVE_INFINITY;
    int attempts = 0;
    for (Candidate candidate : candidates) {
      if (candidate.states() > mostStates || attempts++ >= MOST_ATTEMPTS) {
        continue;
      }
      problem.deadline().check();
      try {
        outcome = new RunPlanning(problem, candidate.clock()).plan();
      } catch (LimitException tooLarge) {
        mostStates = candidate.states() / 4;
        outcome = new PlanOutcome.LimitReached(String.valueOf(tooLarge.getMessage()));
      }
      if (outcome instanceof PlanOutcome.Found) {
        problem.notice(describe(candidate.clock()));
      }
      if (!(outcome instanceof PlanOutcome.LimitReached)) {
        break;
      }
    }
    return outcome;
  }

  private String describe(Clock clock) {
    double most = Arrays.stream(times).map(time -> rounding(clock, time)).max().orElse(0);
    boolean stays = scenario.robots().stream().anyMatch(robot -> robot.graph().allowsStay());
    return "%s, so it took a resolution of %s. That %s%s. The plan has the real travel times, but a run of lower cost may exist. Set planner.resolution to choose another."
        .formatted(
            TOO_LARGE,
            Numbers.rounded(clock.time(1), 9),
            most < 1e-9
                ? "rounds no travel time"
                : "rounds travel times up by at most "
                    + Numbers.rounded(Math.ceil(1000 * most) / 10, 1)
                    + "%",
            stays
                ? ", and makes a stay last "
                    + Numbers.rounded(clock.time(clock.ticks(Graph.STAY_TIME)), 9)
                : "");
  }

  /** Those that are quick to search, from the least rounding on; then the others, by size. */
  private List<Candidate> candidates(double exactStates) {
    double comfortable = Math.min(COMFORTABLE_STATES, maxStates);
    return resolutions()
        .mapToObj(resolution -> Clock.of(scenario, resolution))
        .flatMap(Optional::stream)
        .filter(Clock::rounds)
        .map(
            clock ->
                new Candidate(
                    clock,
                    new RunPlanning(problem, clock).estimatedStates(),
                    Arrays.stream(times).map(time -> rounding(clock, time)).average().orElse(0)))
        .filter(candidate -> mayFit(candidate.states()) && 2 * candidate.states() <= exactStates)
        .sorted(
            Comparator.comparingDouble(
                    (Candidate candidate) -> Math.max(comfortable, candidate.states()))
                .thenComparingDouble(candidate -> Math.rint(1e9 * candidate.rounding())))
        .toList();
  }

  /** Ascending: round numbers up to the longest edge, and divisors of all edges. */
  private DoubleStream resolutions() {
    if (times.length == 0) {
      return DoubleStream.of();
    }
    double finest = times[times.length / 2] / MOST_TICKS_PER_EDGE;
    double longest = times[times.length - 1];
    double divisor = Clock.commonDivisor(times).doubleValue();
    DoubleStream round =
        IntStream.rangeClosed(
                (int) Math.floor(Math.log10(finest)), (int) Math.ceil(Math.log10(longest)))
            .boxed()
            .flatMap(power -> ROUND_NUMBERS.stream().map(digits -> digits + "e" + power))
            .mapToDouble(Double::parseDouble);
    return DoubleStream.concat(DoubleStream.of(divisor, divisor / 2), round)
        .filter(resolution -> finest <= resolution && resolution <= 1.5 * longest)
        .distinct()
        .sorted();
  }

  private static double rounding(Clock clock, double time) {
    return clock.time(clock.ticks(time)) / time - 1;
  }
}
