package dev.muster.reports.unstable.scene;

import dev.muster.sim.run.RunResult;
import dev.muster.sim.run.Trace;
import java.util.Collections;
import java.util.List;

/** What pictures need to know of a recorded run. */
public final class Traces {
  private Traces() {}

  /** The mean time between two commits of a robot. */
  public static double stepTime(Trace trace) {
    int robots = trace.plans().get(0).plan().routes().size();
    RunResult.Costs costs = trace.result().costs();
    return costs.duration() * robots / Math.max(1, costs.steps() - robots);
  }

  /** The last joint commit at or before a time. */
  public static Trace.Letter letterAt(Trace trace, double time) {
    Trace.Letter start = new Trace.Letter(time, 0, 0, List.of());
    // No letter compares as equal, so the search ends behind all those of this time.
    int later =
        -1
            - Collections.binarySearch(
                trace.letters(), start, (letter, unused) -> letter.time() <= time ? -1 : 1);
    return later == 0 ? start : trace.letters().get(later - 1);
  }
}
