package dev.muster.cli.internal.log;

import dev.muster.internal.execution.LocalCounters;
import dev.muster.sim.internal.referee.Referee;
import dev.muster.sim.internal.referee.Rulebook;
import dev.muster.sim.internal.referee.RunListener;
import dev.muster.sim.run.RunResult;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Judges a log with the simulator's own referee, one instant after another. */
final class LogReferee implements LogSink {
  private final Referee referee;
  private final DeviationEstimate estimate;
  private final IntArrayList committing = new IntArrayList();
  private final Set<Integer> stuck = new TreeSet<>();
  private final Silence silence;
  private List<Integer> silent = List.of();
  private @Nullable RunResult result;
  private double instant;
  private int lost;

  LogReferee(Rulebook rulebook, @Nullable RunListener listener) {
    this.referee = new Referee(rulebook.withoutEnd(), listener);
    estimate = new DeviationEstimate(rulebook.scenario());
    silence = new Silence(rulebook.scenario(), rulebook.course().plan(), referee.counters());
    referee.start();
    IntStream.range(0, rulebook.scenario().robots().size()).forEach(committing::add);
  }

  @Override
  public void commit(double time, int robot, OptionalDouble arrived) {
    moveTo(time);
    committing.add(robot);
    silence.committed(robot, time);
    estimate.step(
        robot, referee.course().steps().duration(robot, referee.stepOf(robot)), time, arrived);
  }

  @Override
  public void repeat(double time, int robot, long step) {
    moveTo(time);
    silence.heard(robot, time);
    if (step == 0) {
      estimate.setOut(robot, time);
    }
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
    silent = referee.isDeadlocked() ? List.of() : silence.silentAt(time);
    if (!silent.isEmpty()) {
      referee.silence(silent, time, silence.describe(silent));
    }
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
    silence.endInstant();
    if (!stuck.isEmpty() && !referee.isDeadlocked()) {
      referee.deadlock(List.copyOf(stuck), instant);
    }
  }

  /**
   * The anchoring robots, if others are so far ahead that laps no longer measure their progress.
   */
  IntStream stragglers() {
    LocalCounters counters = referee.counters();
    return !silent.isEmpty() || counters.spread() <= 2L * referee.course().plan().period()
        ? IntStream.empty()
        : IntStream.range(0, counters.teamSize())
            .filter(
                robot -> !counters.isLost(robot) && counters.of(robot) == counters.anchorTime());
  }

  DeviationEstimate estimate() {
    return estimate;
  }

  /** To be asked after the end. */
  RunResult result() {
    if (result == null) {
      result = referee.finish(1, 0, 0, new RunResult.Losses(lost, 0, 0, 0));
    }
    return result;
  }
}
