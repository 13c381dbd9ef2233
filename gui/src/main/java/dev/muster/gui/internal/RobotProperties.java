package dev.muster.gui.internal;

import dev.muster.plan.Step;
import dev.muster.scenario.Robot;
import dev.muster.unstable.text.Words;
import java.util.Set;

/** What a robot's inspector lists. MASON finds the properties by reflection. */
public final class RobotProperties {
  private final Playback playback;
  private final int lane;
  private final int robot;

  RobotProperties(Playback playback, int lane, int robot) {
    this.playback = playback;
    this.lane = lane;
    this.robot = robot;
  }

  int index() {
    return robot;
  }

  public String getStrategy() {
    return moment().recording().strategy().name();
  }

  public String getGroups() {
    return String.join(", ", robot(robot).groups());
  }

  public String getState() {
    if (moment().isLost(robot)) {
      return "failed";
    }
    return moment().isWaiting(robot) ? "waiting" : "travelling";
  }

  public long getLocalCounter() {
    return moment().counter(robot);
  }

  public long getStepsAheadOfAnchor() {
    return moment().isLost(robot) ? 0 : getLocalCounter() - moment().anchorTime();
  }

  public String getLastStep() {
    return step(0).position().toString();
  }

  public String getLabels() {
    return String.join(", ", step(0).vertex().map(robot(robot).world()::labelsAt).orElse(Set.of()));
  }

  public String getNextStep() {
    return step(1).position().toString();
  }

  public double getArrival() {
    return moment().departure(robot).arrival();
  }

  public String getWaitingFor() {
    return Words.all(moment().awaitedBy(robot).mapToObj(other -> robot(other).name()).toList());
  }

  /** The word in front keeps Swing from reading a name as HTML. */
  @Override
  public String toString() {
    return "Robot " + robot(robot).name();
  }

  private Step step(int ahead) {
    Moment moment = moment();
    return moment.planOf(robot).stepAt(robot, moment.counter(robot) + ahead);
  }

  private Robot robot(int index) {
    return playback.show().scenario().robots().get(index);
  }

  private Moment moment() {
    return playback.moment(lane);
  }
}
