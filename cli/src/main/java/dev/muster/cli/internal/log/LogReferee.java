package dev.muster.cli.internal.log;

import dev.muster.sim.internal.referee.Referee;
import dev.muster.sim.internal.referee.Rulebook;
import dev.muster.sim.internal.referee.RunListener;
import dev.muster.sim.internal.rules.LocalCounters;
import dev.muster.sim.run.RunResult;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Judges a log with the simulator's own referee, one instant after another. */
public final class LogReferee implements LogSink {
  private final Referee referee;
  private final DeviationEstimate estimate;
  private final IntArrayList committing = new IntArrayList();
  private final Set<Integer> stuck = new TreeSet<>();
  private double instant;
  private int lost;

  public LogReferee(Rulebook rulebook, RunListener listener, DeviationEstimate estimate) {
    this.referee = new Referee(rulebook.withoutEnd(), listener);
    this.estimate = estimate;
    referee.start();
    IntStream.range(0, rulebook.scenario().robots().size()).forEach(committing::add);
  }

  @Override
  public void commit(double time, int robot, OptionalDouble arrived) {
    moveTo(time);
    committing.add(robot);
    estimate.step(
        robot, referee.course().steps().duration(robot, referee.stepOf(robot)), time, arrived);
  }

  @Override
  public void setOut(double time, int robot) {
    estimate.setOut(robot, time);
  }

  @Override
  public void fail(double time, int robot) {
    moveTo(time);
    committing.rem(robot);
    referee.lose(robot, time);
    lost++;
  }

  @Override
  public void deadlock(double time, int robot) {
    moveTo(time);
    stuck.add(robot);
  }

  @Override
  public void end(double time) {
    moveTo(time);
    closeInstant();
  }

  /** An instant is known to be complete only when a later one begins. */
  private void moveTo(double time) {
    if (time > instant) {
      closeInstant();
      while (referee.nextTick() < time && !referee.isOver()) {
        referee.tick();
      }
      instant = time;
    }
  }

  private void closeInstant() {
    estimate.endInstant();
    if (!committing.isEmpty()) {
      committing.sort(null);
      referee.commit(committing, instant);
      referee.judge(committing);
      committing.clear();
    }
    if (referee.nextTick() <= instant && !referee.isOver()) {
      referee.tick();
    }
    referee.endInstant();
    if (!stuck.isEmpty() && !referee.isDeadlocked()) {
      referee.deadlock(List.copyOf(stuck), instant);
    }
  }

  /**
   * The anchoring robots, if others are so far ahead that laps no longer measure their progress.
   */
  public IntStream stragglers() {
    LocalCounters counters = referee.counters();
    return counters.spread() <= 2L * referee.course().plan().period()
        ? IntStream.empty()
        : IntStream.range(0, counters.teamSize())
            .filter(
                robot -> !counters.isLost(robot) && counters.of(robot) == counters.anchorTime());
  }

  public RunResult result() {
    return referee.finish(1, 0, 0, new RunResult.Losses(lost, 0, 0, 0));
  }
}
