package dev.muster.sim.internal.rules;

import dev.muster.planning.PlannedStrategy;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Holds arrived robots until their waits allow them to commit. One serves one run. */
public interface Gate {
  /** The gate of a strategy's execution, on counters that the caller keeps up to date. */
  static Gate of(PlannedStrategy strategy, CompiledPlan plan, LocalCounters counters) {
    return switch (strategy.strategy().execution()) {
      case FREE, TIMETABLE -> open();
      case LOCKSTEP -> new BarrierGate(counters, 0, 1);
      case PERIODIC -> new BarrierGate(counters, plan.plan().prefix(), plan.plan().period());
      case BOUNDED ->
          strategy.tau() == 0
              ? new BarrierGate(counters, 0, 1)
              : new BoundedGate(counters, strategy.tau());
      case WAITS -> new WaitGate(counters, plan);
    };
  }

  /** The gate that holds nobody. */
  static Gate open() {
    return robots -> 0;
  }

  /**
   * Replaces the robots that have just arrived by the largest set that can commit together.
   *
   * @return how many waits of one robot on another those commits involve
   */
  long admit(IntArrayList robots);

  /** Hands back every robot that it holds, to be admitted anew after a failure. */
  default void reopen(IntArrayList robots) {}

  /** Whether a robot that the gate holds is waiting for this other one. */
  default boolean awaits(int robot, int other) {
    return false;
  }

  /** Whether a robot waits, through others, on a ring of robots that wait for each other. */
  default boolean isStuck(int robot) {
    return false;
  }
}
