package dev.muster.sim.internal.runs;

import dev.muster.sim.run.RunResult;
import dev.muster.unstable.execution.LocalCounters;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** Measures what a team gets done in one run: when it has arrived, or how much it delivers. */
final class OutputMeter {
  private final double[] lastMoves;
  private PreparedPlan prepared;
  private long[] entries = {};

  OutputMeter(PreparedPlan prepared, int robots) {
    this.prepared = prepared;
    lastMoves = new double[robots];
  }

  void start(PreparedPlan first) {
    Arrays.fill(lastMoves, 0);
    entries = new long[0];
    follow(first);
  }

  void follow(PreparedPlan next) {
    prepared = next;
    if (entries.length != next.entries().labels().size()) {
      entries = new long[next.entries().labels().size()];
    }
  }

  /** A robot commits the step after this one. */
  void leave(int robot, int step, double time, boolean afterPrefix) {
    if (entries.length == 0) {
      if (prepared.steps().leaves(robot, step)) {
        lastMoves[robot] = time;
      }
    } else if (afterPrefix) {
      for (int label : prepared.entries().enteredFrom(robot, step)) {
        entries[label]++;
      }
    }
  }

  RunResult.Output finish(LocalCounters counters, double timeAfterPrefix, double closestApproach) {
    if (counters.present() > 0 && counters.anchorTime() >= prepared.steps().parkedFrom()) {
      double last = 0;
      double sum = 0;
      for (int robot = 0; robot < lastMoves.length; robot++) {
        double time = counters.isLost(robot) ? 0 : lastMoves[robot];
        last = Math.max(last, time);
        sum += time;
      }
      return new RunResult.Output(last, sum / counters.present(), Map.of(), closestApproach);
    }
    Map<String, Double> throughput = new LinkedHashMap<>();
    for (int label = 0; label < entries.length && timeAfterPrefix > 0; label++) {
      throughput.put(
          prepared.entries().labels().get(label), (double) entries[label] / timeAfterPrefix);
    }
    return new RunResult.Output(Double.NaN, Double.NaN, throughput, closestApproach);
  }
}
