package dev.muster.sim.run;

import dev.muster.plan.Plan;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Everything that happened in one run, in the order of time. Robots and requirements are indices
 * into the scenario's lists.
 *
 * @param plans the plan at the start, then each that took over after a failure
 */
public record Trace(
    RunResult result,
    List<Letter> letters,
    List<VerdictChange> verdictChanges,
    List<Loss> losses,
    List<PlanChange> plans,
    List<ChartPoint> chartPoints) {
  /** Robots that commit together. */
  public record Letter(double time, long anchorTime, long spread, List<Commit> commits) {}

  /**
   * One robot's commit of one step.
   *
   * @param arrived when it reached the step; it has waited since then
   * @param nextArrival when it will reach the next one, if it does not fail
   */
  public record Commit(int robot, long counter, double arrived, double nextArrival) {}

  /** A requirement's new verdict. */
  public record VerdictChange(double time, int requirement, Verdict verdict) {}

  /** A robot's failure. */
  public record Loss(double time, int robot) {}

  /** A plan, and the time from which it is followed. */
  public record PlanChange(double time, Plan plan) {}

  /** A point of a line, or without a value a mark in a row, in a chart that a measurement draws. */
  public record ChartPoint(String chart, String series, double time, OptionalDouble value) {}

  public Trace {
    letters = List.copyOf(letters);
    verdictChanges = List.copyOf(verdictChanges);
    losses = List.copyOf(losses);
    plans = List.copyOf(plans);
    chartPoints = List.copyOf(chartPoints);
  }
}
