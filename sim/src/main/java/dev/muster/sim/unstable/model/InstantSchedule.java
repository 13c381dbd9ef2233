package dev.muster.sim.unstable.model;

import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * MASON's schedule steps all the agents of one instant in a random order. This one then lets the
 * model settle the instant as a whole, so that the order cannot matter.
 */
final class InstantSchedule extends Schedule {
  @Override
  public synchronized boolean step(SimState state) {
    if (!super.step(state)) {
      return false;
    }
    ((TeamModel) state).settle(time);
    return true;
  }
}
