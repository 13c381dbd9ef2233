package dev.muster.sim.unstable.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * MASON's schedule steps all the agents of one instant in a random order. This one then lets the
 * model settle the instant as a whole, so that the order cannot matter.
 *
 * <p>With a large team, MASON's queue would take half the time of a run. So the model's numbered
 * agents wait in an {@link EventQueue}, and join the others only in instants that they share.
 */
final class InstantSchedule extends Schedule {
  private final EventQueue numbered = new EventQueue();
  private final IntArrayList due = new IntArrayList();

  /** The time, without the lock of {@link #getTime}. */
  double now() {
    return time;
  }

  /** Like {@link #scheduleOnce}, for the model's agent with this number. */
  void scheduleAgent(double when, int agent, TeamModel model) {
    if (when > time && when < AFTER_SIMULATION && !sealed) {
      numbered.add(when, agent);
    } else {
      scheduleOnce(when, model.agent(agent));
    }
  }

  @Override
  public synchronized boolean step(SimState state) {
    return advance((TeamModel) state);
  }

  /** The time of the next step; infinite if there is none. */
  double nextTime() {
    return Math.min(numbered.firstTime(), nextOfMason());
  }

  private double nextOfMason() {
    return queue.isEmpty() ? AFTER_SIMULATION : ((Key) queue.getMinKey()).getTime();
  }

  /** A step, for a caller that has the schedule to itself. */
  boolean advance(TeamModel model) {
    double ours = numbered.firstTime();
    double theirs = nextOfMason();
    due.clear();
    if (ours <= theirs && !numbered.isEmpty()) {
      numbered.takeFirst(due);
    }
    if (ours < theirs) {
      time = ours;
      for (int i = 0; i < due.size(); i++) {
        model.agent(due.getInt(i)).step(model);
      }
      steps++;
    } else {
      for (int i = 0; i < due.size(); i++) {
        scheduleOnce(ours, model.agent(due.getInt(i)));
      }
      if (!super.step(model)) {
        return false;
      }
    }
    model.settle(time);
    return true;
  }

  @Override
  public boolean scheduleComplete() {
    return numbered.isEmpty() && super.scheduleComplete();
  }

  @Override
  public void clear() {
    super.clear();
    numbered.clear();
  }

  @Override
  public void reset() {
    super.reset();
    numbered.clear();
  }
}
