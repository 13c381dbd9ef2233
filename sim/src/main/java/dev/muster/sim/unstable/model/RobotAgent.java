package dev.muster.sim.unstable.model;

import dev.muster.scenario.Observation;
import dev.muster.scenario.Scenario;
import dev.muster.unstable.execution.Instants;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A robot on the schedule. It is stepped when it reaches its next step and is free to commit it.
 */
public final class RobotAgent implements Steppable {
  private final TeamModel model;
  private final int index;

  /** 0 unless the mission is observed by ticks. */
  private final double tick;

  /** Not rounded to an instant, so that rounding errors do not add up along the route. */
  private double exactDue;

  /** What the last addition to {@link #exactDue} dropped, as in Kahan's summation. */
  private double lostToRounding;

  private double departure;
  private double allowance;
  private double due;
  private double arrival;
  private double plannedTime;
  private double waited;

  RobotAgent(TeamModel model, int index) {
    this.model = model;
    this.index = index;
    Scenario scenario = model.experiment().scenario();
    tick = scenario.observation() == Observation.TICK ? scenario.tick() : 0;
  }

  void reset() {
    exactDue = 0;
    lostToRounding = 0;
    due = 0;
    arrival = 0;
    plannedTime = 0;
    waited = 0;
  }

  @Override
  public void step(SimState state) {
    if (!isLost()) {

      model.arrived(index);
    }
  }

  /**
   * Sets off after a commit. When it will arrive may not be known yet.
   *
   * @param waitingTime how much of the time since it arrived counts as waiting
   * @param planned the time to the next step in the timetable; 0 without a timetable
   */
  void setOut(double now, double waitingTime, double planned) {
    waited += waitingTime;
    departure = due == now ? exactDue : now;
    lostToRounding = due == now ? lostToRounding : 0;
    allowance = planned;
    arrival = Double.POSITIVE_INFINITY;
  }

  /** Learns how long its way takes in all, and gives the time at which to step it again. */
  double take(double travelTime, double now) {
    double added = travelTime + lostToRounding;
    double sum = departure + added;
    double exactArrival = onTicks(sum);

    plannedTime = onTicks(plannedTime + allowance);
    exactDue = Math.max(exactArrival, plannedTime);
    lostToRounding = exactDue == sum ? added - (sum - departure) : 0;
    due = Math.max(Instants.nearest(exactDue), Math.nextUp(now));
    arrival = exactArrival < plannedTime ? Instants.nearest(exactArrival) : due;
    return due;
  }

  /** Puts off its next commit, and gives the time at which to step it again. */
  double waitUntil(double time) {
    exactDue = time;
    lostToRounding = 0;
    due = Instants.nearest(time);
    return due;
  }

  /** A sum of many steps must not drift past the tick for which it was planned. */
  private double onTicks(double time) {
    return tick > 0 ? Instants.snapped(time, tick) : time;
  }

  /** Sets off to commit the next step at a time that a log dictates. */
  double travelUntil(double arrives, double time) {
    due = time;
    arrival = arrives;
    return time;
  }

  public int index() {
    return index;
  }

  /** When it reaches, or has reached, the step after its last committed one. */
  public double arrival() {
    return arrival;
  }

  /** From arrivals to commits, summed over the run so far. */
  public double timeWaited() {
    return waited;
  }

  public boolean isLost() {
    return model.counters().isLost(index);
  }
}
