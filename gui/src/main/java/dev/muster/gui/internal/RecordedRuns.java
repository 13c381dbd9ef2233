package dev.muster.gui.internal;

import dev.muster.reports.unstable.scene.Scene;
import dev.muster.scenario.Scenario;
import dev.muster.sim.run.Fault;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The same run of one or two strategies, on one clock. */
record RecordedRuns(Scenario scenario, Scene scene, int run, List<Recording> recordings) {
  private static final double STEPS_PER_SECOND = 2;
  private static final int MOST_CANDIDATES = 60;
  private static final int MOST_POSES = 20_000;

  double duration() {
    return recordings.stream().mapToDouble(Recording::duration).max().orElseThrow();
  }

  /** The simulated time that passes in a second at normal speed. */
  double pace() {
    return STEPS_PER_SECOND * recordings.get(0).stepTime();
  }

  /** When each strategy has its first fault, ascending. */
  DoubleStream firstFaults() {
    return recordings.stream()
        .flatMap(recording -> recording.faults().stream().limit(1))
        .mapToDouble(Fault::time)
        .sorted();
  }

  /** The first event after a time, or else the end. */
  double eventAfter(double time) {
    return recordings.stream()
        .mapToDouble(recording -> recording.eventAfter(time))
        .reduce(duration(), Math::min);
  }

  /** The last event before a time, or else the start. */
  double eventBefore(double time) {
    return recordings.stream()
        .mapToDouble(recording -> recording.eventBefore(time))
        .reduce(0, Math::max);
  }

  /** The first fault or, without one, a moment around the middle at which much is going on. */
  double defaultTime() {
    int candidates = Math.max(1, Math.min(MOST_CANDIDATES, MOST_POSES / scenario.robots().size()));
    // A finite plan may be done long before its run ends.
    double range = recordings.get(0).strategy().plan().period() == 1 ? 0.65 : 0.4;
    return firstFaults()
        .findFirst()
        .orElseGet(
            () ->
                IntStream.range(0, candidates)
                    .mapToObj(index -> duration() * (0.7 - range * index / candidates))
                    .max(Comparator.comparingLong(this::activity))
                    .orElseThrow());
  }

  private long activity(double time) {
    return recordings.stream().mapToLong(recording -> recording.at(time).activity()).sum();
  }
}
