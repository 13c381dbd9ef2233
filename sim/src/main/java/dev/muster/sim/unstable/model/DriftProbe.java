package dev.muster.sim.unstable.model;

import dev.muster.plan.Hold;
import dev.muster.plan.Plan;
import dev.muster.plan.Route;
import dev.muster.plan.Step;
import dev.muster.plan.Wait;
import dev.muster.scenario.Deviation;
import dev.muster.scenario.Execution;
import dev.muster.scenario.Failures;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.runs.RunSetup;
import dev.muster.sim.run.Drift;
import dev.muster.unstable.execution.DelayBounds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out whether a strategy drifts, and how long it lasts, by runs of a bounded total length.
 */
public final class DriftProbe {
  private static final int MOST_RUNS = 31;
  private static final int FEWEST_RUNS = 3;
  private static final long MOST_LAPS = 1000;
  private static final long STEPS_TO_FIND_FAULTS = 3_000_000;
  private static final long STEPS_TO_WATCH_THE_SPREAD = 300_000;

  /** Over this factor in time a random walk grows 2.8-fold, and a bounded spread hardly at all. */
  private static final int LONGER = 8;

  private static final double GROWTH = 1.6;

  private final PreparedStrategy experiment;
  private final Scenario scenario;
  private final Plan plan;
  private final long stepsPerLap;

  private DriftProbe(PreparedStrategy experiment) {
    this.experiment = experiment;
    scenario = experiment.scenario();
    plan = experiment.strategy().plan();
    stepsPerLap = (long) plan.period() * scenario.robots().size();
  }

  public static Drift of(PreparedStrategy experiment) {
    DriftProbe probe = new DriftProbe(experiment);
    if (!probe.spreadGrows()) {
      return Drift.NONE;
    }
    return experiment.strategy().guarantee().isPresent()
        ? new Drift(true, false, 0)
        : probe.endurance();
  }

  private boolean spreadGrows() {
    RunSetup setup = experiment.setup();
    if (scenario.robots().size() < 2
        || !setup.countsLaps()
        || setup.prepared().steps().parks()
        || keepsOnePace()) {
      return false;
    }
    return switch (experiment.strategy().strategy().execution()) {
      case LOCKSTEP, BOUNDED, PERIODIC -> false;
      case FREE -> true;
      case WAITS -> !waitsConnectTheTeam() || spreadGrowsInLongRuns();
      case TIMETABLE, PLUGIN, REORDER -> spreadGrowsInLongRuns();
    };
  }

  private boolean keepsOnePace() {
    DoubleSummaryStatistics paces =
        plan.routes().stream()
            .mapToDouble(
                route ->
                    route.steps().stream()
                        .skip(plan.prefix())
                        .mapToDouble(Step::duration)
                        .average()
                        .orElseThrow())
            .summaryStatistics();
    return experiment.strategy().strategy().execution() != Execution.TIMETABLE
        && scenario.deviations().stream().allMatch(Deviation.NONE::equals)
        && DelayBounds.exceededBy(scenario, experiment.strategy().strategy().execution()).isEmpty()
        && paces.getMax() <= paces.getMin() * (1 + 1e-12);
  }

  private boolean waitsConnectTheTeam() {
    Map<String, Set<String>> neighbours = new HashMap<>();
    for (Route route : plan.routes()) {
      for (Step step : route.steps().subList(plan.prefix(), route.steps().size())) {
        for (String other :
            Stream.concat(
                    step.waits().stream().map(Wait::robot), step.holds().stream().map(Hold::robot))
                .toList()) {
          neighbours.computeIfAbsent(route.robot(), key -> new HashSet<>()).add(other);
          neighbours.computeIfAbsent(other, key -> new HashSet<>()).add(route.robot());
        }
      }
    }
    Deque<String> pending = new ArrayDeque<>(List.of(plan.routes().get(0).robot()));
    Set<String> reached = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      neighbours.getOrDefault(pending.pop(), Set.of()).stream()
          .filter(reached::add)
          .forEach(pending::push);
    }
    return reached.size() == plan.routes().size();
  }

  private boolean spreadGrowsInLongRuns() {
    // Waits may allow a lead of some laps, which the shorter runs must have time to reach.
    long laps =
        Math.max(
            2 * LONGER,
            Math.min(MOST_LAPS, STEPS_TO_WATCH_THE_SPREAD / (FEWEST_RUNS * stepsPerLap)));
    int runs = laps * stepsPerLap > STEPS_TO_WATCH_THE_SPREAD ? 1 : FEWEST_RUNS;
    long early = summedSpreads(laps / LONGER, runs);
    return summedSpreads(laps, runs) > Math.max(GROWTH * (double) early, (double) (early + runs));
  }

  private long summedSpreads(long laps, int runs) {
    TeamModel model = model(laps);
    return IntStream.rangeClosed(1, runs)
        .mapToLong(run -> model.play(run).costs().maxSpread())
        .sum();
  }

  private Drift endurance() {
    long laps =
        Math.max(
            4L * scenario.simulation().laps(),
            Math.min(MOST_LAPS, STEPS_TO_FIND_FAULTS / (MOST_RUNS * stepsPerLap)));
    int runs =
        (int)
                Math.max(
                    FEWEST_RUNS, Math.min(MOST_RUNS, STEPS_TO_FIND_FAULTS / (laps * stepsPerLap)))
            | 1;
    TeamModel model = model(laps);
    List<Long> lasted = new ArrayList<>();
    for (int run = 1; run <= runs; run++) {
      model
          .playUntilFault(run)
          .ifPresent(
              fault -> lasted.add(Math.max(0, fault.anchorTime() - plan.prefix()) / plan.period()));
      if (run - lasted.size() > runs / 2) {
        return new Drift(true, false, laps);
      }
    }
    Collections.sort(lasted);
    return new Drift(true, true, lasted.get(runs / 2));
  }

  private TeamModel model(long laps) {
    RunSetup rules = experiment.setup();
    Scenario withoutFailures = scenario.toBuilder().failures(Failures.NONE).build();
    return new TeamModel(
        new PreparedStrategy(
            experiment.strategy(),
            new RunSetup(
                withoutFailures, rules.prepared(), rules.monitors(), Optional.empty(), laps),
            experiment.gates(),
            experiment.holds(),
            experiment.liveHolds(),
            Optional.empty(),
            Optional.empty()),
        null);
  }
}
