package dev.muster.gui.internal;

import java.util.List;
import sim.engine.SimState;

/**
 * The state that MASON's console steps: a show and a clock. Each step is one frame. Runs are
 * simulated beforehand, so the clock can go back, and replanning never holds up the window.
 */
final class Playback extends SimState {
  private volatile Show show;
  private volatile double time;

  Playback(Show show) {
    super(0);
    this.show = show;
  }

  Show show() {
    return show;
  }

  double time() {
    return time;
  }

  /** The state of the left or the right run; with only one, of that. */
  Moment moment(int lane) {
    List<Recording> recordings = show.recordings();
    return recordings.get(Math.min(lane, recordings.size() - 1)).at(time);
  }

  void load(Show next) {
    show = next;
  }

  @Override
  public void start() {
    super.start();
    time = 0;
  }

  /** Makes the next step of the schedule lead to this time. */
  void aimAt(double next) {
    if (next <= schedule.getTime()) {
      schedule.reset();
    }
    schedule.scheduleOnce(next, state -> time = next);
  }
}
