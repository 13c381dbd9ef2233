package dev.muster.sim.internal.log;

import dev.muster.plan.Plan;
import dev.muster.plan.Step;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.DelayBounds;
import dev.muster.unstable.execution.Instants;
import dev.muster.unstable.execution.LiveWaits;
import dev.muster.unstable.execution.LocalCounters;
import dev.muster.unstable.execution.Waits;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the robots that should be on their way at the end of a log, and have stopped reporting. */
final class Silence {
  /** In multiples of the longest that a step may take. */
  private static final double PATIENCE = 5;

  private final Scenario scenario;
  private final Plan plan;
  private final StepLimits limits;
  private final LocalCounters counters;
  private final double[] lastRow;
  private final double[] lastCommit;
  private boolean hasSpread;

  Silence(Scenario scenario, Plan plan, StepLimits limits, LocalCounters counters) {
    this.limits = limits;
    this.scenario = scenario;
    this.plan = plan;
    this.counters = counters;
    lastRow = new double[scenario.robots().size()];
    lastCommit = new double[lastRow.length];
  }

  void heard(int robot, double time) {
    lastRow[robot] = time;
  }

  void committed(int robot, double time) {
    heard(robot, time);
    lastCommit[robot] = time;
  }

  void endInstant() {
    hasSpread |= counters.spread() > 0;
  }

  /** A parked robot need not report, so it must not hide a silent one by holding the anchor. */
  List<Integer> silentAt(double end) {
    List<Integer> onTheirWay =
        robots().filter(robot -> counters.of(robot) < parkingStep(robot)).boxed().toList();
    long anchor = onTheirWay.stream().mapToLong(counters::of).min().orElse(0);
    BitSet underWay = underWay(end);
    // A team that has only ever moved together waits for its slowest, whatever the plan says.
    // Before its first step that is assumed only where one robot may take far longer than another.
    boolean awaitsAnother =
        !hasSpread
            && (anchor > 0 || DelayBounds.exceededBy(scenario, false).isPresent())
            && onTheirWay.stream().anyMatch(underWay::get);
    return onTheirWay.stream()
        .filter(robot -> counters.of(robot) == anchor && isOverdue(robot, lastRow[robot], end))
        .filter(robot -> !awaitsAnother && !underWay.get(robot))
        .toList();
  }

  /** Any robot's scripted standstill may hold up this one. */
  private boolean isOverdue(int robot, double since, double end) {
    double time = end - since - limits.scripted(name -> true, since, end);
    return Instants.nearest(time - PATIENCE * limits.longest(robot, counters.of(robot))) >= 0;
  }

  /** Those whose next step is not overdue, and those that the plan makes wait for one of them. */
  private BitSet underWay(double end) {
    LiveWaits waits = new LiveWaits(Waits.of(plan), counters::of, counters::isLost);
    Map<Integer, List<Integer>> waitingFor = new HashMap<>();
    IntArrayList open = new IntArrayList();
    BitSet found = new BitSet();
    for (int robot : robots().toArray()) {
      long counter = counters.of(robot);
      if (!isOverdue(robot, lastCommit[robot], end)) {
        found.set(robot);
        open.add(robot);
      }
      waits.forEach(
          robot,
          counter + 1,
          (other, step) -> {
            if (counters.of(other) < step) {
              waitingFor.computeIfAbsent(other, key -> new ArrayList<>()).add(robot);
            }
            return true;
          });
    }
    while (!open.isEmpty()) {
      for (int robot : waitingFor.getOrDefault(open.popInt(), List.of())) {
        if (!found.get(robot)) {
          found.set(robot);
          open.add(robot);
        }
      }
    }
    return found;
  }

  /** The step from which a robot stays where it is, or the greatest number if it never does. */
  private long parkingStep(int robot) {
    List<Step> steps = plan.routes().get(robot).steps();
    int step = steps.size() - 1;
    while (step > 0 && steps.get(step - 1).position().equals(steps.get(step).position())) {
      step--;
    }
    return step <= plan.prefix() ? step : Long.MAX_VALUE;
  }

  /** "r1 is silent at step 2 of 6, with no row since time 2". */
  String describe(List<Integer> silent) {
    int first = silent.get(0);
    boolean isOne = silent.size() == 1;
    double since = silent.stream().mapToDouble(robot -> lastRow[robot]).max().orElseThrow();
    return "%s %s silent at step %s%s, with no row since %s"
        .formatted(
            Words.all(silent.stream().map(this::nameOf).toList()),
            isOne ? "is" : "are",
            counters.of(first),
            isOne && parkingStep(first) < Long.MAX_VALUE ? " of " + parkingStep(first) : "",
            since == 0 ? "the start" : "time " + Numbers.rounded(since, 2));
  }

  private IntStream robots() {
    return IntStream.range(0, lastRow.length).filter(robot -> !counters.isLost(robot));
  }

  private String nameOf(int robot) {
    return scenario.robots().get(robot).name();
  }
}
