package dev.muster.sim.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The outcome of one run of one strategy.
 *
 * @param run counted from 1
 * @param verdicts one for each requirement, in the mission's order
 * @param faults in the order of time: the first collision, the deadlock, and each requirement's
 *     first miss and its violation
 * @param figures the planner's and the monitors' own measurements, by name; those without a value
 *     in this run are left out
 * @param output what the team got done
 */
public record RunResult(
    int run,
    List<Verdict> verdicts,
    List<Fault> faults,
    Costs costs,
    Losses losses,
    Map<String, Double> figures,
    Output output) {
  /**
   * What the team got done.
   *
   * @param completionTime when the last robot that did not fail ended its last move; NaN unless the
   *     team ended parked
   * @param arrivalTime the mean of that time over those robots
   * @param throughput for each label that the mission awaits again and again, the team's entries
   *     into it per unit of time after the prefix
   * @param closestApproach the least gap between two bodies, below 0 if they overlapped; NaN
   *     without radii
   */
  public record Output(
      double completionTime,
      double arrivalTime,
      Map<String, Double> throughput,
      double closestApproach) {
    public static final Output NONE = new Output(Double.NaN, Double.NaN, Map.of(), Double.NaN);

    public Output {
      throughput =
          throughput.isEmpty()
              ? Map.of()
              : Collections.unmodifiableMap(new LinkedHashMap<>(throughput));
    }
  }

  /**
   * What a run took.
   *
   * @param duration the time at which it ended
   * @param lapTime the mean over the laps after the prefix; NaN if none was finished, or if the
   *     plan ends parked. For a timed mission, which has no laps, the duration.
   * @param waitingTime from arrival to commit, summed over the run, as a mean over the robots
   * @param messages one for each wait of one robot on another
   * @param steps commits, summed over the robots
   */
  public record Costs(
      double duration,
      double lapTime,
      double waitingTime,
      long messages,
      long maxSpread,
      long steps) {}

  /**
   * The robots that failed, and what replanning made of it.
   *
   * @param replans how often a new plan took over
   * @param impossibleReplans how often it was proven that no new plan exists
   * @param undecidedReplans how often a limit ended the search for one, or for one that saves more
   * @param gaveUp the requirements that the last search did not save
   */
  public record Losses(
      int robots, int replans, int impossibleReplans, int undecidedReplans, List<String> gaveUp) {
    public Losses {
      gaveUp = List.copyOf(gaveUp);
    }

    public Losses(int robots, int replans, int impossibleReplans, int undecidedReplans) {
      this(robots, replans, impossibleReplans, undecidedReplans, List.of());
    }
  }

  public RunResult {
    verdicts = List.copyOf(verdicts);
    faults = List.copyOf(faults);
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
  }

  public RunResult(
      int run,
      List<Verdict> verdicts,
      List<Fault> faults,
      Costs costs,
      Losses losses,
      Map<String, Double> figures) {
    this(run, verdicts, faults, costs, losses, figures, Output.NONE);
  }

  public boolean isOk() {
    return faults.isEmpty();
  }

  public boolean has(Fault.Kind kind) {
    return faults.stream().anyMatch(fault -> fault.kind() == kind);
  }
}
