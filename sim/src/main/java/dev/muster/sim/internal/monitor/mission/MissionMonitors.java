package dev.muster.sim.internal.monitor.mission;

import dev.muster.internal.text.Words;
import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Observation;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.monitor.timed.TimedMonitors;
import dev.muster.sim.internal.monitor.untimed.UntimedMonitors;
import dev.muster.sim.run.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The monitors of a whole mission: automata for untimed requirements, windows for timed ones. */
public final class MissionMonitors implements Monitors {
  private final Monitors untimed;
  private final Monitors timed;
  private final boolean[] isTimed;

  /** Each requirement's index among those of its kind. */
  private final int[] rank;

  private MissionMonitors(List<Requirement> mission, Monitors untimed, Monitors timed) {
    this.untimed = untimed;
    this.timed = timed;
    isTimed = new boolean[mission.size()];
    rank = new int[mission.size()];
    int timedSoFar = 0;
    for (int i = 0; i < rank.length; i++) {
      isTimed[i] = mission.get(i).formula().isTimed();
      rank[i] = isTimed[i] ? timedSoFar++ : i - timedSoFar;
    }
  }

  public static Monitors of(Scenario scenario) {
    List<Requirement> mission = scenario.mission();
    List<Requirement> timed = mission.stream().filter(part -> part.formula().isTimed()).toList();
    List<Requirement> untimed = mission.stream().filter(part -> !part.formula().isTimed()).toList();
    if (timed.isEmpty()) {
      return new UntimedMonitors(scenario, untimed);
    }
    if (scenario.observation() != Observation.TICK) {
      throw scenario.error(
          "observe",
          "the requirement " + Words.quote(timed.get(0).name()) + " is timed, so it needs a clock",
          "Set observe: tick.");
    }
    Monitors windows = new TimedMonitors(scenario, timed);
    return untimed.isEmpty()
        ? windows
        : new MissionMonitors(mission, new UntimedMonitors(scenario, untimed), windows);
  }

  @Override
  public Monitor newMonitor(Optional<Measurement.Charts> charts) {
    return new Both(untimed.newMonitor(charts), timed.newMonitor(charts));
  }

  @Override
  public OptionalInt lastTick() {
    return timed.lastTick();
  }

  @Override
  public List<Measurement.Figure> figures() {
    return timed.figures();
  }

  private final class Both implements Monitor {
    private final Monitor automata;
    private final Monitor windows;

    Both(Monitor automata, Monitor windows) {
      this.automata = automata;
      this.windows = windows;
    }

    @Override
    public void start(Plan plan) {
      automata.start(plan);
      windows.start(plan);
    }

    @Override
    public void follow(Plan plan) {
      automata.follow(plan);
      windows.follow(plan);
    }

    @Override
    public void show(int robot, int step) {
      automata.show(robot, step);
      windows.show(robot, step);
    }

    @Override
    public void hide(int robot) {
      automata.hide(robot);
      windows.hide(robot);
    }

    @Override
    public void remove(int robot) {
      automata.remove(robot);
      windows.remove(robot);
    }

    @Override
    public boolean endLetter(boolean endsLap) {
      boolean changed = automata.endLetter(endsLap);
      return windows.endLetter(endsLap) || changed;
    }

    @Override
    public Verdict verdict(int requirement) {
      return of(requirement).verdict(rank[requirement]);
    }

    @Override
    public List<Reading> readings(int requirement) {
      return of(requirement).readings(rank[requirement]);
    }

    @Override
    public Evidence evidence(int requirement) {
      return of(requirement).evidence(rank[requirement]);
    }

    @Override
    public double[] figures() {
      return windows.figures();
    }

    private Monitor of(int requirement) {
      return isTimed[requirement] ? windows : automata;
    }
  }
}
