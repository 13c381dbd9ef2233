package dev.muster.sim.run;

import dev.muster.plan.Plan;
import sim.engine.Schedule;
import sim.engine.SimState;

/**
 * One strategy of a campaign as a MASON simulation, in which each robot is an agent. Choose a run,
 * call {@link #start}, add agents of your own to the schedule, and step it until {@link #isOver}.
 * Your agents do not change the run. Robots and requirements are indices into the scenario's lists.
 */
public abstract class TeamState extends SimState {
  protected TeamState(long seed, Schedule schedule) {
    super(seed, schedule);
  }

  /** Chooses the run, counted from 1, that the next {@link #start} begins. */
  public abstract void chooseRun(int number);

  public abstract boolean isOver();

  /** Call once, when the run is over. */
  public abstract RunResult result();

  /** The plan being followed, which replanning may change. */
  public abstract Plan plan();

  /** The last step that a robot has committed; −1 before time 0. */
  public abstract long counter(int robot);

  public abstract boolean isLost(int robot);

  /** Whether a robot has arrived at a step that it may not yet commit. */
  public abstract boolean isWaiting(int robot);

  public abstract Verdict verdict(int requirement);
}
