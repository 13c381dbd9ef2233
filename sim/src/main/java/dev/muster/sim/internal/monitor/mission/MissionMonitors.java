package dev.muster.sim.internal.monitor.mission;

import dev.muster.plan.Plan;
import dev.muster.planning.Measurement;
import dev.muster.scenario.Requirement;
import dev.muster.scenario.Scenario;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.monitor.Verdicts;
import dev.muster.sim.internal.monitor.timed.TimedMonitors;
import dev.muster.sim.internal.monitor.untimed.NestedMonitors;
import dev.muster.sim.internal.monitor.untimed.UntimedMonitors;
import dev.muster.sim.run.Verdict;
import dev.muster.sim.unstable.trace.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** The monitors of a whole mission, each requirement watched by the kind that suits it. */
public final class MissionMonitors implements Monitors {
  private enum Kind {
    FLAT,
    NESTED,
    TIMED;

    static Kind of(Requirement requirement) {
      return requirement.formula().isTimed()
          ? TIMED
          : NestedMonitors.suit(requirement) ? NESTED : FLAT;
    }

    Monitors monitors(Scenario scenario, List<Requirement> requirements) {
      return switch (this) {
        case FLAT ->
            SplitRequirements.monitors(requirements, parts -> new UntimedMonitors(scenario, parts));
        case NESTED ->
            SplitRequirements.monitors(requirements, parts -> new NestedMonitors(scenario, parts));
        case TIMED -> TimedMonitors.of(scenario, requirements);
      };
    }
  }

  private final MissionParts parts;

  /** Timed ones come last. */
  private final List<Monitors> all = new ArrayList<>();

  private MissionMonitors(Scenario scenario, List<Kind> kinds) {
    parts =
        new MissionParts(scenario.mission(), requirement -> kinds.indexOf(Kind.of(requirement)));
    kinds.forEach(kind -> all.add(kind.monitors(scenario, parts.requirements(all.size()))));
  }

  public static Monitors of(Scenario scenario) {
    List<Kind> kinds = scenario.mission().stream().map(Kind::of).distinct().sorted().toList();
    return kinds.size() > 1
        ? new MissionMonitors(scenario, kinds)
        : (kinds.isEmpty() ? Kind.FLAT : kinds.get(0)).monitors(scenario, scenario.mission());
  }

  @Override
  public Monitor newMonitor(Optional<Measurement.Charts> charts) {
    return new Joined(all.stream().map(monitors -> monitors.newMonitor(charts)).toList());
  }

  @Override
  public OptionalInt lastTick() {
    return all.get(all.size() - 1).lastTick();
  }

  @Override
  public List<Measurement.Figure> figures() {
    return all.get(all.size() - 1).figures();
  }

  private final class Joined implements Monitor {
    private final Monitor[] monitors;
    private final Verdicts verdicts;

    Joined(List<Monitor> monitors) {
      this.monitors = monitors.toArray(Monitor[]::new);
      verdicts = parts.joined(monitors);
    }

    @Override
    public void start(Plan plan) {
      for (Monitor monitor : monitors) {
        monitor.start(plan);
      }
    }

    @Override
    public boolean follow(Plan plan, int[] steps) {
      return anyChange(monitor -> monitor.follow(plan, steps));
    }

    @Override
    public void show(int robot, int step) {
      // A call for each place, so that the compiler sees one kind of monitor at each.
      monitors[0].show(robot, step);
      monitors[1].show(robot, step);
      if (monitors.length > 2) {
        monitors[2].show(robot, step);
      }
    }

    @Override
    public void hide(int robot) {
      for (Monitor monitor : monitors) {
        monitor.hide(robot);
      }
    }

    @Override
    public boolean remove(int robot) {
      return anyChange(monitor -> monitor.remove(robot));
    }

    @Override
    public boolean stop(int robot) {
      return anyChange(monitor -> monitor.stop(robot));
    }

    @Override
    public boolean endLetter(boolean endsLap) {
      boolean changed = monitors[0].endLetter(endsLap);
      changed |= monitors[1].endLetter(endsLap);
      return (monitors.length > 2 && monitors[2].endLetter(endsLap)) || changed;
    }

    private boolean anyChange(Predicate<Monitor> call) {
      boolean changed = false;
      for (Monitor monitor : monitors) {
        changed |= call.test(monitor);
      }
      return changed;
    }

    @Override
    public Verdict verdict(int requirement) {
      return verdicts.verdict(requirement);
    }

    @Override
    public Evidence evidence(int requirement) {
      return verdicts.evidence(requirement);
    }

    @Override
    public List<Reading> readings(int requirement) {
      return monitors[parts.partOf(requirement)].readings(parts.rankOf(requirement));
    }

    @Override
    public boolean takeNewReadings() {
      return anyChange(Monitor::takeNewReadings);
    }

    @Override
    public double[] figures() {
      return monitors[monitors.length - 1].figures();
    }
  }
}
