package dev.muster.sim.internal.referee;

import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.plan.Position;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.rules.LocalCounters;
import dev.muster.sim.run.Fault;
import dev.muster.sim.run.Trace;
import dev.muster.sim.run.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The verdicts and the faults of one run, put into words as they arise. */
final class FaultLog {
  private static final int MOST_ROBOTS_NAMED = 12;

  private final Scenario scenario;
  private final LocalCounters counters;
  private final @Nullable RunListener listener;
  private final Verdict[] verdicts;
  private final List<Fault> faults = new ArrayList<>();
  private Plan plan;

  FaultLog(Scenario scenario, Plan plan, LocalCounters counters, @Nullable RunListener listener) {
    this.scenario = scenario;
    this.plan = plan;
    this.counters = counters;
    this.listener = listener;
    this.verdicts = new Verdict[scenario.mission().size()];
  }

  void clear() {
    Arrays.fill(verdicts, Verdict.HOLDING);
    faults.clear();
  }

  void follow(Plan newPlan) {
    plan = newPlan;
  }

  void takeVerdicts(Monitor monitor, double time) {
    for (int requirement = 0; requirement < verdicts.length; requirement++) {
      Verdict verdict = monitor.verdict(requirement);
      if (verdict == verdicts[requirement]) {
        continue;
      }
      verdicts[requirement] = verdict;
      if (listener != null) {
        listener.verdictChanged(new Trace.VerdictChange(time, requirement, verdict));
      }
      if (verdict.isFault()) {
        Monitor.Evidence evidence = monitor.evidence(requirement);
        add(
            verdict == Verdict.VIOLATED ? Fault.Kind.VIOLATED : Fault.Kind.MISSED,
            scenario.mission().get(requirement).name(),
            time,
            evidence.robots(),
            evidence.detail());
      }
    }
  }

  void collision(CollisionWatch.Collision collision, double time) {
    List<Integer> pair = Stream.of(collision.robot(), collision.other()).sorted().toList();
    add(Fault.Kind.COLLISION, "", time, pair, Words.all(names(pair)) + " " + collision.what());
  }

  void deadlock(List<Integer> robots, double time) {
    add(
        Fault.Kind.DEADLOCK,
        "",
        time,
        robots,
        "the waits of " + Words.all(names(robots)) + " can never hold");
  }

  private void add(
      Fault.Kind kind, String requirement, double time, List<Integer> robots, String detail) {
    List<Integer> named = robots.subList(0, Math.min(robots.size(), MOST_ROBOTS_NAMED));
    List<String> places = named.stream().map(this::lastVertex).toList();
    long anchorTime = Math.max(0, counters.anchorTime());
    Fault fault = new Fault(kind, requirement, time, anchorTime, names(named), places, detail);
    faults.add(fault);
    if (listener != null) {
      listener.faulted(fault);
    }
  }

  private List<String> names(List<Integer> robots) {
    return robots.stream().map(robot -> scenario.robots().get(robot).name()).toList();
  }

  private String lastVertex(int robot) {
    Position position = plan.stepAt(robot, Math.max(0, counters.of(robot))).position();
    return position instanceof Position.Between edge ? edge.from() : position.toString();
  }

  List<Verdict> verdicts() {
    return Arrays.asList(verdicts);
  }

  List<Fault> faults() {
    return faults;
  }
}
