package dev.muster.reports.results;

import dev.muster.reports.results.StrategyResults.Cause;
import dev.muster.reports.results.StrategyResults.RequirementCounts;
import dev.muster.scenario.Requirement;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Verdict;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What went wrong in the runs of one strategy, when and where. */
final class FaultTally {
  private record Sort(Fault.Kind kind, String requirement) {}

  private static final Comparator<Cause> EARLIEST_FIRST =
      Comparator.comparingDouble((Cause cause) -> cause.fault().time())
          .thenComparingInt(Cause::run);

  private final List<Requirement> mission;
  private final long[] violated;
  private final long[] missed;
  private final HistogramBuilder firstFaultTime = new HistogramBuilder();
  private final Map<Sort, Cause> causes = new HashMap<>();
  private final Map<String, Long> places = new HashMap<>();
  private long collided;
  private long deadlocked;

  FaultTally(List<Requirement> mission) {
    this.mission = mission;
    this.violated = new long[mission.size()];
    this.missed = new long[mission.size()];
  }

  void add(RunResult run) {
    if (run.isOk()) {
      return;
    }
    for (int requirement = 0; requirement < mission.size(); requirement++) {
      Verdict verdict = run.verdicts().get(requirement);
      violated[requirement] += verdict == Verdict.VIOLATED ? 1 : 0;
      missed[requirement] += verdict == Verdict.MISSED ? 1 : 0;
    }
    collided += run.has(Fault.Kind.COLLISION) ? 1 : 0;
    deadlocked += run.has(Fault.Kind.DEADLOCK) ? 1 : 0;
    Fault first = run.faults().get(0);
    firstFaultTime.add(first.time());
    causes.merge(
        new Sort(first.kind(), first.requirement()),
        new Cause(1, run.run(), first),
        FaultTally::combine);
    // A late miss says little about places: robots are then wherever their routes have led.
    run.faults().stream()
        .filter(fault -> fault.kind() != Fault.Kind.MISSED || fault.time() == first.time())
        .flatMap(fault -> fault.places().stream())
        .distinct()
        .forEach(place -> places.merge(place, 1L, Long::sum));
  }

  private static Cause combine(Cause one, Cause other) {
    Cause earlier = EARLIEST_FIRST.compare(one, other) <= 0 ? one : other;
    return new Cause(one.runs() + other.runs(), earlier.run(), earlier.fault());
  }

  long collided() {
    return collided;
  }

  long deadlocked() {
    return deadlocked;
  }

  List<RequirementCounts> requirements() {
    return IntStream.range(0, mission.size())
        .mapToObj(i -> new RequirementCounts(mission.get(i).name(), violated[i], missed[i]))
        .toList();
  }

  Histogram firstFaultTime() {
    return firstFaultTime.build();
  }

  List<Cause> causes() {
    return causes.values().stream()
        .sorted(Comparator.comparingLong(Cause::runs).reversed().thenComparing(EARLIEST_FIRST))
        .toList();
  }

  Map<String, Long> places() {
    return places;
  }
}
