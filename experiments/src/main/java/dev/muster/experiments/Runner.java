package dev.muster.experiments;

import dev.muster.sim.Campaign;
import dev.muster.sim.run.RunResult;
import java.util.List;
import java.util.function.Predicate;

/** Where runs are simulated. Whatever it is, the results are the same. */
public interface Runner {
  /** Calls the sink for each run in order, until it answers false. */
  void runWhile(
      Campaign campaign, int firstRun, int lastRun, int threads, Predicate<List<RunResult>> sink);

  /** In this process. */
  static Runner local() {
    return Campaign::runWhile;
  }
}
