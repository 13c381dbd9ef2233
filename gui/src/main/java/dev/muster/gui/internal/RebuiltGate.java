package dev.muster.gui.internal;

import dev.muster.execution.ExecutionPolicy;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Asks the strategy's execution policy who waits for whom at one time of a recorded run. A new gate
 * is told of the failures, and of the robots that wait in the order of their arrival.
 */
final class RebuiltGate implements ExecutionPolicy.Counters, ExecutionPolicy.Release {
  private final RunState state;
  private final int anchoring;
  private final ExecutionPolicy.Gate gate;
  private final BitSet held = new BitSet();

  RebuiltGate(RunState state) {
    this.state = state;
    anchoring = (int) robots().filter(state::isAnchoring).count();
    gate = state.recording().newGate(this);
    robots().filter(state::isLost).forEach(gate::remove);
    robots().filter(state::hasArrived).forEach(held::set);
    held.stream()
        .boxed()
        .sorted(Comparator.comparingDouble(robot -> state.departure(robot).arrival()))
        .forEach(gate::arrive);
    // Whom the gate lets go waits for no robot, but perhaps for the timetable.
    gate.release(this);
  }

  IntStream awaitedBy(int robot) {
    return held.get(robot)
        ? robots().filter(other -> other != robot && !isLost(other) && gate.awaits(robot, other))
        : IntStream.empty();
  }

  private IntStream robots() {
    return IntStream.range(0, teamSize());
  }

  @Override
  public int teamSize() {
    return state.recording().scenario().robots().size();
  }

  @Override
  public long of(int robot) {
    return state.counter(robot);
  }

  @Override
  public boolean isLost(int robot) {
    return state.isLost(robot);
  }

  @Override
  public int present() {
    return state.poses().size();
  }

  @Override
  public long anchorTime() {
    return state.anchorTime();
  }

  @Override
  public int anchoring() {
    return anchoring;
  }

  @Override
  public void commit(int robot) {
    held.clear(robot);
  }

  @Override
  public void awaited(int other, long step) {}

  @Override
  public void awaitedAll(long step) {}
}
