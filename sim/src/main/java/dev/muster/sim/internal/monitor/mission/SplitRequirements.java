package dev.muster.sim.internal.monitor.mission;

import dev.muster.formula.Formula;
import dev.muster.plan.Plan;
import dev.muster.scenario.Requirement;
import dev.muster.sim.internal.monitor.Monitor;
import dev.muster.sim.internal.monitor.Monitors;
import dev.muster.sim.internal.monitor.Verdicts;
import dev.muster.sim.run.Verdict;
import dev.muster.sim.unstable.trace.Reading;
import dev.muster.unstable.logic.Conjuncts;
import dev.muster.unstable.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Untimed requirements taken apart into their {@linkplain Conjuncts#independent independent parts},
 * which a monitor watches in their place. The automaton of a whole would be the product of theirs.
 */
public final class SplitRequirements {
  private static final int MOST_PARTS_EXPLAINED = 3;

  /** More would not fit on a line. */
  private static final int MOST_PARTS_SHOWN = 8;

  private final List<Requirement> parts = new ArrayList<>();

  /** The index of each requirement's first part; one more entry ends the last one's. */
  private final int[] first;

  public SplitRequirements(List<Requirement> requirements) {
    first = new int[requirements.size() + 1];
    for (int index = 0; index < requirements.size(); index++) {
      Requirement whole = requirements.get(index);
      for (Formula part : Conjuncts.independent(whole.formula())) {
        parts.add(new Requirement(whole.name(), whole.text(), part, whole.pacers()));
      }
      first[index + 1] = parts.size();
    }
  }

  /** Monitors of these requirements, given a way to make those of their parts. */
  static Monitors monitors(
      List<Requirement> requirements, Function<List<Requirement>, Monitors> ofParts) {
    SplitRequirements split = new SplitRequirements(requirements);
    Monitors monitors = ofParts.apply(split.parts);
    return split.parts.size() == requirements.size()
        ? monitors
        : charts -> split.new Joined(monitors.newMonitor(charts));
  }

  public List<Requirement> parts() {
    return parts;
  }

  /** The verdicts on the requirements, given those on their parts. */
  public Verdicts joined(Verdicts ofParts) {
    return new JoinedVerdicts(ofParts);
  }

  private class JoinedVerdicts implements Verdicts {
    private final Verdicts ofParts;

    JoinedVerdicts(Verdicts ofParts) {
      this.ofParts = ofParts;
    }

    @Override
    public Verdict verdict(int requirement) {
      Verdict whole = Verdict.SATISFIED;
      for (int part = first[requirement]; part < first[requirement + 1]; part++) {
        Verdict verdict = ofParts.verdict(part);
        if (verdict == Verdict.VIOLATED) {
          return verdict;
        }
        if (verdict != Verdict.SATISFIED && whole != Verdict.MISSED) {
          whole = verdict;
        }
      }
      return whole;
    }

    @Override
    public Evidence evidence(int requirement) {
      Verdict whole = verdict(requirement);
      List<Evidence> causes =
          IntStream.range(first[requirement], first[requirement + 1])
              .filter(part -> ofParts.verdict(part) == whole)
              .mapToObj(ofParts::evidence)
              .toList();
      List<String> details = causes.stream().map(Evidence::detail).distinct().toList();
      int explained = Math.min(details.size(), MOST_PARTS_EXPLAINED);
      List<String> clauses = new ArrayList<>(details.subList(0, explained));
      if (explained < details.size()) {
        clauses.add("likewise for " + Words.count(details.size() - explained, "more term"));
      }
      return new Evidence(
          causes.stream().flatMap(cause -> cause.robots().stream()).distinct().toList(),
          Words.all(clauses));
    }
  }

  private final class Joined extends JoinedVerdicts implements Monitor {
    private final Monitor monitor;

    Joined(Monitor monitor) {
      super(monitor);
      this.monitor = monitor;
    }

    @Override
    public void start(Plan plan) {
      monitor.start(plan);
    }

    @Override
    public boolean follow(Plan plan, int[] steps) {
      return monitor.follow(plan, steps);
    }

    @Override
    public void show(int robot, int step) {
      monitor.show(robot, step);
    }

    @Override
    public void hide(int robot) {
      monitor.hide(robot);
    }

    @Override
    public boolean remove(int robot) {
      return monitor.remove(robot);
    }

    @Override
    public boolean stop(int robot) {
      return monitor.stop(robot);
    }

    @Override
    public boolean endLetter(boolean endsLap) {
      return monitor.endLetter(endsLap);
    }

    @Override
    public boolean takeNewReadings() {
      return monitor.takeNewReadings();
    }

    @Override
    public List<Reading> readings(int requirement) {
      List<Reading> readings = new ArrayList<>();
      int end = Math.min(first[requirement + 1], first[requirement] + MOST_PARTS_SHOWN);
      for (int part = first[requirement]; part < end; part++) {
        readings.addAll(monitor.readings(part));
      }
      return readings;
    }
  }
}
