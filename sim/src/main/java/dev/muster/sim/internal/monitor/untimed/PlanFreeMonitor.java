package dev.muster.sim.internal.monitor.untimed;

import dev.muster.formula.Formula;
import dev.muster.formula.Operator;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Verdicts;
import dev.muster.sim.run.Verdict;
import dev.muster.unstable.text.Numbers;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Watches untimed requirements with no plan to go by, on labels alone. There are no laps, so a
 * requirement is missed only if a deadline is given.
 */
public final class PlanFreeMonitor implements Verdicts {
  /** So that an eventuality which is met right at its deadline is not missed by rounding. */
  private static final double GRACE = 1e-9;

  private final double deadline;
  private final RobotTraces traces;
  private final ReadLabels read;
  private final Map<Set<String>, Set<String>> readAmong = new HashMap<>();
  private final List<Possibility> holding = new ArrayList<>();
  private final List<Possibility> failing = new ArrayList<>();
  private final List<Possibility> punctual = new ArrayList<>();
  private final Verdict[] verdicts;
  private final int robots;

  /** No deadline inside a count comes before this time. */
  private double firstInnerDue = Double.POSITIVE_INFINITY;

  /** The deadline is how long an F or U may stay open, and may be infinite. */
  public PlanFreeMonitor(Scenario scenario, List<Requirement> requirements, double deadline) {
    this.deadline = deadline;
    robots = scenario.robots().size();
    traces = new RobotTraces(scenario, 3 * requirements.size());
    read = new ReadLabels(requirements);
    for (int i = 0; i < requirements.size(); i++) {
      Formula formula = requirements.get(i).formula();
      holding.add(new Possibility(traces, i, formula, Double.POSITIVE_INFINITY));
      failing.add(new Possibility(traces, i, Operator.NOT.of(formula), Double.POSITIVE_INFINITY));
      if (Double.isFinite(deadline)) {
        punctual.add(new Possibility(traces, i, formula, deadline + GRACE));
      }
    }
    verdicts = new Verdict[requirements.size()];
    Arrays.fill(verdicts, Verdict.HOLDING);
    traces.start();
  }

  /** A robot has come to a place with these labels. */
  public void show(int robot, Set<String> labels, double time) {
    traces.setTime(time);
    traces.step(robot, readAmong.computeIfAbsent(labels, read::among), PlanFreeMonitor::mayHold);
    firstInnerDue = Math.min(firstInnerDue, traces.firstDue(robot));
  }

  public void remove(int robot) {
    traces.fail(robot);
    traces.read(this::update);
  }

  public void endLetter(double time) {
    traces.setTime(time);
    traces.forEachStale(
        robot -> {
          traces.hide(robot, PlanFreeMonitor::mayHold);
          firstInnerDue = Math.min(firstInnerDue, traces.firstDue(robot));
        });
    traces.endLetter();
    traces.read(this::update);
  }

  /** No deadline passes before this time. */
  public double firstDue() {
    double first = firstInnerDue;
    for (Possibility possibility : punctual) {
      first = Math.min(first, possibility.firstDue());
    }
    return first;
  }

  /** Lets the deadlines up to this time pass. */
  public void expire(double time) {
    if (firstInnerDue <= time) {
      traces.expire(time);
      firstInnerDue = IntStream.range(0, robots).mapToDouble(traces::firstDue).min().orElseThrow();
      traces.read(this::update);
    }
    for (int i = 0; i < punctual.size(); i++) {
      punctual.get(i).expire(time);
      update(i);
    }
  }

  /** With no plan, the guess for any formula. */
  private static boolean mayHold(Formula unused) {
    return true;
  }

  private void update(int requirement) {
    if (holding.get(requirement).isRefuted()) {
      verdicts[requirement] = Verdict.VIOLATED;
    } else if (verdicts[requirement] == Verdict.HOLDING && failing.get(requirement).isRefuted()) {
      verdicts[requirement] = Verdict.SATISFIED;
    } else if (verdicts[requirement] == Verdict.HOLDING
        && !punctual.isEmpty()
        && punctual.get(requirement).isRefuted()) {
      verdicts[requirement] = Verdict.MISSED;
    }
  }

  @Override
  public Verdict verdict(int requirement) {
    return verdicts[requirement];
  }

  @Override
  public Evidence evidence(int requirement) {
    if (verdicts[requirement] != Verdict.MISSED) {
      return holding.get(requirement).evidence();
    }
    List<Integer> late = punctual.get(requirement).lateRobots();
    String whose =
        late.isEmpty() ? "" : " of " + Words.all(late.stream().map(traces::nameOf).toList());
    return new Evidence(
        late, "what it awaits" + whose + " did not come within " + Numbers.exact(deadline));
  }
}
